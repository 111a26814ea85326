import type { Thread, Use } from '../thread';

/** What a thread does first when it next gets a turn. The turn lasts until its next `Move`. */
export interface Move {
  /** Besides an operation: it starts, its wait is over, or it goes on with work of its own. */
  readonly use: Use | 'start' | 'wake' | 'work';
  readonly subject: object | null;
}

export interface Candidate extends Move {
  readonly thread: Thread;
}

/** A moment at which it is decided whose turn it is. */
export interface Point {
  /** In order of creation, and never empty. Only a point with several counts in a schedule. */
  readonly candidates: readonly Candidate[];
  /** The one that goes when a schedule has nothing to say. */
  readonly usual: Candidate;
  /** The simulated time, in nanoseconds, that every candidate has reached. It never goes back. */
  readonly time: number;
}

/** Decides whose turn it is, and may follow what each turn does. */
export interface Chooser {
  /** Null ends the run here. */
  choose(point: Point): Candidate | null;
  /** Which of `count` ways an operation goes, where the JVM would toss a coin. */
  branch(count: number, usual: number): number;
  /** The running thread has changed `subject`, beyond what its move announced. */
  touched?(subject: object): void;
  /** It has announced a change of `subject` to whoever waits for one. */
  notified?(subject: object): void;
  /** It has started or woken `thread`. */
  enabled?(thread: Thread): void;
}

/**
 * Sleeps and time-outs are taken at their word: a thread that waits for the clock joins the
 * candidates only when the others have come this close to its deadline.
 */
export const TIE_NANOS = 500_000;
/** Left alone, a thread keeps the turn until it is this far ahead of another... */
const LEAD_NANOS = 1_000_000;
/** ...or has only read this many times running, as a busy-wait does. */
export const SPIN_READS = 16;

const START: Move = { use: 'start', subject: null };
const WAKE: Move = { use: 'wake', subject: null };
const WORK: Move = { use: 'work', subject: null };

function nextMove({ state, wait, move }: Thread): Move {
  if (state === 'new') return START;
  if (wait === null) return move ?? WORK;
  return state === 'waiting' ? { use: 'wake', subject: wait.on } : WAKE;
}

export const soonest = (a: Candidate, b: Candidate): Candidate =>
  b.thread.readyAt < a.thread.readyAt ? b : a;

/** Gives out turns as a `Chooser` says, in place of the scheduler's rule of the earliest clock. */
export class Steering {
  private time = 0;
  /** When the last operation took place. The next cannot come before it. */
  private operationTime = 0;
  private last: Thread | null = null;
  private reads = 0;
  private branches = 0;

  constructor(readonly chooser: Chooser) {}

  /** The point among `threads`, of which at least one has a finite `readyAt`. */
  pointAmong(threads: readonly Thread[]): Point {
    const earliest = threads.reduce((least, { readyAt }) => Math.min(least, readyAt), Infinity);
    const time = (this.time = Math.max(this.time, this.operationTime, earliest));
    const candidates = threads
      .filter((thread) => thread.state !== 'waiting' || thread.readyAt <= time + TIE_NANOS)
      .sort((a, b) => a.id - b.id)
      .map((thread) => ({ thread, ...nextMove(thread) }));
    const staying = candidates.find(({ thread }) => thread === this.last && this.mayStay(thread));
    const others = candidates.filter(({ thread }) => thread !== this.last);
    const usual = staying ?? (others.length > 0 ? others.reduce(soonest) : candidates[0]);
    return { candidates, usual, time };
  }

  private mayStay({ wait, clock }: Thread): boolean {
    return wait === null && this.reads < SPIN_READS && clock <= this.time + LEAD_NANOS;
  }

  /** Left alone, the ways are taken in turn, so that none starves. */
  branch(count: number): number {
    return this.chooser.branch(count, this.branches++ % count);
  }

  /** `chosen` is about to take its turn. Returns the time at which it does. */
  begin({ thread, use }: Candidate): number {
    this.reads = use !== 'read' ? 0 : thread === this.last ? this.reads + 1 : 1;
    this.last = thread;
    if (use === 'work') return thread.readyAt;
    const time = Math.max(thread.readyAt, this.operationTime);
    if (use !== 'start' && use !== 'wake') this.operationTime = time;
    return time;
  }
}
