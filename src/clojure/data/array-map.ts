import { javaClass, type JavaClass } from '../host/java-class';
import { AbstractMap } from './abstract-map';
import { equiv } from './equality';
import { EMPTY_HASH_MAP, type HashMap } from './hash-map';
import { Keyword, keyword } from './names';
import { IndexedSeq } from './seq';
import { TransientMap } from './transient';
import type { MapLike, Seq, Value } from './value';
import { MapEntry } from './vector';

/** An array map that would grow past this many entries becomes a hash map. */
const MAX_ENTRIES = 8;

function indexOf(pairs: readonly Value[], key: Value): number {
  const interned = key instanceof Keyword;
  for (let i = 0; i < pairs.length; i += 2) {
    if (interned ? key === pairs[i] : equiv(key, pairs[i])) return i;
  }
  return -1;
}

/** A map in insertion order, searched from the front. */
export class ArrayMap extends AbstractMap {
  constructor(
    /** Keys and values, alternating. The keys are distinct. */
    private readonly pairs: readonly Value[],
    private readonly meta: MapLike | null = null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentArrayMap');
  }

  count(): number {
    return this.pairs.length / 2;
  }

  seq(): Seq | null {
    const entry = (i: number): Value => new MapEntry(this.pairs[2 * i], this.pairs[2 * i + 1]);
    return IndexedSeq.over('clojure.lang.PersistentArrayMap$Seq', this.count(), entry);
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const index = indexOf(this.pairs, key);
    return index < 0 ? notFound : this.pairs[index + 1];
  }

  entryAt(key: Value): MapEntry | null {
    const index = indexOf(this.pairs, key);
    return index < 0 ? null : new MapEntry(this.pairs[index], this.pairs[index + 1]);
  }

  assoc(key: Value, value: Value): AbstractMap {
    const index = indexOf(this.pairs, key);
    if (index >= 0 && this.pairs[index + 1] === value) return this;
    if (index < 0 && this.count() >= MAX_ENTRIES) {
      return hashMapOf(this.pairs).assoc(key, value).withMeta(this.meta);
    }
    const pairs = this.pairs.slice();
    if (index < 0) pairs.push(key, value);
    else pairs[index + 1] = value;
    return new ArrayMap(pairs, this.meta);
  }

  dissoc(key: Value): ArrayMap {
    const index = indexOf(this.pairs, key);
    if (index < 0) return this;
    return new ArrayMap([...this.pairs.slice(0, index), ...this.pairs.slice(index + 2)], this.meta);
  }

  override empty(): ArrayMap {
    return EMPTY_MAP.withMeta(this.meta);
  }

  override forEach(visit: (key: Value, value: Value) => void): void {
    for (let i = 0; i < this.pairs.length; i += 2) visit(this.pairs[i], this.pairs[i + 1]);
  }

  override asTransient(): TransientMap {
    return new TransientArrayMap(this.pairs.slice());
  }

  getMeta(): MapLike | null {
    return this.meta;
  }

  withMeta(meta: MapLike | null): ArrayMap {
    return meta === this.meta ? this : new ArrayMap(this.pairs, meta);
  }
}

class TransientArrayMap extends TransientMap {
  private readonly capacity: number;

  constructor(private readonly pairs: Value[]) {
    super();
    this.capacity = Math.max(MAX_ENTRIES, this.size);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentArrayMap$TransientArrayMap');
  }

  protected get size(): number {
    return this.pairs.length / 2;
  }

  private find(key: Value): number {
    this.checkOpen();
    return indexOf(this.pairs, key);
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const index = this.find(key);
    return index < 0 ? notFound : this.pairs[index + 1];
  }

  /** When it is full it stays as it is, and the result is a new hash map. */
  put(key: Value, value: Value): TransientMap {
    const index = this.find(key);
    if (index >= 0) this.pairs[index + 1] = value;
    else if (this.size < this.capacity) this.pairs.push(key, value);
    else return hashMapOf(this.pairs).asTransient().put(key, value);
    return this;
  }

  /** The last entry fills the gap. */
  remove(key: Value): this {
    const index = this.find(key);
    if (index >= 0) this.pairs.copyWithin(index, -2).length -= 2;
    return this;
  }

  protected freeze(): ArrayMap {
    return new ArrayMap(this.pairs);
  }
}

export const EMPTY_MAP = new ArrayMap([]);

export function hashMapOf(pairs: readonly Value[]): HashMap {
  const map = EMPTY_HASH_MAP.asTransient();
  for (let i = 0; i < pairs.length; i += 2) map.put(pairs[i], pairs[i + 1]);
  return map.persistent() as HashMap;
}

/** An array map of any size. Of equal keys, the first stays and the last one's value wins. */
export function arrayMapOf(pairs: readonly Value[]): ArrayMap {
  const distinct: Value[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    const index = indexOf(distinct, pairs[i]);
    if (index < 0) distinct.push(pairs[i], pairs[i + 1]);
    else distinct[index + 1] = pairs[i + 1];
  }
  return new ArrayMap(distinct);
}

/** The kind of map that a literal of this size makes. */
export function mapOf(pairs: readonly Value[]): AbstractMap {
  return pairs.length > 2 * MAX_ENTRIES ? hashMapOf(pairs) : arrayMapOf(pairs);
}

/** A map with keywords for keys. */
export function keywordMap(fields: Readonly<Record<string, Value>>): AbstractMap {
  return mapOf(Object.entries(fields).flatMap(([name, value]) => [keyword(name), value]));
}

export function pairsOf(map: MapLike): Value[] {
  const pairs: Value[] = [];
  map.forEach((key, value) => pairs.push(key, value));
  return pairs;
}
