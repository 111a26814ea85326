import { MAIN_THREAD, type TraceEvent } from '../events';
import { countUpTo, History } from '../history';
import type { Pending, PendingIndex } from '../pending/pending-index';
import { milliseconds } from '../sentence';
import { markLook, markOf, markWidth, type MarkLook } from './marks';
import { WaiterIndex, type Waiters } from './waiter-index';

/** A point on the time axis at which some thread changes state or touches shared state. */
export interface Moment {
  readonly step: number;
  readonly time: number;
  /** The pixels that it needs on the axis, and those that all earlier moments need. */
  readonly room: number;
  readonly roomBefore: number;
  /** Its place among all moments. */
  readonly order: number;
}

/** A stretch of a thread's life spent in one state. */
export interface Span {
  readonly state: 'running' | 'sleeping' | 'blocked';
  /** What it sleeps or waits for: `400 ms`, `future 1`. */
  readonly cause: string;
  /** The card of what it waits for. */
  readonly pending: number | null;
  /** True for the wait of a go block, which holds no thread. */
  readonly parked?: boolean;
  readonly start: Moment;
  /** Null when the trace ends first. */
  end: Moment | null;
  /** The thread that started this one, or woke it, as this span began, and which of those it did. */
  readonly by: Thread | null;
  readonly arrival: 'start' | 'wake' | 'delivery';
}

export interface Mark extends MarkLook {
  readonly at: Moment;
  /** For the first read of a result that another thread had ready: where it was made. */
  readonly source: { readonly thread: Thread; readonly at: Moment } | null;
}

/** A lane. Threads of one name that follow one another, as an agent's do, share it. */
export interface Thread {
  /** Its place in order of creation. */
  readonly position: number;
  readonly name: string;
  /** The agent, or the like, whose work it does. */
  readonly owner: Pending | null;
  /** There are gaps between them while it has nothing to do. */
  readonly spans: Span[];
  readonly marks: Mark[];
  readonly steps: number[];
}

/** How many lanes are in each state. The others have nothing to do. */
export type Tally = Readonly<Record<Span['state'], number>>;

const ROOM_OF_A_CHANGE = 4;

export class ThreadIndex {
  /** In order of creation. */
  readonly all: Thread[] = [];
  /** From the start of the run to its last event. */
  readonly moments: Moment[] = [];
  /** Each step's time, never before the last: one thread's clock may run a little ahead of another's. */
  readonly times: number[] = [];
  /** The thread, other than main, that was last made, run or waited for. */
  readonly touched = new History<Thread | null>(null);
  readonly tally = new History<Tally>({ running: 0, sleeping: 0, blocked: 0 });
  /** The future whose body a thread runs. */
  readonly futures = new Map<Thread, number>();
  deadlockAt: number | null = null;
  private readonly byId = new Map<number, Thread>();
  private readonly byLabel = new Map<string, Thread>();
  private readonly owners: ReadonlyMap<string, Pending>;
  private readonly workers = new Map<number, Thread>();
  private readonly waiters = new WaiterIndex<Thread>();
  /** Where each future or promise got its value, and who has that value by now. */
  private readonly results = new Map<number, NonNullable<Mark['source']> & { had: Set<Thread> }>();

  constructor(
    events: readonly TraceEvent[],
    private readonly pendings: PendingIndex,
  ) {
    const others = pendings.all.filter(({ type }) => type === 'other');
    this.owners = new Map(others.map((card) => [card.label, card]));
    this.create(MAIN_THREAD, 'main', this.moment(-1), null);
    const lastOfMain = events.findLastIndex((event) => event.thread === MAIN_THREAD);
    events.forEach((event, step) => {
      const look = this.all.length > 1 ? this.lookOf(event, step) : null;
      this.times.push(Math.max(event.time, this.times.at(-1) ?? 0));
      // A thread of the set-up code has no event for its start.
      if (!this.byId.has(event.thread) && event.kind !== 'thread-start')
        this.create(event.thread, `thread ${event.thread}`, this.moment(step), null);
      this.record(event, step);
      const thread = this.get(event.thread);
      thread.steps.push(step);
      if (look) this.mark(thread, step, look, null);
      if (step === lastOfMain && (event.kind === 'form-end' || event.kind === 'error'))
        this.leave(thread, this.moment(step));
      if (event.thread !== MAIN_THREAD) this.touched.set(step, thread);
    });
    this.times.push(this.times.at(-1) ?? 0);
    this.moment(events.length);
  }

  get(id: number): Thread {
    const thread = this.byId.get(id);
    if (!thread) throw new Error(`The trace uses thread ${id} before it starts it.`);
    return thread;
  }

  /** Undefined for a thread that has done nothing in the trace. */
  find(id: number | null | undefined): Thread | undefined {
    return this.byId.get(id ?? -1);
  }

  countAt(step: number): number {
    return countUpTo(this.all, step, (thread) => thread.spans[0].start.step);
  }

  /** The thread that runs a future's body. */
  workerOf(pending: number): Thread | undefined {
    return this.workers.get(pending);
  }

  waitersAt(pending: number, step: number): Waiters<Thread> {
    return this.waiters.at(pending, step);
  }

  private lookOf(event: TraceEvent, step: number): MarkLook | null {
    if (event.kind !== 'state-step') return null;
    return markOf(event, this.pendings.get(event.pending).state.at(step).face?.value ?? null);
  }

  private record(event: TraceEvent, step: number): void {
    const now = (): Moment => this.moment(step);
    if (event.kind === 'thread-start') {
      // A future's thread exists from the future's creation, before its own first event.
      if (!this.byId.has(event.thread))
        this.create(event.thread, event.name, now(), this.find(event.parent) ?? null);
      return;
    }
    const thread = this.get(event.thread);
    switch (event.kind) {
      case 'pending-create':
        if (event.worker !== null) {
          const worker = this.create(event.worker, event.label, now(), thread);
          this.workers.set(event.pending, worker);
          this.futures.set(worker, event.pending);
          this.touched.set(step, worker);
        }
        return;
      case 'pending-settle':
        if (this.all.length > 1 && this.pendings.get(event.pending).type !== 'delay')
          this.results.set(event.pending, { thread, at: now(), had: new Set([thread]) });
        return;
      case 'pending-read': {
        const result = this.results.get(event.pending);
        if (result && event.cached && !result.had.has(thread))
          this.mark(thread, step, markLook('read', event.value), result);
        result?.had.add(thread);
        return;
      }
      case 'thread-sleep':
        return this.enter(thread, now(), { state: 'sleeping', cause: milliseconds(event.ms) });
      case 'thread-block': {
        if (event.idle) return this.leave(thread, now());
        const pending = event.subject?.type === 'pending' ? event.subject.id : null;
        const worker = pending === null ? undefined : this.workers.get(pending);
        if (worker) this.touched.set(step, worker);
        return this.enter(thread, now(), {
          state: 'blocked',
          cause: event.label,
          pending,
          parked: event.parks,
        });
      }
      case 'thread-wake': {
        const delivered = this.results.has(thread.spans.at(-1)!.pending ?? -1);
        const by = this.find(event.by) ?? null;
        return this.enter(thread, now(), { by, arrival: delivered ? 'delivery' : 'wake' });
      }
      case 'thread-end':
        return this.leave(thread, now());
      case 'deadlock':
        this.deadlockAt = step;
    }
  }

  private moment(step: number, room = ROOM_OF_A_CHANGE): Moment {
    const last = this.moments.at(-1);
    const roomBefore = last ? last.roomBefore + last.room : 0;
    const moment = {
      step,
      time: this.times[step] ?? 0,
      room,
      roomBefore,
      order: this.moments.length,
    };
    this.moments.push(moment);
    return moment;
  }

  private mark(thread: Thread, step: number, look: MarkLook, source: Mark['source']): void {
    thread.marks.push({ ...look, at: this.moment(step, markWidth(look)), source });
  }

  private create(id: number, label: string, start: Moment, parent: Thread | null): Thread {
    const earlier = this.byLabel.get(label);
    const thread = earlier?.spans.at(-1)!.end ? earlier : this.addLane(label);
    this.byId.set(id, thread);
    this.enter(thread, start, { by: parent === thread ? null : parent, arrival: 'start' });
    return thread;
  }

  /** The lane of an agent goes by the name that the program gave it: `agent logger`. */
  private addLane(label: string): Thread {
    const owner = this.owners.get(label) ?? null;
    const given = owner?.sharesName ? null : owner?.state.latest.name;
    const name = given ? `${label.replace(/ \d+$/, '')} ${given}` : label;
    const thread = { position: this.all.length, name, owner, spans: [], marks: [], steps: [] };
    this.all.push(thread);
    this.byLabel.set(label, thread);
    return thread;
  }

  private enter(thread: Thread, start: Moment, fields: Partial<Span>): void {
    this.leave(thread, start);
    const running = {
      state: 'running',
      cause: '',
      pending: null,
      by: null,
      arrival: 'wake',
    } as const;
    const span = { ...running, start, end: null, ...fields };
    thread.spans.push(span);
    this.count(span, start, 1);
    if (span.pending !== null) this.waiters.add(span.pending, start.step, thread);
  }

  private leave(thread: Thread, end: Moment): void {
    const span = thread.spans.at(-1);
    if (!span || span.end) return;
    span.end = end;
    this.count(span, end, -1);
    if (span.pending !== null) this.waiters.remove(span.pending, end.step, thread);
  }

  private count({ state }: Span, { step }: Moment, change: number): void {
    const { latest } = this.tally;
    this.tally.set(step, { ...latest, [state]: latest[state] + change });
  }
}

/** The span that a thread is in once `step` has happened; its last so far, if it has nothing to do. */
export function spanAt(thread: Thread, step: number): Span {
  return thread.spans[Math.max(0, countUpTo(thread.spans, step, (span) => span.start.step) - 1)];
}
