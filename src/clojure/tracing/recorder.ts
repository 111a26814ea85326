import type { PendingType, Subject, Trace } from '../../trace/events';
import type { SourceRange } from '../../trace/source-range';
import type { RunError } from '../../trace/transcript';
import type { Throwable } from '../data/throwable';
import type { Obj, Value } from '../data/value';
import type { Observer } from '../machine/observer';
import type { Place } from '../machine/place';
import { Delay, Pending, Promised } from '../threads/pending';
import { NANOS_PER_MS, type Scheduler } from '../threads/scheduler';
import type { Thread, Wait } from '../threads/thread';
import { CallRecorder } from './call-recorder';
import { CellRecorder } from './cell-recorder';
import { EventLog } from './event-log';
import { clip, preview } from './preview';
import { RowTable } from './rows';
import { SourceRecorder } from './source-recorder';

interface KnownPending {
  readonly id: number;
  /** The form that made it. */
  readonly range: SourceRange | null;
}

/** Turns what the evaluator reports into the events of a trace. */
export class Recorder implements Observer {
  private readonly log: EventLog;
  private readonly rows = new RowTable();
  private readonly sources: SourceRecorder;
  private readonly calls: CallRecorder;
  private readonly cells: CellRecorder;
  private readonly pendings = new WeakMap<Obj, KnownPending>();
  private pendingCount = 0;
  private readonly namedPendings = new WeakSet<Obj>();

  constructor(
    scheduler: Scheduler,
    private readonly code: string,
  ) {
    this.log = new EventLog(scheduler);
    this.sources = new SourceRecorder(this.log, this.rows);
    this.calls = new CallRecorder(this.log, this.rows, this.sources);
    this.cells = new CellRecorder(this.log, this.rows, this.sources);
  }

  get trace(): Trace {
    return this.log.trace;
  }

  formStart(range: SourceRange): void {
    Object.assign(this.log.activityOf(), { base: range, printing: false });
    this.log.add({
      kind: 'form-start',
      code: clip(this.code.slice(range.from, range.to).replace(/\s+/g, ' ')),
    });
  }

  printStart(value: Value): void {
    this.log.activityOf().printing = true;
    this.sources.announceIfEndless(value);
  }

  formEnd(value: Value, shown: { readonly text: string; readonly cut: boolean } | null): void {
    const text = shown?.text ?? preview(value);
    this.log.add({
      kind: 'form-end',
      value: text,
      printed: shown !== null,
      cut: shown?.cut ?? false,
    });
  }

  error({ phase, className, message, range }: RunError): void {
    this.log.add({ kind: 'error', phase, className, message }, range);
  }

  deadlock(waiting: readonly Thread[]): void {
    this.log.add(
      { kind: 'deadlock', waiting: waiting.map((thread) => thread.id) },
      this.log.activityOf(waiting[0]).position,
    );
  }

  output(text: string, stream: 'out' | 'err'): void {
    this.log.addOutput(text, stream);
  }

  enter(place: Place, args: readonly Value[]): void {
    this.calls.enter(place, args);
  }

  leave(place: Place, result: Value): void {
    this.calls.leave(place, result);
  }

  abandon(place: Place): void {
    this.calls.abandon(place);
  }

  helper(owner: string, fn: string, value: Value): void {
    this.calls.helper(owner, fn, value);
  }

  private subjectOf(value: Value): Subject | null {
    if (value instanceof Pending) return { type: 'pending', id: this.known(value).id };
    const position = this.rows.positionOf(value);
    return position === null ? null : { type: 'sequence', id: position.row.id };
  }

  /** Only the first name counts: later ones are mostly a loop's view of the same thing. */
  named(name: string, value: Value): void {
    if (!(value instanceof Pending)) return this.calls.named(name, value);
    if (this.namedPendings.has(value)) return;
    this.namedPendings.add(value);
    this.log.add({ kind: 'name', name, subject: { type: 'pending', id: this.known(value).id } });
  }

  cellStart(cell: Obj): void {
    this.cells.start(cell);
  }

  cellDone(cell: Obj, result: Value): void {
    this.cells.done(cell, result);
  }

  cellFail(_cell: Obj, error: Throwable): void {
    this.cells.fail(error);
  }

  cellLinked(cell: Obj, next: Obj): void {
    this.cells.linked(cell, next);
  }

  input(value: Value): void {
    this.cells.input(value);
  }

  skip(): void {
    this.cells.skip();
  }

  chunkStart(size: number): void {
    this.cells.chunkStart(size);
  }

  chunkAppend(value: Value): void {
    this.cells.chunkAppend(value);
  }

  /** One that the set-up code made gets its card when the program first touches it. */
  private known(pending: Obj): KnownPending {
    const known = this.pendings.get(pending);
    if (known) return known;
    const type =
      pending instanceof Delay ? 'delay' : pending instanceof Promised ? 'promise' : 'future';
    return this.announce(pending, { type, worker: null, premade: true });
  }

  private announce(
    pending: Obj,
    fields: { type: PendingType; worker: number | null; premade: boolean },
  ): KnownPending {
    const known = { id: this.pendingCount++, range: this.log.activityOf().position };
    this.pendings.set(pending, known);
    const { label } = pending as Pending;
    this.log.add({ kind: 'pending-create', pending: known.id, label, ...fields });
    return known;
  }

  pendingCreate(pending: Obj, type: PendingType, worker: Thread | null): void {
    const { range } = this.announce(pending, { type, worker: worker?.id ?? null, premade: false });
    if (worker !== null) this.log.activityOf(worker).base = range;
  }

  pendingRun(pending: Obj): void {
    const { id, range } = this.known(pending);
    const activity = this.log.activityOf();
    activity.forcedAt.push(activity.position);
    this.log.add({ kind: 'pending-run', pending: id }, range);
  }

  pendingSettle(pending: Obj, state: 'done' | 'failed' | 'cancelled', value: Value): void {
    const { id, range } = this.known(pending);
    const event = { kind: 'pending-settle', pending: id, state, value: preview(value) } as const;
    if (!(pending instanceof Delay)) return this.log.add(event);
    this.log.add(event, range);
    this.log.activityOf().forcedAt.pop();
  }

  pendingRead(pending: Obj, value: Value, failed: boolean, cached: boolean): void {
    this.log.add({
      kind: 'pending-read',
      pending: this.known(pending).id,
      value: preview(value),
      failed,
      cached,
    });
  }

  pendingIgnore(pending: Obj, value: Value): void {
    this.log.add({
      kind: 'pending-ignore',
      pending: this.known(pending).id,
      value: preview(value),
    });
  }

  threadStart(): void {
    const { label, parent } = this.log.scheduler.current;
    this.log.add({ kind: 'thread-start', name: label, parent: parent!.id });
  }

  threadSleep(ms: number): void {
    this.log.add({ kind: 'thread-sleep', ms });
  }

  threadBlock({ subject, label, deadline }: Wait): void {
    const timeout =
      deadline === Infinity ? null : Math.round((deadline - this.log.scheduler.now) / NANOS_PER_MS);
    this.log.add({ kind: 'thread-block', subject: this.subjectOf(subject), label, timeout });
  }

  threadWake(by: Thread | null): void {
    this.log.add({ kind: 'thread-wake', by: by?.id ?? null });
  }

  /** The end of the main thread is the end of its last form, which has an event already. */
  threadEnd(): void {
    if (this.log.scheduler.current.parent !== null) this.log.add({ kind: 'thread-end' });
  }
}
