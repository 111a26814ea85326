import type { Subject } from '../../../trace/events';
import type { CardChange, PendingType } from '../../../trace/pending/events';
import type { SourceRange } from '../../../trace/source-range';
import type { Obj, Value } from '../../data/value';
import type { StateObserver } from '../../machine/observers/state';
import { isCollection } from '../../print/printer';
import { Atom, Volatile } from '../../threads/atom';
import { Delay, Pending, Promised } from '../../threads/pending';
import { isStateful, type Stateful, type Step } from '../../threads/stateful';
import type { Thread } from '../../threads/thread';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import { CardBook, type Card } from './card-book';
import { CellRecorder } from './cell-recorder';

/** How far into a result the sequences that it holds are looked for. */
const HOLDS = { depth: 3, items: 12 };

/** Records the values that have a card. */
export class StateRecorder implements StateObserver {
  readonly cells: CellRecorder;
  private readonly book: CardBook;
  /** The form that made each delay, promise and future. */
  private readonly origins = new WeakMap<Obj, SourceRange | null>();
  private readonly namedCards = new WeakSet<Card>();
  private readonly aliases = new WeakMap<object, Stateful>();

  constructor(
    private readonly log: EventLog,
    /** The row of a sequence, if it has one. */
    private readonly rowOf: (value: Value) => number | undefined,
  ) {
    this.book = new CardBook(log);
    this.cells = new CellRecorder(log, this.book);
  }

  get cardChanges(): CardChange[] {
    return this.book.cardChanges;
  }

  subjectOf(value: Value): Subject | null {
    const card = this.cardOf(value);
    return card ? { type: 'pending', id: card.id } : null;
  }

  /** Only the first name counts: later ones are mostly a loop's view of the same thing. */
  named(name: string, value: Value, range?: SourceRange): void {
    const card = this.cardOf(value);
    if (!card || this.namedCards.has(card)) return;
    this.namedCards.add(card);
    if (value instanceof Atom || value instanceof Volatile) value.label = name;
    this.log.add({ kind: 'name', name, subject: { type: 'pending', id: card.id } }, range);
  }

  /** One that the set-up code made gets its card when the program first touches it. */
  private cardOf(given: Value): Card | undefined {
    const value = this.aliases.get(given as object) ?? given;
    const known = this.book.find(value);
    if (known) return known;
    if (isStateful(value)) return this.book.open(value, value.label, () => value.face());
    if (value instanceof Atom || value instanceof Volatile) return this.cells.open(value).card;
    if (!(value instanceof Pending)) return undefined;
    const type =
      value instanceof Delay ? 'delay' : value instanceof Promised ? 'promise' : 'future';
    return this.announce(value, { type, worker: null, premade: true });
  }

  private idOf(pending: Obj): number {
    return this.cardOf(pending)!.id;
  }

  private announce(
    pending: Obj,
    fields: { type: PendingType; worker: number | null; premade: boolean },
  ): Card {
    const { label } = pending as Pending;
    const card = this.book.open(pending, label, null);
    this.origins.set(pending, this.log.activityOf().position);
    this.log.add({ kind: 'pending-create', pending: card.id, label, ...fields });
    return card;
  }

  /** The rows of the sequences that `value` is or holds. */
  private held(value: Value, depth = HOLDS.depth): number[] {
    const row = this.rowOf(value);
    const items = depth > 0 && isCollection(value) ? knownItems(value, HOLDS.items) : null;
    const inner = items ? [...items.items, ...(items.items.length > 0 ? [items.rest] : [])] : [];
    const rows = inner.flatMap((item) => this.held(item, depth - 1));
    return [...new Set(row === undefined ? rows : [row, ...rows])];
  }

  pendingCreate(pending: Obj, type: PendingType, worker: Thread | null): void {
    this.announce(pending, { type, worker: worker?.id ?? null, premade: false });
    if (worker !== null) this.log.activityOf(worker).base = this.origins.get(pending)!;
  }

  pendingRun(pending: Obj): void {
    const id = this.idOf(pending);
    const activity = this.log.activityOf();
    activity.forcedAt.push(activity.position);
    this.log.add({ kind: 'pending-run', pending: id }, this.origins.get(pending));
  }

  pendingSettle(pending: Obj, state: 'done' | 'failed' | 'cancelled', value: Value): void {
    const event = {
      kind: 'pending-settle',
      pending: this.idOf(pending),
      state,
      value: preview(value),
      holds: this.held(value),
    } as const;
    if (!(pending instanceof Delay)) return this.log.add(event);
    this.log.add(event, this.origins.get(pending));
    this.log.activityOf().forcedAt.pop();
  }

  pendingRead(pending: Obj, value: Value, failed: boolean, cached: boolean): void {
    const id = this.idOf(pending);
    this.log.add({ kind: 'pending-read', pending: id, value: preview(value), failed, cached });
  }

  pendingIgnore(pending: Obj, value: Value): void {
    this.log.add({ kind: 'pending-ignore', pending: this.idOf(pending), value: preview(value) });
  }

  step(subject: Stateful, step: Step): void {
    const more = step.op === 'result' ? { holds: this.held(step.values?.[0] ?? null) } : {};
    this.book.tell(this.cardOf(subject)!, step, more);
  }

  refresh(subject: Stateful): void {
    this.book.refresh(this.book.find(subject));
  }

  aside(subject: Obj, step: Step): void {
    const card = this.book.find(subject);
    if (card) this.book.tell(card, step);
  }

  alias(proxy: object, subject: Stateful): void {
    this.aliases.set(proxy, subject);
  }
}
