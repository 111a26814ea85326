import { AbstractMap, unorderedHash } from '../data/abstract-map';
import { EMPTY_MAP } from '../data/array-map';
import { equiv, javaEquals } from '../data/equality';
import { Sym, type Keyword } from '../data/names';
import { toArray } from '../data/seq';
import { unsupported } from '../data/throwable';
import type { Fn, MapLike, Seq, Value } from '../data/value';
import { MapEntry, vectorOf } from '../data/vector';
import { offTheRecord } from '../machine/restart';
import type { DefinedType, Instance } from './instance';

/** What the instances of one `defrecord` share. */
export interface RecordShape {
  readonly type: DefinedType;
  readonly keys: readonly Keyword[];
  /** Casts a value to the primitive type of a field, if that has one. */
  readonly coerce: (value: Value, index: number) => Value;
}

/** An instance of a `defrecord`. Each has a subclass, to which its interfaces add methods. */
export class RecordInstance extends AbstractMap implements Instance {
  declare private cachedHash?: number;

  constructor(
    private readonly shape: RecordShape,
    readonly fields: Value[],
    /** The entries beyond the fields; never empty. */
    private readonly extras: AbstractMap | null,
    private readonly metadata: MapLike | null,
  ) {
    super();
  }

  get javaClass(): DefinedType {
    return this.shape.type;
  }

  get methods(): readonly Fn[] {
    return this.shape.type.methods;
  }

  override get isRecord(): boolean {
    return true;
  }

  /** Another record of this class. */
  copy(fields: Value[], extras: AbstractMap | null, meta = this.metadata): RecordInstance {
    const Own = this.constructor as typeof RecordInstance;
    return new Own(
      this.shape,
      fields,
      extras === null || extras.count() === 0 ? null : extras,
      meta,
    );
  }

  private indexOf(key: Value): number {
    return (this.shape.keys as readonly Value[]).indexOf(key);
  }

  count(): number {
    return this.fields.length + (this.extras?.count() ?? 0);
  }

  seq(): Seq | null {
    const entries = this.shape.keys.map((key, i) => new MapEntry(key, this.fields[i]));
    return vectorOf([...entries, ...toArray(this.extras)]).seq();
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const index = this.indexOf(key);
    if (index >= 0) return this.fields[index];
    return this.extras === null ? notFound : this.extras.lookup(key, notFound);
  }

  entryAt(key: Value): MapEntry | null {
    const value = this.lookup(key, undefined);
    return value === undefined ? null : new MapEntry(key, value);
  }

  assoc(key: Value, value: Value): RecordInstance {
    const index = this.indexOf(key);
    if (index < 0) return this.copy(this.fields, (this.extras ?? EMPTY_MAP).assoc(key, value));
    const fields = this.fields.slice();
    fields[index] = this.shape.coerce(value, index);
    return this.copy(fields, this.extras);
  }

  /** Without one of its fields it is a plain map. */
  dissoc(key: Value): AbstractMap {
    if (this.indexOf(key) < 0) return this.copy(this.fields, this.extras?.dissoc(key) ?? null);
    return EMPTY_MAP.conj(this).withMeta(this.metadata).dissoc(key);
  }

  override empty(): never {
    throw unsupported(`Can't create empty: ${this.javaClass.name}`);
  }

  getMeta(): MapLike | null {
    return this.metadata;
  }

  withMeta(meta: MapLike | null): RecordInstance {
    return this.copy(this.fields, this.extras, meta);
  }

  override equiv(other: Value): boolean {
    return (
      other instanceof RecordInstance &&
      other.shape === this.shape &&
      this.fields.every((field, i) => equiv(field, other.fields[i])) &&
      equiv(this.extras, other.extras)
    );
  }

  /** To Java it is a map like any other. */
  override equals(other: Value): boolean {
    if (!(other instanceof AbstractMap) || other.count() !== this.count()) return false;
    return (toArray(this) as MapEntry[]).every(({ key, value }) => {
      const theirs = other.lookup(key, undefined);
      return theirs !== undefined && javaEquals(value, theirs);
    });
  }

  override hasheq(): number {
    return (
      this.cachedHash ??
      offTheRecord(
        () => (this.cachedHash = new Sym(null, this.javaClass.name).hasheq() ^ unorderedHash(this)),
      )
    );
  }
}
