import { MAIN_THREAD, type TraceEvent } from '../events';
import { countUpTo, History } from '../history';
import { milliseconds } from '../sentence';

/** A point on the time axis at which some thread changes state. */
export interface Moment {
  readonly step: number;
  readonly time: number;
  /** Its place among all moments, by time. Threads keep their own clocks, so steps may differ. */
  order: number;
}

/** A stretch of a thread's life spent in one state. */
export interface Span {
  readonly state: 'running' | 'sleeping' | 'blocked';
  /** What it sleeps or waits for: `400 ms`, `future 1`. */
  readonly cause: string;
  /** The pending value that it waits for. */
  readonly pending: number | null;
  readonly start: Moment;
  /** Null when the trace ends first. */
  end: Moment | null;
  /** The thread that started this one, or woke it, as this span began. */
  readonly by: Thread | null;
}

export interface Thread {
  /** Its place in order of creation. */
  readonly position: number;
  readonly name: string;
  readonly spans: Span[];
  end: Moment | null;
}

/** The threads waiting for one pending value: how many, and the first few of them. */
export interface Waiters {
  readonly count: number;
  readonly first: readonly Thread[];
}

const NO_WAITERS: Waiters = { count: 0, first: [] };
const NAMED_WAITERS = 3;

export class ThreadIndex {
  /** In order of creation. */
  readonly all: Thread[] = [];
  /** In order of time, from the start of the run to its last event. */
  readonly moments: Moment[] = [];
  /** The thread, other than main, that was last made, run or waited for. */
  readonly touched = new History<Thread | null>(null);
  /** The future whose body a thread runs. */
  readonly futures = new Map<Thread, number>();
  deadlockAt: number | null = null;
  private readonly byId = new Map<number, Thread>();
  private readonly workers = new Map<number, Thread>();
  private readonly waiters = new Map<number, { now: Set<Thread>; history: History<Waiters> }>();

  constructor(events: readonly TraceEvent[]) {
    this.create(MAIN_THREAD, 'main', this.moment(-1, 0), null);
    const lastOfMain = events.findLastIndex((event) => event.thread === MAIN_THREAD);
    let lastTime = 0;
    events.forEach((event, step) => {
      // A thread of the set-up code has no event for its start.
      if (!this.byId.has(event.thread) && event.kind !== 'thread-start') {
        this.create(event.thread, `thread ${event.thread}`, this.moment(step, event.time), null);
      }
      this.record(event, step);
      if (step === lastOfMain && (event.kind === 'form-end' || event.kind === 'error')) {
        this.finish(event.thread, this.moment(step, event.time));
      }
      if (event.thread !== MAIN_THREAD) this.touched.set(step, this.get(event.thread));
      lastTime = Math.max(lastTime, event.time);
    });
    this.moment(events.length, lastTime);
    this.moments.sort((a, b) => a.time - b.time || a.step - b.step);
    this.moments.forEach((moment, order) => (moment.order = order));
  }

  get(id: number): Thread {
    const thread = this.byId.get(id);
    if (!thread) throw new Error(`The trace uses thread ${id} before it starts it.`);
    return thread;
  }

  countAt(step: number): number {
    return countUpTo(this.all, step, (thread) => thread.spans[0].start.step);
  }

  /** The thread that runs a future's body. */
  workerOf(pending: number): Thread | undefined {
    return this.workers.get(pending);
  }

  waitersAt(pending: number, step: number): Waiters {
    return this.waiters.get(pending)?.history.at(step) ?? NO_WAITERS;
  }

  private record(event: TraceEvent, step: number): void {
    const now = (): Moment => this.moment(step, event.time);
    switch (event.kind) {
      case 'pending-create':
        if (event.worker !== null) {
          const worker = this.create(event.worker, event.label, now(), this.get(event.thread));
          this.workers.set(event.pending, worker);
          this.futures.set(worker, event.pending);
          this.touched.set(step, worker);
        }
        return;
      case 'thread-start':
        // A future's thread exists from the future's creation, before its own first event.
        if (this.byId.has(event.thread)) return;
        this.create(event.thread, event.name, now(), this.byId.get(event.parent) ?? null);
        return;
      case 'thread-sleep':
        return this.enter(event.thread, now(), {
          state: 'sleeping',
          cause: milliseconds(event.ms),
        });
      case 'thread-block': {
        const pending = event.subject?.type === 'pending' ? event.subject.id : null;
        const worker = pending === null ? undefined : this.workers.get(pending);
        if (worker) this.touched.set(step, worker);
        return this.enter(event.thread, now(), { state: 'blocked', cause: event.label, pending });
      }
      case 'thread-wake':
        return this.enter(event.thread, now(), { by: this.byId.get(event.by ?? -1) ?? null });
      case 'thread-end':
        return this.finish(event.thread, now());
      case 'deadlock':
        this.deadlockAt = step;
    }
  }

  private moment(step: number, time: number): Moment {
    const moment = { step, time, order: 0 };
    this.moments.push(moment);
    return moment;
  }

  private create(id: number, name: string, start: Moment, parent: Thread | null): Thread {
    const thread = { position: this.all.length, name, spans: [], end: null };
    this.all.push(thread);
    this.byId.set(id, thread);
    this.enter(id, start, { by: parent });
    return thread;
  }

  private enter(id: number, start: Moment, fields: Partial<Span>): void {
    const thread = this.get(id);
    this.leave(thread, start);
    const running = { state: 'running', cause: '', pending: null, by: null } as const;
    const span = { ...running, start, end: null, ...fields };
    thread.spans.push(span);
    if (span.pending !== null) this.changeWaiters(span.pending, start, (now) => now.add(thread));
  }

  private finish(id: number, end: Moment): void {
    const thread = this.get(id);
    thread.end = end;
    this.leave(thread, end);
  }

  private leave(thread: Thread, end: Moment): void {
    const span = thread.spans.at(-1);
    if (!span) return;
    span.end = end;
    if (span.pending !== null) this.changeWaiters(span.pending, end, (now) => now.delete(thread));
  }

  private changeWaiters(pending: number, at: Moment, change: (now: Set<Thread>) => void): void {
    const waiters = this.waiters.get(pending) ?? {
      now: new Set(),
      history: new History(NO_WAITERS),
    };
    this.waiters.set(pending, waiters);
    change(waiters.now);
    const first: Thread[] = [];
    for (const thread of waiters.now) {
      if (first.push(thread) === NAMED_WAITERS) break;
    }
    waiters.history.set(at.step, { count: waiters.now.size, first });
  }
}

/** The span that a thread is in once `step` has happened; its last, if it has ended. */
export function spanAt(thread: Thread, step: number): Span {
  return thread.spans[Math.max(0, countUpTo(thread.spans, step, (span) => span.start.step) - 1)];
}
