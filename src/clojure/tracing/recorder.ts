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
import { EventLog } from './event-log';
import { clip, preview } from './preview';
import { SequenceRecorder } from './sequence-recorder';

/** Turns what the evaluator reports into the events of a trace. */
export class Recorder implements Observer {
  private readonly log: EventLog;
  private readonly sequences: SequenceRecorder;
  private readonly pendings = new WeakMap<Obj, { id: number; range: SourceRange | null }>();
  private pendingCount = 0;
  private readonly namedSubjects = new Set<string>();

  constructor(
    scheduler: Scheduler,
    private readonly code: string,
  ) {
    this.log = new EventLog(scheduler);
    this.sequences = new SequenceRecorder(this.log);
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

  printStart(): void {
    this.log.activityOf().printing = true;
  }

  formEnd(value: Value, shown: string | null): void {
    this.log.add({ kind: 'form-end', value: shown ?? preview(value), printed: shown !== null });
  }

  error({ className, message, range }: RunError): void {
    this.log.add({ kind: 'error', className, message }, range);
  }

  deadlock(waiting: readonly Thread[]): void {
    this.log.add(
      { kind: 'deadlock', waiting: waiting.map((thread) => thread.id) },
      this.log.position(waiting[0]),
    );
  }

  output(text: string, stream: 'out' | 'err'): void {
    this.log.addOutput(text, stream);
  }

  enter(place: Place, args: readonly Value[]): void {
    this.log.activityOf().frames.push({
      type: 'call',
      place,
      sources: this.sequences.sourcesAmong(args),
      asked: null,
    });
  }

  private pop(place: Place) {
    const { frames } = this.log.activityOf();
    const top = frames.at(-1);
    if (top?.type !== 'call' || top.place !== place) return null;
    frames.pop();
    return top;
  }

  leave(place: Place, result: Value): void {
    const frame = this.pop(place);
    if (frame !== null) this.sequences.returned(frame, result);
  }

  abandon(place: Place): void {
    this.pop(place);
  }

  private subjectOf(value: Value): Subject | null {
    if (value instanceof Pending) return { type: 'pending', id: this.known(value).id };
    const row = this.sequences.rowOf(value);
    return row === null ? null : { type: 'sequence', id: row.id };
  }

  /** Only the first name counts: later ones are mostly a loop's view of the same thing. */
  named(name: string, value: Value): void {
    const subject = this.subjectOf(value);
    const key = `${subject?.type} ${subject?.id}`;
    if (subject === null || this.namedSubjects.has(key)) return;
    this.namedSubjects.add(key);
    this.log.add({ kind: 'name', name, subject });
  }

  cellStart(cell: Obj): void {
    this.sequences.start(cell);
  }

  cellDone(cell: Obj, result: Value): void {
    this.sequences.done(cell, result);
  }

  cellFail(_cell: Obj, error: Throwable): void {
    this.sequences.fail(error);
  }

  cellLinked(cell: Obj, next: Obj): void {
    this.sequences.linked(cell, next);
  }

  input(value: Value): void {
    this.sequences.input(value);
  }

  skip(): void {
    this.sequences.skip();
  }

  chunkStart(size: number): void {
    this.sequences.chunkStart(size);
  }

  chunkAppend(value: Value): void {
    this.sequences.chunkAppend(value);
  }

  /** One that the set-up code made gets its card when the program first touches it. */
  private known(pending: Obj): { id: number; range: SourceRange | null } {
    if (!this.pendings.has(pending)) {
      this.pendingCreate(
        pending,
        pending instanceof Delay ? 'delay' : pending instanceof Promised ? 'promise' : 'future',
        null,
      );
    }
    return this.pendings.get(pending)!;
  }

  pendingCreate(pending: Obj, type: PendingType, worker: Thread | null): void {
    const [id, range] = [this.pendingCount++, this.log.position()];
    this.pendings.set(pending, { id, range });
    if (worker !== null) this.log.activityOf(worker).base = range;
    this.log.add({
      kind: 'pending-create',
      pending: id,
      type,
      label: (pending as Pending).label,
      worker: worker?.id ?? null,
    });
  }

  pendingRun(pending: Obj): void {
    const { id, range } = this.known(pending);
    this.log.add({ kind: 'pending-run', pending: id }, range, this.log.position());
  }

  pendingSettle(pending: Obj, state: 'done' | 'failed' | 'cancelled', value: Value): void {
    const { id, range } = this.known(pending);
    const event = { kind: 'pending-settle', pending: id, state, value: preview(value) } as const;
    if (pending instanceof Delay) this.log.add(event, range, this.log.position());
    else this.log.add(event);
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
