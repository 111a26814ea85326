import { javaClass, type JavaClass } from '../host/java-class';
import { AbstractMap } from './abstract-map';
import { equiv } from './equality';
import { EMPTY_HASH_MAP } from './hash-map';
import { Keyword, keyword } from './names';
import { IndexedSeq } from './seq';
import type { MapLike, Seq, Value } from './value';
import { MapEntry } from './vector';

/** An array map that would grow past this many entries becomes a hash map. */
const MAX_ENTRIES = 8;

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

  private indexOf(key: Value): number {
    const { pairs } = this;
    const interned = key instanceof Keyword;
    for (let i = 0; i < pairs.length; i += 2) {
      if (interned ? key === pairs[i] : equiv(key, pairs[i])) return i;
    }
    return -1;
  }

  count(): number {
    return this.pairs.length / 2;
  }

  seq(): Seq | null {
    const entry = (i: number): Value => new MapEntry(this.pairs[2 * i], this.pairs[2 * i + 1]);
    return IndexedSeq.over('clojure.lang.PersistentArrayMap$Seq', this.count(), entry);
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const index = this.indexOf(key);
    return index < 0 ? notFound : this.pairs[index + 1];
  }

  entryAt(key: Value): MapEntry | null {
    const index = this.indexOf(key);
    return index < 0 ? null : new MapEntry(this.pairs[index], this.pairs[index + 1]);
  }

  assoc(key: Value, value: Value): AbstractMap {
    const index = this.indexOf(key);
    if (index >= 0 && this.pairs[index + 1] === value) return this;
    if (index < 0 && this.count() >= MAX_ENTRIES) {
      return assocPairs(EMPTY_HASH_MAP, this.pairs).assoc(key, value).withMeta(this.meta);
    }
    const pairs = this.pairs.slice();
    if (index < 0) pairs.push(key, value);
    else pairs[index + 1] = value;
    return new ArrayMap(pairs, this.meta);
  }

  dissoc(key: Value): ArrayMap {
    const index = this.indexOf(key);
    if (index < 0) return this;
    return new ArrayMap([...this.pairs.slice(0, index), ...this.pairs.slice(index + 2)], this.meta);
  }

  override empty(): ArrayMap {
    return EMPTY_MAP.withMeta(this.meta);
  }

  getMeta(): MapLike | null {
    return this.meta;
  }

  withMeta(meta: MapLike | null): ArrayMap {
    return meta === this.meta ? this : new ArrayMap(this.pairs, meta);
  }
}

export const EMPTY_MAP = new ArrayMap([]);

export function assocPairs(map: AbstractMap, pairs: readonly Value[]): AbstractMap {
  for (let i = 0; i < pairs.length; i += 2) map = map.assoc(pairs[i], pairs[i + 1]);
  return map;
}

/** An array map of any size. Of equal keys, the first stays and the last one's value wins. */
export function arrayMapOf(pairs: readonly Value[]): ArrayMap {
  const distinct: Value[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    let at = 0;
    while (at < distinct.length && !equiv(distinct[at], pairs[i])) at += 2;
    if (at === distinct.length) distinct.push(pairs[i]);
    distinct[at + 1] = pairs[i + 1];
  }
  return new ArrayMap(distinct);
}

/** The kind of map that a literal of this size makes. */
export function mapOf(pairs: readonly Value[]): AbstractMap {
  return pairs.length > 2 * MAX_ENTRIES ? assocPairs(EMPTY_HASH_MAP, pairs) : arrayMapOf(pairs);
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
