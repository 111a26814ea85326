import { javaClass, type JavaClass } from '../host/java-class';
import { AbstractMap } from './abstract-map';
import { arrayMapOf } from './array-map';
import { EMPTY_HASH_MAP } from './hash-map';
import { arraySeq, toArray } from './seq';
import { runtimeError } from './throwable';
import { Obj, type MapLike, type Seq, type Value } from './value';
import type { MapEntry } from './vector';

/** What `create-struct` makes: the keys that its maps always have. */
export class StructBasis extends Obj {
  readonly blank: StructMap;

  constructor(readonly keys: readonly Value[]) {
    super();
    const fixed = arrayMapOf(keys.flatMap((key) => [key, null]));
    this.blank = new StructMap(this, fixed, EMPTY_HASH_MAP, null);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentStructMap$Def');
  }
}

export class StructMap extends AbstractMap {
  constructor(
    readonly basis: StructBasis,
    /** The entries for the basis's keys, in its order. */
    private readonly fixed: AbstractMap,
    private readonly extra: AbstractMap,
    private readonly meta: MapLike | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentStructMap');
  }

  count(): number {
    return this.fixed.count() + this.extra.count();
  }

  seq(): Seq | null {
    const entries = [...toArray(this.fixed), ...toArray(this.extra)];
    return arraySeq(entries, 'clojure.lang.PersistentStructMap$Seq');
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    return (this.fixed.contains(key) ? this.fixed : this.extra).lookup(key, notFound);
  }

  entryAt(key: Value): MapEntry | null {
    return this.fixed.entryAt(key) ?? this.extra.entryAt(key);
  }

  assoc(key: Value, value: Value): StructMap {
    return this.fixed.contains(key)
      ? new StructMap(this.basis, this.fixed.assoc(key, value), this.extra, this.meta)
      : new StructMap(this.basis, this.fixed, this.extra.assoc(key, value), this.meta);
  }

  dissoc(key: Value): StructMap {
    if (this.fixed.contains(key)) throw runtimeError("Can't remove struct key");
    return new StructMap(this.basis, this.fixed, this.extra.dissoc(key), this.meta);
  }

  override empty(): StructMap {
    return this.basis.blank;
  }

  getMeta(): MapLike | null {
    return this.meta;
  }

  withMeta(meta: MapLike | null): StructMap {
    return new StructMap(this.basis, this.fixed, this.extra, meta);
  }
}
