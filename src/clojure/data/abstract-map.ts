import { callMethod } from '../host/class-table';
import { javaClass, type JavaClass } from '../host/java-class';
import { checkLookupArity, lookUpIn } from '../machine/call';
import { offTheRecord } from '../machine/restart';
import {
  equiv,
  hash,
  implementing,
  instanceOf,
  javaEquals,
  javaHashCode,
  type Sameness,
} from './equality';
import { AbstractSeq, list } from './list';
import { mixCollectionHash } from './murmur3';
import { notNil } from './nil';
import { seq } from './seq';
import { illegalArgument } from './throwable';
import { Obj, type MapLike, type Seq, type Value } from './value';
import { AbstractVector, MapEntry } from './vector';

/** The key or the value of any `java.util.Map.Entry`, which is not asked for the other. */
export function entryPart(entry: Value, part: 'key' | 'value'): Value {
  if (entry instanceof MapEntry) return entry[part];
  const getter = part === 'key' ? 'getKey' : 'getValue';
  notNil(entry, `java.util.Map$Entry.${getter}()`, 'e');
  return callMethod(getter, instanceOf(entry, 'java.util.Map$Entry'), []);
}

/** Any `java.util.Map.Entry`. */
export function asEntry(entry: Value): { readonly key: Value; readonly value: Value } {
  if (entry instanceof MapEntry) return entry;
  return { key: entryPart(entry, 'key'), value: entryPart(entry, 'value') };
}

/** The keys and values, alternating, that `conj` of `item` adds to a map. */
export function pairsToAdd(item: Value): Value[] {
  if (item instanceof AbstractVector) {
    if (item.count() !== 2) throw illegalArgument('Vector arg to map conj must be a pair');
    return [item.at(0), item.at(1)];
  }
  const pairs: Value[] = [];
  const entries = implementing(item, 'java.util.Map$Entry') ? list(item) : seq(item);
  for (let cell: Seq | null = entries; cell !== null; cell = cell.next()) {
    const { key, value } = asEntry(cell.first());
    pairs.push(key, value);
  }
  return pairs;
}

/** Whether `other` is a `java.util.Map` with the same entries as `map`. */
export function sameEntries(map: Obj, other: Value, same: Sameness): boolean {
  if (!implementing(other, 'java.util.Map') || other.count?.() !== map.count!()) return false;
  for (let cell = map.seq!(); cell !== null; cell = cell.next()) {
    const { key, value } = asEntry(cell.first());
    const theirs = other.lookup?.(key, undefined);
    if (theirs === undefined || !same(value, theirs)) return false;
  }
  return true;
}

/** Whatever `map?` accepts. */
export abstract class AbstractMap extends Obj implements MapLike {
  declare private hash?: number;

  abstract override seq(): Seq | null;
  abstract override count(): number;
  abstract override lookup<Missing>(key: Value, notFound: Missing): Value | Missing;
  abstract override entryAt(key: Value): MapEntry | null;
  abstract override assoc(key: Value, value: Value): AbstractMap;
  abstract override dissoc(key: Value): AbstractMap;
  abstract override getMeta(): MapLike | null;
  abstract override withMeta(meta: MapLike | null): AbstractMap;

  forEach(visit: (key: Value, value: Value) => void): void {
    for (let cell = this.seq(); cell !== null; cell = cell.next()) {
      const entry = cell.first() as MapEntry;
      visit(entry.key, entry.value);
    }
  }

  override contains(key: Value): boolean {
    return this.lookup(key, undefined) !== undefined;
  }

  override conj(item: Value): AbstractMap {
    // A record does not check that a vector is a pair.
    if (this.isRecord && item instanceof AbstractVector)
      return this.assoc(item.nth(0), item.nth(1));
    return assocPairs(this, pairsToAdd(item));
  }

  override invoke(...args: Value[]): Value {
    checkLookupArity(this, args);
    return lookUpIn(this, args[0], args[1] ?? null);
  }

  override equiv(other: Value): boolean {
    // A record is a map that equals no plain one.
    const apart =
      implementing(other, 'clojure.lang.IPersistentMap') &&
      !implementing(other, 'clojure.lang.MapEquivalence');
    return !apart && sameEntries(this, other, equiv);
  }

  override equals(other: Value): boolean {
    return sameEntries(this, other, javaEquals);
  }

  override hasheq(): number {
    return this.hash ?? offTheRecord(() => (this.hash = unorderedHash(this)));
  }

  override hashCode(): number {
    let code = 0;
    this.forEach((key, value) => (code = (code + (javaHashCode(key) ^ javaHashCode(value))) | 0));
    return code;
  }
}

export function assocPairs(map: AbstractMap, pairs: readonly Value[]): AbstractMap {
  for (let i = 0; i < pairs.length; i += 2) map = map.assoc(pairs[i], pairs[i + 1]);
  return map;
}

export function unorderedHash(items: Value): number {
  let sum = 0;
  let count = 0;
  for (let cell = seq(items); cell !== null; cell = cell.next(), count++)
    sum = (sum + hash(cell.first())) | 0;
  return mixCollectionHash(sum, count);
}

/** The keys or the values of a seq of entries. */
export class EntryPartSeq extends AbstractSeq {
  private constructor(
    private readonly entries: Seq,
    private readonly part: 'key' | 'value',
  ) {
    super();
  }

  static of(entries: Seq | null, part: 'key' | 'value'): Seq | null {
    return entries === null ? null : new EntryPartSeq(entries, part);
  }

  get javaClass(): JavaClass {
    return javaClass(
      this.part === 'key'
        ? 'clojure.lang.APersistentMap$KeySeq'
        : 'clojure.lang.APersistentMap$ValSeq',
    );
  }

  first(): Value {
    return entryPart(this.entries.first(), this.part);
  }

  next(): Seq | null {
    return EntryPartSeq.of(this.entries.next(), this.part);
  }
}
