import { javaEquals } from '../../../data/equality';
import { JavaCollection } from '../../../data/java/collection';
import { arraySeq } from '../../../data/seq';
import { illegalState, nullPointer } from '../../../data/throwable';
import type { Seq, Value } from '../../../data/value';
import { refresh, tell, type Face, type Stateful, type Step } from '../../stateful';
import type { Awaitable } from '../../thread';
import { changing, reading } from '../../waiting';
import { AT_ONCE, counted, Line, park, type Patience, type Spot } from '../parking';

export type End = 'first' | 'last';

/** A pool's worker, which waits for tasks on terms of its own. */
export interface Taker extends Awaitable {
  /** Called within each operation that looks for a task. */
  readonly arrive: () => void;
  /** Whether it should stop waiting although it has got nothing. */
  quits(): boolean;
  /** Called within the operation that takes `item`. */
  took(item: Value): void;
}

/** A card shows no more boxes than this. */
const SHOWN = 12;

/** First in, first out, or a deque. Subclasses keep other orders. */
export class BlockingQueue extends JavaCollection implements Stateful {
  protected readonly items: Value[] = [];
  readonly takers = new Line();
  private readonly putters = new Line();
  /** The pool that works from it, whose card shows it. */
  pool: Stateful | null = null;

  protected readonly forItems: Awaitable = {
    whyStuck: () => `${this.label} is empty, and nothing puts anything on it`,
  };
  protected readonly forRoom: Awaitable = {
    whyStuck: () => `nothing takes from ${this.label}${this.capacity > 0 ? ', which is full' : ''}`,
  };

  constructor(
    className: string,
    readonly label: string,
    readonly capacity = Infinity,
  ) {
    super(className);
  }

  // These are parts of one operation, and may not suspend.

  protected get contents(): readonly Value[] {
    return this.items;
  }

  get size(): number {
    return this.contents.length;
  }

  protected hasItem(): boolean {
    return this.size > 0;
  }

  protected insert(item: Value, end: End): void {
    if (end === 'last') this.items.push(item);
    else this.items.unshift(item);
  }

  protected extract(index: number): void {
    this.items.splice(index, 1);
  }

  /** Blocks while another thread is putting the items in order. */
  awaitOrder(): void {}

  /** Follows each operation that inserts or extracts. It may run the program's code. */
  restoreOrder(): void {}

  protected report(step: Step): void {
    this.takers.wakeHead();
    this.putters.wakeHead();
    if (this.pool === null) tell(this, step);
    else refresh(this.pool);
  }

  protected reportMove(op: 'put' | 'take', item: Value): void {
    const words = op === 'put' ? '{thread} puts {0} on {it}.' : '{thread} takes {0} from {it}.';
    this.report({ op, use: 'write', words, values: [item] });
  }

  row(label: string): NonNullable<Face['queues']>[number] {
    const capacity = this.capacity < Infinity ? this.capacity : undefined;
    return { label, items: this.contents.slice(0, SHOWN), count: this.size, capacity };
  }

  face(): Face {
    const { size, capacity } = this;
    const queues = [this.row('items')];
    if (size === 0) return { status: 'empty', tone: 'empty', queues };
    if (size === capacity) return { status: 'full', tone: 'busy', queues };
    return { status: counted(size, 'item'), queues };
  }

  protected get putSpot(): Spot {
    const label = `room in ${this.label}`;
    return { subject: this, card: this, on: this.forRoom, label, line: this.putters };
  }

  protected takeSpot(taker?: Taker): Spot {
    const label = taker ? 'a task' : `an item from ${this.label}`;
    const card = this.pool ?? this;
    const on = taker ?? this.forItems;
    return { subject: this, card, on, label, line: this.takers, arrive: taker?.arrive };
  }

  /** Part of an operation: adds `item` if there is room. */
  putNow(item: Value, end: End = 'last'): boolean {
    if (this.size >= this.capacity) return false;
    this.insert(item, end);
    this.reportMove('put', item);
    return true;
  }

  /** Adds `item` once there is room. Returns false if patience runs out first. */
  put(item: Value, patience: Patience, end: End = 'last'): boolean {
    if (item === null) throw nullPointer();
    const added = park(this.putSpot, patience, () => {
      this.awaitOrder();
      return this.putNow(item, end);
    });
    this.restoreOrder();
    return added;
  }

  /** Removes an item once there is one. Returns nil if patience runs out first. */
  take(patience: Patience, end: End = 'first', taker?: Taker): Value {
    const taken = park(this.takeSpot(taker), patience, () => {
      this.awaitOrder();
      if (taker?.quits()) return { item: null };
      if (!this.hasItem()) return false;
      const index = end === 'first' ? 0 : this.size - 1;
      const item = this.contents[index];
      this.extract(index);
      taker?.took(item);
      this.reportMove('take', item);
      return { item };
    });
    this.restoreOrder();
    return taken === false ? null : taken.item;
  }

  private look<T>(at: (items: readonly Value[]) => T): T {
    return reading(this, () => {
      this.awaitOrder();
      return at(this.contents);
    });
  }

  itemAt(end: End): Value {
    return this.look((items) => items.at(end === 'first' ? 0 : -1) ?? null);
  }

  /** Removes `item` itself, if it is still there. */
  withdraw(item: Value, end: End = 'first'): boolean {
    const found = changing(this, () => {
      this.awaitOrder();
      const { contents } = this;
      const index = end === 'first' ? contents.indexOf(item) : contents.lastIndexOf(item);
      if (index < 0) return false;
      this.extract(index);
      this.reportMove('take', item);
      return true;
    });
    this.restoreOrder();
    return found;
  }

  /** Removes up to `most` of the items that could be taken now, in one operation. */
  drain(most: number): readonly Value[] {
    return changing(this, () => {
      const items = this.items.splice(0, most);
      const words = `{thread} takes ${counted(items.length, 'item')} from {it}.`;
      this.report({ op: 'drain', use: 'write', words });
      return items;
    });
  }

  /** As `drain`, for a queue that must give up its items one at a time. */
  protected drainEach(most: number): Value[] {
    const items: Value[] = [];
    for (let item; items.length < most && (item = this.take(AT_ONCE)) !== null;) items.push(item);
    return items;
  }

  snapshot(): readonly Value[] {
    return this.look((items) => [...items]);
  }

  count(): number {
    return this.look((items) => items.length);
  }

  override seq(): Seq | null {
    return arraySeq([...this.snapshot()]);
  }

  toArray(): Value[] {
    return [...this.contents];
  }

  add(item: Value, end: End = 'last'): boolean {
    if (this.put(item, AT_ONCE, end)) return true;
    throw illegalState(this.className.endsWith('Deque') ? 'Deque full' : 'Queue full');
  }

  override has(item: Value): boolean {
    return this.snapshot().some((other) => javaEquals(item, other));
  }

  override remove(item: Value, end: End = 'first'): boolean {
    const items = end === 'first' ? this.snapshot() : [...this.snapshot()].reverse();
    const found = items.find((other) => javaEquals(item, other));
    return found !== undefined && this.withdraw(found, end);
  }

  removeAt(_index: number, item: Value): void {
    this.withdraw(item);
  }

  clear(): void {
    this.drain(Infinity);
  }
}
