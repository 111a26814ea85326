import { javaClass, type JavaClass } from '../../host/java-class';
import { str } from '../../runtime/print-settings';
import { javaEquals } from '../equality';
import { illegalState, javaError, nullPointer, unsupported, type Throwable } from '../throwable';
import { identityHash, Obj, type Seq, type Value } from '../value';
import { iteratorSeq, JavaIterator, noSuchElement } from './iterator';

type Printer = Parameters<NonNullable<Obj['printTo']>>[0];

/**
 * A collection or a map of `java.util`. A method that changes one does so after all that may
 * suspend, so a native may call one such method; for more, see `stepwise`.
 */
export abstract class JavaContainer extends Obj {
  /** Counts the changes of size, by which an iterator notices them. */
  protected changes = 0;
  readOnly = false;

  constructor(readonly className: string) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  get version(): number {
    return this.changes;
  }

  /** Whether it is made for sharing between threads, and so lets its iterators see changes pass. */
  get concurrent(): boolean {
    return this.className.includes('.concurrent.');
  }

  abstract override count(): number;
  abstract clear(): void;
  /** What `seq` gives, now. */
  abstract toArray(): Value[];
  abstract iterator(): JavaIterator;
  /** A persistent collection that prints as `pr` prints this one; null if it has no such form. */
  protected abstract toPrintable(): Value;

  /** A live view that refuses changes. */
  unmodifiable(className: string): this {
    return Object.assign(Object.create(this), { className, readOnly: true });
  }

  protected checkWritable(): void {
    if (this.readOnly) throw unsupported();
  }

  /** For the classes that cannot hold nil. */
  protected checkItem(item: Value): void {
    if (item === null && /ArrayDeque|Priority|Tree|Concurrent|Hashtable/.test(this.className))
      throw nullPointer();
  }

  /** As on the JVM, it has read nothing yet. */
  override seq(): Seq | null {
    return iteratorSeq(this.iterator());
  }

  override equiv(other: Value): boolean {
    return this.equals(other);
  }

  override equals(other: Value): boolean {
    return this === other;
  }

  override printTo(printer: Printer, readably: boolean): void {
    const printable = readably ? this.toPrintable() : null;
    if (printable !== null) return printer.print(printable);
    printer.write(`#object[${this.className} 0x${identityHash(this).toString(16)} `);
    printer.print(str(this));
    printer.write(']');
  }
}

/** Java's `String.valueOf`. */
export const textOf = (value: Value): string => (value === null ? 'null' : str(value));

export abstract class JavaCollection extends JavaContainer {
  /** Returns whether that changed it. */
  abstract add(item: Value): boolean;
  /** Removes the item that is at `index` of `toArray`. */
  abstract removeAt(index: number, item: Value): void;

  has(item: Value): boolean {
    return this.toArray().some((other) => javaEquals(item, other));
  }

  remove(item: Value): boolean {
    this.checkWritable();
    const index = this.toArray().findIndex((other) => javaEquals(item, other));
    if (index >= 0) this.removeAt(index, item);
    return index >= 0;
  }

  iterator(): JavaIterator {
    return new SnapshotIterator(this);
  }

  protected toPrintable(): Value {
    return null;
  }

  override toText(): string {
    const texts = this.toArray().map((item) =>
      item === this ? '(this Collection)' : textOf(item),
    );
    return `[${texts.join(', ')}]`;
  }
}

export function concurrentModification(): Throwable {
  return javaError('java.util.ConcurrentModificationException', null);
}

/** An iterator that fails once its collection has been changed by anything else. */
export abstract class GuardedIterator<Source extends JavaCollection> extends JavaIterator {
  protected version: number;
  /** The index of the item that it handed out last, while that can be removed. */
  protected last: number | null = null;

  constructor(
    className: string,
    protected readonly source: Source,
  ) {
    super(className);
    this.version = source.version;
  }

  protected checkUnchanged(): void {
    if (this.version !== this.source.version && !this.source.concurrent)
      throw concurrentModification();
  }

  protected get current(): number {
    if (this.last === null) throw this.source.readOnly ? unsupported() : illegalState();
    this.checkUnchanged();
    return this.last;
  }
}

export class SnapshotIterator extends GuardedIterator<JavaCollection> {
  private readonly items: Value[];
  private index = 0;
  private removed = 0;

  constructor(source: JavaCollection) {
    super('java.util.HashMap$KeyIterator', source);
    this.items = source.toArray();
  }

  hasNext(): boolean {
    return this.index < this.items.length;
  }

  next(): Value {
    this.checkUnchanged();
    if (!this.hasNext()) throw noSuchElement();
    return this.items[(this.last = this.index++)];
  }

  override remove(): void {
    this.source.removeAt(this.current - this.removed, this.items[this.current]);
    this.removed++;
    this.last = null;
    this.version = this.source.version;
  }
}
