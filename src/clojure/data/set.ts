import { javaClass, type JavaClass } from '../host/java-class';
import { checkLookupArity, lookUpIn } from '../machine/call';
import { offTheRecord } from '../machine/restart';
import { EntryPartSeq, unorderedHash, type AbstractMap } from './abstract-map';
import { javaHashCode } from './equality';
import { EMPTY_HASH_MAP } from './hash-map';
import { toArray } from './seq';
import { Obj, type MapLike, type Seq, type Value } from './value';

/** A set is a map from each member to itself. */
export abstract class AbstractSet extends Obj {
  declare private hash?: number;

  constructor(
    readonly members: AbstractMap,
    protected readonly meta: MapLike | null,
  ) {
    super();
  }

  /** Another set of this class. */
  protected abstract over(members: AbstractMap, meta: MapLike | null): AbstractSet;

  override seq(): Seq | null {
    return EntryPartSeq.of(this.members.seq(), 'key');
  }

  override count(): number {
    return this.members.count();
  }

  override contains(item: Value): boolean {
    return this.members.contains(item);
  }

  override lookup<Missing>(item: Value, notFound: Missing): Value | Missing {
    return this.members.lookup(item, notFound);
  }

  override conj(item: Value): AbstractSet {
    return this.contains(item) ? this : this.over(this.members.assoc(item, item), this.meta);
  }

  override disjoin(item: Value): AbstractSet {
    return this.contains(item) ? this.over(this.members.dissoc(item), this.meta) : this;
  }

  override empty(): AbstractSet {
    return this.over(this.members.empty!() as AbstractMap, this.meta);
  }

  override getMeta(): MapLike | null {
    return this.meta;
  }

  override withMeta(meta: MapLike | null): AbstractSet {
    return meta === this.meta ? this : this.over(this.members, meta);
  }

  override invoke(...args: Value[]): Value {
    checkLookupArity(this, args);
    return lookUpIn(this, args[0], args[1] ?? null);
  }

  override equiv(other: Value): boolean {
    return (
      other instanceof AbstractSet &&
      other.count() === this.count() &&
      toArray(other).every((item) => this.contains(item))
    );
  }

  override hasheq(): number {
    return this.hash ?? offTheRecord(() => (this.hash = unorderedHash(this)));
  }

  override hashCode(): number {
    return toArray(this).reduce<number>((code, item) => (code + javaHashCode(item)) | 0, 0);
  }
}

export class HashSet extends AbstractSet {
  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentHashSet');
  }

  protected over(members: AbstractMap, meta: MapLike | null): HashSet {
    return new HashSet(members, meta);
  }
}

export const EMPTY_SET = new HashSet(EMPTY_HASH_MAP, null);

export function setOf(items: readonly Value[]): AbstractSet {
  return items.reduce<AbstractSet>((set, item) => set.conj(item), EMPTY_SET);
}
