import { javaClass, type JavaClass } from '../../host/java-class';
import { asEntry, sameEntries } from '../abstract-map';
import { ArrayMap } from '../array-map';
import { implementing, javaEquals, javaHashCode } from '../equality';
import { HashSet, sameMembers } from '../set';
import { illegalArgument, unsupported } from '../throwable';
import { Obj, type Value } from '../value';
import { MapEntry } from '../vector';
import { JavaCollection, JavaContainer, textOf } from './collection';
import type { JavaIterator } from './iterator';

export class JavaEntry extends Obj {
  constructor(
    private readonly className: string,
    readonly key: Value,
    public value: Value,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  override equiv(other: Value): boolean {
    return other instanceof JavaEntry && this.equals(other);
  }

  override equals(other: Value): boolean {
    if (!implementing(other, 'java.util.Map$Entry')) return false;
    const { key, value } = asEntry(other);
    return javaEquals(this.key, key) && javaEquals(this.value, value);
  }

  override hashCode(): number {
    return javaHashCode(this.key) ^ javaHashCode(this.value);
  }

  override toText(): string {
    return `${textOf(this.key)}=${textOf(this.value)}`;
  }
}

const hashSum = (items: readonly Value[]): number =>
  items.reduce<number>((sum, item) => (sum + javaHashCode(item)) | 0, 0);

export abstract class JavaMap extends JavaContainer {
  abstract override toArray(): JavaEntry[];
  abstract find(key: Value): JavaEntry | null;
  /** Returns the value that was there, or undefined. */
  abstract put(key: Value, value: Value, computed?: boolean): Value | undefined;
  /** Returns the value that was there, or undefined. */
  abstract remove(key: Value): Value | undefined;

  iterator(): JavaIterator {
    return new MapView('java.util.HashMap$EntrySet', this, null).iterator();
  }

  override lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const entry = this.find(key);
    return entry === null ? notFound : entry.value;
  }

  override contains(key: Value): boolean {
    return this.find(key) !== null;
  }

  override entryAt(key: Value): Value {
    const entry = this.find(key);
    return entry === null ? null : new MapEntry(key, entry.value);
  }

  override equals(other: Value): boolean {
    return sameEntries(this, other, javaEquals);
  }

  override hashCode(): number {
    return hashSum(this.toArray());
  }

  override toText(): string {
    const text = (part: Value): string => (part === this ? '(this Map)' : textOf(part));
    const texts = this.toArray().map(({ key, value }) => `${text(key)}=${text(value)}`);
    return `{${texts.join(', ')}}`;
  }

  protected toPrintable(): Value {
    return new ArrayMap(this.toArray().flatMap(({ key, value }) => [key, value]));
  }
}

/** The keys, the values or the entries of a map, live. */
export class MapView extends JavaCollection {
  constructor(
    className: string,
    readonly map: JavaMap,
    private readonly part: 'key' | 'value' | null,
  ) {
    super(className);
  }

  override get version(): number {
    return this.map.version;
  }

  override get concurrent(): boolean {
    return this.map.concurrent;
  }

  private get isSet(): boolean {
    return implementing(this, 'java.util.Set');
  }

  count(): number {
    return this.map.count();
  }

  toArray(): Value[] {
    const { part } = this;
    return part === null ? this.map.toArray() : this.map.toArray().map((entry) => entry[part]);
  }

  add(_item: Value): boolean {
    throw unsupported();
  }

  override has(item: Value): boolean {
    return this.part === 'key' ? this.map.contains(item) : super.has(item);
  }

  override contains(item: Value): boolean {
    if (this.isSet) return this.has(item);
    throw illegalArgument(`contains? not supported on type: ${this.className}`);
  }

  override remove(item: Value): boolean {
    this.checkWritable();
    return this.part === 'key' ? this.map.remove(item) !== undefined : super.remove(item);
  }

  removeAt(index: number, item: Value): void {
    this.checkWritable();
    const entry = this.part === 'value' ? this.map.toArray()[index] : item;
    this.map.remove(this.part === 'key' ? item : asEntry(entry).key);
  }

  clear(): void {
    this.checkWritable();
    this.map.clear();
  }

  override equals(other: Value): boolean {
    return this.isSet ? sameMembers(this, other) : this === other;
  }

  override hashCode(): number {
    return this.isSet ? hashSum(this.toArray()) : super.hashCode();
  }

  protected override toPrintable(): Value {
    const members = this.toArray().flatMap((item) => [item, item]);
    return this.isSet ? new HashSet(new ArrayMap(members), null) : null;
  }
}

/** As in Java, a set is the keys of a map of its own. */
export class JavaSet extends MapView {
  constructor(className: string, map: JavaMap) {
    super(className, map, 'key');
  }

  override add(item: Value): boolean {
    this.checkWritable();
    return this.map.put(item, true) === undefined;
  }
}
