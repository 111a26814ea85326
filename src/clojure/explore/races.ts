/** Finds the pairs of turns in one run that could have come in the other order, to other effect. */
import type { Turn } from './turn';

export interface Race {
  /** The fork at which the earlier turn was chosen. */
  readonly fork: number;
  /** The threads of which any one, chosen there instead, leads to the other order. */
  readonly openers: readonly number[];
}

/** For each thread, the index of its last turn that must come before. */
type Past = Map<number, number>;

function join(past: Past, other: Past): void {
  for (const [thread, index] of other) if (!follows(past, thread, index)) past.set(thread, index);
}

const follows = (past: Past, thread: number, index: number): boolean =>
  (past.get(thread) ?? -1) >= index;

/** The races whose later turn has the index `from` or more. */
export function racesIn(turns: readonly Turn[], from: number): Race[] {
  const races: Race[] = [];
  const pasts: Past[] = [];
  const uses = new Uses();
  /** By thread: the turns that its next one cannot do without. */
  const causes = new Map<number, number[]>();
  const firstNotice = new Map<number, number>();
  /** By a lock's queue: the last turn to give it up. */
  const releases = new Map<number, number>();
  const elapsed: Past = new Map();
  let elapsedTo = 0;

  turns.forEach((turn, index) => {
    const past: Past = new Map();
    for (const cause of causes.get(turn.thread) ?? []) join(past, pasts[cause]);
    const notice = turn.awaited === null ? undefined : firstNotice.get(turn.awaited);
    if (notice !== undefined) join(past, pasts[notice]);
    if (turn.notBefore > 0) {
      for (; elapsedTo < index && turns[elapsedTo].time < turn.notBefore; elapsedTo++)
        elapsed.set(turns[elapsedTo].thread, elapsedTo);
      for (const earlier of elapsed.values()) {
        if (turns[earlier].time < turn.notBefore) join(past, pasts[earlier]);
      }
    }
    const racers = uses.conflictsWith(turn).filter((other) => {
      if (follows(past, turns[other].thread, other)) return false;
      join(past, pasts[other]);
      return true;
    });
    const release = turn.lock?.did === 'take' ? releases.get(turn.lock.queue) : undefined;
    pasts.push(past.set(turn.thread, index));
    for (const other of index >= from ? racers : []) {
      const { fork } = turns[other];
      if (fork >= 0) races.push({ fork, openers: openers(turns, pasts, other, index) });
    }
    if (release !== undefined) join(past, pasts[release]);
    if (turn.lock?.did === 'give') releases.set(turn.lock.queue, index);
    uses.add(turn, index);
    causes.set(turn.thread, [index]);
    for (const thread of turn.enabled) causes.set(thread, [...(causes.get(thread) ?? []), index]);
    for (const subject of turn.notified)
      if (!firstNotice.has(subject)) firstNotice.set(subject, index);
  });
  return races;
}

/** Among the turns up to `later` that need not follow `earlier`: the threads that need none of the others. */
function openers(
  turns: readonly Turn[],
  pasts: readonly Past[],
  earlier: number,
  later: number,
): number[] {
  const firsts = new Map<number, number>();
  const found: number[] = [];
  for (let index = earlier + 1; index <= later; index++) {
    const { thread } = turns[index];
    if (firsts.has(thread)) continue;
    if (index < later && follows(pasts[index], turns[earlier].thread, earlier)) continue;
    if (![...firsts].some(([other, first]) => follows(pasts[index], other, first)))
      found.push(thread);
    firsts.set(thread, index);
  }
  return found.reverse();
}

/** The latest turns to have used each subject. */
class Uses {
  private readonly changed = new Map<number, number>();
  /** Since the last change, by thread. */
  private readonly read = new Map<number, Map<number, number>>();
  private readonly lastOfThread = new Map<number, number>();
  private anything = -1;

  /** Latest first. */
  conflictsWith({ footprint: { reads, changes, anything } }: Turn): number[] {
    const found = new Set(anything ? this.lastOfThread.values() : [this.anything]);
    for (const subject of [...reads, ...changes]) found.add(this.changed.get(subject) ?? -1);
    for (const subject of changes)
      for (const reader of this.read.get(subject)?.values() ?? []) found.add(reader);
    found.delete(-1);
    return [...found].sort((a, b) => b - a);
  }

  add({ thread, lock, footprint: { reads, changes, anything } }: Turn, index: number): void {
    this.lastOfThread.set(thread, index);
    if (anything) this.anything = index;
    for (const subject of reads)
      this.read.set(subject, (this.read.get(subject) ?? new Map()).set(thread, index));
    for (const subject of changes) {
      if (lock?.did === 'miss' && subject === lock.queue) continue;
      this.changed.set(subject, index);
      this.read.delete(subject);
    }
  }
}
