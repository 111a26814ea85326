import {
  SPIN_READS,
  TIE_NANOS,
  type Candidate,
  type Chooser,
  type Point,
} from '../threads/schedules/steering';
import type { Fork, Search, Tried } from './search';
import { conflict, type Footprint, type Turn } from './turn';

/** A run's order is varied this far, and left alone after that. */
export const MAX_TURNS = 5_000;
/** A thread that was tried before is passed over this often at most, since the others may never stop. */
const MAX_PASSES = 200;

/** Steers one run of a `Search`: down its path, and on to the end. It notes what each turn uses. */
export class Probe implements Chooser {
  readonly turns: Turn[] = [];
  /** True when it ended the run early, because earlier runs cover every way on. */
  redundant = false;

  private readonly allPicks: number[] = [];
  private unusual = 0;
  private readonly replayedForks: number;
  private forks = 0;
  /** The index of the first turn that the last run did not have. */
  private fresh = 0;
  private readonly subjects = new Map<object, number>();
  /** The turn under way, and its move. Null once the run is too long to follow. */
  private turn: Turn | null = null;
  private move: Candidate | null = null;
  private skipped: Tried[] = [];
  private passes = 0;
  /** By thread: how many turns running it has only read or worked. */
  private readonly idleTurns = new Map<number, number>();
  /** The subjects that the last thread to go has used while no other could go, as `number * 2 + changed`. */
  private readonly usedAlone = new Set<number>();
  /** By subject: the one thread that has used it, or -1 for several. */
  private readonly users = new Map<number, number>();

  constructor(private readonly search: Search) {
    this.replayedForks = search.path.length;
  }

  /** The shortest list of picks that gives this run. */
  get picks(): number[] {
    return this.allPicks.slice(0, this.unusual);
  }

  choose(point: Point): Candidate | null {
    const { candidates, usual } = point;
    const chosen = this.turns.length < MAX_TURNS ? this.follow(point) : this.giveUp(point);
    if (chosen !== null && candidates.length > 1) this.note(chosen.thread.id, usual.thread.id);
    return chosen;
  }

  branch(count: number, usual: number): number {
    if (this.turn === null) return usual;
    const { footprint } = this.turn;
    footprint.anything = true;
    if (this.forks >= MAX_TURNS) {
      this.search.gaps.add('long-run');
      return this.note(usual, usual);
    }
    if (this.forks >= this.replayedForks) {
      const ways = Array.from({ length: count }, (_, way) => way);
      const fork = { candidates: ways, restless: [], tried: [], wanted: new Set(ways), common: 0 };
      this.search.path.push({ ...fork, chosen: usual, footprint });
    }
    return this.note(this.search.path[this.passFork(footprint)].chosen, usual);
  }

  private note(pick: number, usual: number): number {
    if (this.turn !== null) this.allPicks.push(pick);
    if (pick !== usual) this.unusual = this.allPicks.length;
    return pick;
  }

  /** Returns its index. */
  private passFork(footprint: Footprint): number {
    if (this.forks < this.replayedForks) this.fresh = this.turns.length;
    this.search.path[this.forks].footprint = footprint;
    return this.forks++;
  }

  touched(subject: object): void {
    this.turn?.footprint.changes.add(this.number(subject));
  }

  notified(subject: object): void {
    if (this.move?.use === 'unlock' && this.move.subject === subject) return;
    this.touched(subject);
    this.turn?.notified.push(this.number(subject));
  }

  enabled({ id }: Candidate['thread']): void {
    if (this.turn === null) return;
    this.turn.enabled.push(id);
    // A thread that was a candidate and is woken now could have timed out instead.
    const { fork } = this.turn;
    if (fork >= 0 && this.search.path[fork].candidates.includes(id)) this.search.want(fork, [id]);
  }

  /** The run is over, though the threads `cutOff` could have gone on. False when the search is over too. */
  finish(cutOff: readonly number[]): boolean {
    if (this.turn !== null && cutOff.length > 0) {
      this.turn.footprint.anything = true;
      if (this.turn.fork >= 0) for (const id of cutOff) this.search.want(this.turn.fork, [id]);
    }
    this.endTurn();
    return this.search.advance(this.turns, this.fresh);
  }

  private giveUp({ usual }: Point): Candidate {
    this.endTurn();
    this.search.gaps.add('long-run');
    return usual;
  }

  private follow(point: Point): Candidate | null {
    const { candidates } = point;
    const confirming = this.confirmation(point);
    if (confirming !== undefined) {
      this.touched(confirming.subject!);
      this.idleTurns.delete(confirming.thread.id);
      return confirming;
    }
    this.endTurn();
    for (const { subject } of candidates) if (subject !== null) this.number(subject);
    let chosen: Candidate | null;
    if (candidates.length > 1 && this.forks < this.replayedForks) {
      const fork = this.search.path[this.forks];
      chosen = candidates.find(({ thread }) => thread.id === fork.chosen)!;
      this.skipped = fork.tried;
    } else {
      chosen = this.untried(point);
      this.redundant = chosen === null;
      if (chosen === null) return null;
      if (candidates.length > 1) this.search.path.push(this.fork(candidates, chosen));
    }
    this.beginTurn(chosen, point.time, candidates.length > 1);
    return chosen;
  }

  /** An attempt that nothing came between is one turn: had it failed, it would have left no mark. */
  private confirmation({ candidates }: Point): Candidate | undefined {
    const { turn, move } = this;
    if (turn === null || move?.use !== 'read' || move.subject === null) return undefined;
    const own = this.number(move.subject);
    if ([...turn.footprint.changes].some((subject) => subject !== own)) return undefined;
    return candidates.find(
      ({ thread, use, subject }) =>
        thread === move.thread && use === 'confirm' && subject === move.subject,
    );
  }

  private untried({ candidates, usual }: Point): Candidate | null {
    const isNew = ({ thread }: Candidate): boolean =>
      !this.skipped.some((turn) => turn.thread === thread.id);
    if (isNew(usual)) return usual;
    const others = candidates.filter(isNew);
    if (others.length === 0) return null;
    const other = others.find((candidate) => !this.isRestless(candidate));
    if (other !== undefined && this.passes++ < MAX_PASSES) return other;
    this.skipped = this.skipped.filter((turn) => turn.thread !== usual.thread.id);
    return usual;
  }

  private isRestless({ thread, use }: Candidate): boolean {
    return (use === 'read' || use === 'work') && (this.idleTurns.get(thread.id) ?? 0) >= SPIN_READS;
  }

  private fork(candidates: readonly Candidate[], chosen: Candidate): Fork {
    const ids = (some: readonly Candidate[]): number[] => some.map(({ thread }) => thread.id);
    return {
      candidates: ids(candidates),
      restless: ids(candidates.filter((candidate) => this.isRestless(candidate))),
      tried: [...this.skipped],
      wanted: new Set([chosen.thread.id]),
      common: this.subjects.size * 2,
      chosen: chosen.thread.id,
      footprint: null,
    };
  }

  private beginTurn(move: Candidate, time: number, forked: boolean): void {
    const { thread, use } = move;
    const subject = move.subject === null ? null : this.number(move.subject);
    const only = (...uses: Candidate['use'][]): Set<number> =>
      new Set(subject !== null && uses.includes(use) ? [subject] : []);
    const footprint = {
      reads: only('read', 'wake', 'lock', 'unlock'),
      changes: only('change', 'confirm'),
      anything: use === 'anything',
    };
    const queue = use === 'lock' || use === 'unlock' ? subject! + 1 : null;
    if (use === 'lock') footprint.changes.add(queue!);
    if (forked || thread !== this.move?.thread) this.usedAlone.clear();
    this.move = move;
    this.turn = {
      thread: thread.id,
      footprint,
      awaited: use === 'await' ? subject : null,
      lock: queue === null ? null : { queue, did: use === 'lock' ? 'take' : 'give' },
      notified: [],
      enabled: [],
      time,
      notBefore: thread.state === 'waiting' ? thread.readyAt - TIE_NANOS : 0,
      fork: forked ? this.passFork(footprint) : -1,
    };
    const idle = use === 'read' || use === 'work';
    this.idleTurns.set(thread.id, idle ? (this.idleTurns.get(thread.id) ?? 0) + 1 : 0);
  }

  private endTurn(): void {
    const { turn } = this;
    if (turn === null) return;
    this.turn = null;
    const { thread: mover, subject } = this.move!;
    if (turn.lock?.did === 'take' && mover.state === 'waiting' && mover.wait!.on === subject)
      turn.lock = { ...turn.lock, did: 'miss' };
    this.skipped = this.skipped.filter(
      ({ thread, footprint, common }) =>
        thread !== turn.thread &&
        !turn.enabled.includes(thread) &&
        !conflict(footprint, turn.footprint, common),
    );
    if (this.isNews(turn)) this.turns.push(turn);
  }

  /** A thread that goes on alone for a million turns has little to tell in most of them. */
  private isNews({ fork, thread, footprint, awaited, enabled, notBefore }: Turn): boolean {
    const { reads, changes, anything } = footprint;
    let news = fork >= 0 || thread !== this.turns.at(-1)?.thread || enabled.length > 0;
    news ||= notBefore > 0 && this.turns.at(-1)!.notBefore === 0;
    const uses = [...reads].map((subject) => subject * 2);
    for (const subject of changes) uses.push(subject * 2 + 1);
    if (awaited !== null) uses.push(awaited * 2);
    for (const use of anything ? [-1] : uses) {
      const user = anything ? -1 : (this.users.get(use >> 1) ?? thread);
      this.users.set(use >> 1, user === thread ? thread : -1);
      if (user === thread || this.usedAlone.has(use)) continue;
      this.usedAlone.add(use);
      news = true;
    }
    return news || this.move!.thread.state === 'ended';
  }

  /** Numbers are even, which leaves the next for a lock's queue. */
  private number(subject: object): number {
    let number = this.subjects.get(subject);
    if (number === undefined) this.subjects.set(subject, (number = this.subjects.size * 2));
    return number;
  }
}
