import type { Subject } from '../../../trace/events';
import type { PendingType } from '../../../trace/pending/events';
import type { SourceRange } from '../../../trace/source-range';
import type { Obj, Value } from '../../data/value';
import type { StateObserver } from '../../machine/observers/state';
import { Delay, Pending, Promised } from '../../threads/pending';
import type { Thread } from '../../threads/thread';
import type { EventLog } from '../event-log';
import { preview } from '../preview';

interface KnownPending {
  readonly id: number;
  /** The form that made it. */
  readonly range: SourceRange | null;
}

/** Records the values that have a card. */
export class StateRecorder implements StateObserver {
  private readonly pendings = new WeakMap<Obj, KnownPending>();
  private pendingCount = 0;
  private readonly namedPendings = new WeakSet<Obj>();

  constructor(private readonly log: EventLog) {}

  subjectOf(value: Value): Subject | null {
    return value instanceof Pending ? { type: 'pending', id: this.known(value).id } : null;
  }

  /** Only the first name counts: later ones are mostly a loop's view of the same thing. */
  named(name: string, value: Value): void {
    if (!(value instanceof Pending) || this.namedPendings.has(value)) return;
    this.namedPendings.add(value);
    this.log.add({ kind: 'name', name, subject: { type: 'pending', id: this.known(value).id } });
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
}
