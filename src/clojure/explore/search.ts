/**
 * Which schedules are still worth a run. It is a depth-first search that tries another order only
 * where a run has shown a race, and skips a thread whose turn was tried before while nothing that
 * could affect it has happened: dynamic partial-order reduction, with source sets and sleep sets.
 */
import type { Gap } from '../../trace/exploration';
import { racesIn } from './races';
import type { Footprint, Turn } from './turn';

/** A turn that an earlier run took at a fork, when that run had numbered `common` subjects. */
export interface Tried {
  readonly thread: number;
  readonly footprint: Footprint;
  readonly common: number;
}

/** A point of the run at which several threads could go, or one operation several ways. */
export interface Fork {
  readonly candidates: readonly number[];
  /** The candidates that have been reading or working for so long that they may never stop. */
  readonly restless: readonly number[];
  /** Turns that need no trying here, since earlier runs cover them. */
  readonly tried: Tried[];
  readonly wanted: Set<number>;
  readonly common: number;
  chosen: number;
  /** What the turn that was chosen here uses. */
  footprint: Footprint | null;
}

export class Search {
  /** The forks of the run under way. The next run follows them, and adds the rest. */
  readonly path: Fork[] = [];
  readonly gaps = new Set<Gap>();

  /** Learns from a run's `turns`, new from the index `fresh` on, and sets the next path. False if none is left. */
  advance(turns: readonly Turn[], fresh: number): boolean {
    for (const { fork, openers } of racesIn(turns, fresh)) this.want(fork, openers);
    for (; this.path.length > 0; this.path.pop()) {
      const fork = this.path.at(-1)!;
      const { chosen, footprint, common, wanted } = fork;
      fork.tried.push({ thread: chosen, footprint: footprint!, common });
      const next = [...wanted].find((thread) => !isTried(fork, thread));
      if (next === undefined) continue;
      fork.chosen = next;
      return true;
    }
    return false;
  }

  /** Sees to it that one of `threads` gets the turn at the fork with this index. */
  want(index: number, threads: readonly number[]): void {
    const fork = this.path[index];
    if (threads.some((thread) => fork.wanted.has(thread) || isTried(fork, thread))) return;
    const able = threads.filter((thread) => fork.candidates.includes(thread));
    const thread = able.find((candidate) => !fork.restless.includes(candidate));
    if (thread !== undefined) fork.wanted.add(thread);
    else if (able.length > 0) this.gaps.add('busy-wait');
  }
}

const isTried = ({ tried }: Fork, thread: number): boolean =>
  tried.some((turn) => turn.thread === thread);
