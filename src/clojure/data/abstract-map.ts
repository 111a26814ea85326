import { javaClass, type JavaClass } from '../host/java-class';
import { checkLookupArity, lookUpIn } from '../machine/call';
import { offTheRecord } from '../machine/restart';
import { equiv, hash, javaHashCode } from './equality';
import { AbstractSeq } from './list';
import { mixCollectionHash } from './murmur3';
import { seq } from './seq';
import { cast, illegalArgument } from './throwable';
import { Obj, type MapLike, type Seq, type Value } from './value';
import { AbstractVector, MapEntry } from './vector';

export function asEntry(value: Value): MapEntry {
  return cast(value, MapEntry, 'java.util.Map$Entry');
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
    if (item instanceof AbstractVector) {
      if (item.count() !== 2) throw illegalArgument('Vector arg to map conj must be a pair');
      return this.assoc(item.at(0), item.at(1));
    }
    return addEntries(this, item);
  }

  override invoke(...args: Value[]): Value {
    checkLookupArity(this, args);
    return lookUpIn(this, args[0], args[1] ?? null);
  }

  override equiv(other: Value): boolean {
    if (!(other instanceof AbstractMap) || other.count() !== this.count()) return false;
    for (let cell = this.seq(); cell !== null; cell = cell.next()) {
      const { key, value } = cell.first() as MapEntry;
      const theirs = other.lookup(key, undefined);
      if (theirs === undefined || !equiv(value, theirs)) return false;
    }
    return true;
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

function addEntries(map: AbstractMap, entries: Value): AbstractMap {
  for (let cell = seq(entries); cell !== null; cell = cell.next()) {
    const { key, value } = asEntry(cell.first());
    map = map.assoc(key, value);
  }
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
    return asEntry(this.entries.first())[this.part];
  }

  next(): Seq | null {
    return EntryPartSeq.of(this.entries.next(), this.part);
  }
}
