import { toIndex } from '../../numbers/arithmetic';
import { arrayIndexError } from '../array';
import { implementing } from '../equality';
import { listOf } from '../list';
import { indexOutOfBounds, unsupported } from '../throwable';
import type { Value } from '../value';
import { vectorOf } from '../vector';
import {
  concurrentModification,
  GuardedIterator,
  JavaCollection,
  SnapshotIterator,
} from './collection';
import { noSuchElement, type JavaIterator } from './iterator';

export const FIXED_SIZE_LIST = 'java.util.Arrays$ArrayList';

/** Every list, and the queues that keep their items in the order given. */
export class JavaList extends JavaCollection {
  /** How many slots at the front of `items` are vacant, so that either end is quick to change. */
  private head = 0;

  constructor(
    className: string,
    private items: Value[],
  ) {
    super(className);
  }

  private get isList(): boolean {
    return implementing(this, 'java.util.List');
  }

  count(): number {
    return this.items.length - this.head;
  }

  toArray(): Value[] {
    return this.items.slice(this.head);
  }

  /** `index` is in range. */
  at(index: number): Value {
    return this.items[this.head + index];
  }

  /** `index` is in range. */
  put(index: number, item: Value): void {
    this.checkWritable();
    this.items[this.head + index] = item;
  }

  /** Takes `removed` items out at `index`, and puts `added` there. */
  splice(index: number, removed: number, added: readonly Value[] = []): void {
    this.checkWritable();
    if (this.className === FIXED_SIZE_LIST) throw unsupported();
    for (const item of added) this.checkItem(item);
    if (index === 0 && removed + added.length === 1) this.changeFront(added);
    else {
      const after = this.items.splice(this.head + index).slice(removed);
      for (const item of added) this.items.push(item);
      for (const item of after) this.items.push(item);
    }
    this.changes++;
  }

  /** Adds one item at the front, or with none given, takes one away. */
  private changeFront([item]: readonly Value[]): void {
    const size = this.count();
    if (item === undefined ? this.head > 2 * size : this.head === 0) {
      this.items = new Array<Value>(size + 1).fill(null).concat(this.toArray());
      this.head = size + 1;
    }
    if (item === undefined) this.items[this.head++] = null;
    else this.items[--this.head] = item;
  }

  /** `position` as an index of an item, or with `inserting`, of a place for one. */
  checked(position: Value, inserting = false): number {
    const [index, size] = [toIndex(position), this.count()];
    if (index >= 0 && index < size + (inserting ? 1 : 0)) return index;
    if (inserting || this.className === 'java.util.LinkedList')
      throw indexOutOfBounds(`Index: ${index}, Size: ${size}`);
    if (implementing(this, 'java.util.Vector'))
      throw arrayIndexError(`Array index out of range: ${index}`);
    const fail = this.className === FIXED_SIZE_LIST ? arrayIndexError : indexOutOfBounds;
    throw fail(`Index ${index} out of bounds for length ${size}`);
  }

  add(item: Value): boolean {
    this.splice(this.count(), 0, [item]);
    return true;
  }

  removeAt(index: number): void {
    this.splice(index, 1);
  }

  clear(): void {
    this.splice(0, this.count());
  }

  override iterator(): JavaIterator {
    return this.concurrent ? new SnapshotIterator(this) : new ListIterator(this, 0);
  }

  override nth(index: number, notFound?: Value): Value {
    if (!implementing(this, 'java.util.RandomAccess'))
      throw unsupported(`nth not supported on this type: ${this.className.replace(/.*[.$]/, '')}`);
    const missing = notFound !== undefined && (index < 0 || index >= this.count());
    return missing ? notFound : this.at(this.checked(index));
  }

  override equals(other: Value): boolean {
    if (this === other || !this.isList) return this === other;
    return implementing(other, 'java.util.List') && vectorOf(this.toArray()).equals(other);
  }

  override hashCode(): number {
    return this.isList ? vectorOf(this.toArray()).hashCode() : super.hashCode();
  }

  protected override toPrintable(): Value {
    if (!this.isList) return null;
    return (implementing(this, 'java.util.RandomAccess') ? vectorOf : listOf)(this.toArray());
  }
}

/** A live window on another list. */
export class SubList extends JavaList {
  /** The version of the whole list that `size` is right for. */
  private seen: number;

  constructor(
    private readonly whole: JavaList,
    private readonly start: number,
    private size: number,
  ) {
    const indexed = implementing(whole, 'java.util.RandomAccess');
    super(indexed ? 'java.util.ArrayList$SubList' : 'java.util.AbstractList$SubList', []);
    this.seen = whole.version;
  }

  override count(): number {
    if (this.seen !== this.whole.version) throw concurrentModification();
    return this.size;
  }

  override toArray(): Value[] {
    return Array.from({ length: this.count() }, (_, index) => this.at(index));
  }

  override at(index: number): Value {
    return this.whole.at(this.start + index);
  }

  override put(index: number, item: Value): void {
    this.checkWritable();
    this.whole.put(this.start + index, item);
  }

  override splice(index: number, removed: number, added: readonly Value[] = []): void {
    this.checkWritable();
    this.whole.splice(this.start + index, removed, added);
    this.size += added.length - removed;
    this.seen = this.changes = this.whole.version;
  }
}

export class ListIterator extends GuardedIterator<JavaList> {
  constructor(
    source: JavaList,
    /** The index of the item that `next` would give. */
    public index: number,
    className = 'java.util.ArrayList$Itr',
  ) {
    super(className, source);
  }

  hasNext(): boolean {
    return this.index !== this.source.count();
  }

  next(): Value {
    this.checkUnchanged();
    if (!this.hasNext()) throw noSuchElement();
    return this.source.at((this.last = this.index++));
  }

  previous(): Value {
    this.checkUnchanged();
    if (this.index === 0) throw noSuchElement();
    return this.source.at((this.last = --this.index));
  }

  set(item: Value): void {
    this.source.put(this.current, item);
  }

  add(item: Value): void {
    this.checkUnchanged();
    this.source.splice(this.index, 0, [item]);
    this.moveTo(this.index + 1);
  }

  override remove(): void {
    const index = this.current;
    this.source.removeAt(index);
    this.moveTo(index);
  }

  private moveTo(index: number): void {
    this.index = index;
    this.last = null;
    this.version = this.source.version;
  }
}
