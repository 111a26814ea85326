import { javaClass, type JavaClass } from '../host/java-class';
import { lookUpIn } from '../machine/call';
import { offTheRecord } from '../machine/restart';
import { EntryPartSeq, unorderedHash, type AbstractMap } from './abstract-map';
import { implementing, javaHashCode } from './equality';
import { EMPTY_HASH_MAP } from './hash-map';
import { toArray } from './seq';
import { arityError } from './throwable';
import { Transient, type TransientMap } from './transient';
import { Obj, type MapLike, type Seq, type Value } from './value';

/** Whether `other` is a `java.util.Set` with the same members as `set`. */
export function sameMembers(set: Obj, other: Value): boolean {
  return (
    implementing(other, 'java.util.Set') &&
    other.count?.() === set.count!() &&
    toArray(other).every((item) => set.contains!(item))
  );
}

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
    if (args.length !== 1) throw arityError(this.javaClass.name, args.length);
    return lookUpIn(this, args[0], null);
  }

  override equiv(other: Value): boolean {
    return sameMembers(this, other);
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

  override asTransient(): TransientSet {
    return new TransientSet(this.members.asTransient!() as TransientMap);
  }
}

export class TransientSet extends Transient {
  constructor(private readonly members: TransientMap) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentHashSet$TransientHashSet');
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

  add(item: Value): this {
    // As on the JVM, an equal member stays in the seq, but a lookup now finds `item`.
    this.members.put(item, item);
    return this;
  }

  remove(item: Value): this {
    this.members.remove(item);
    return this;
  }

  persistent(): HashSet {
    return new HashSet(this.members.persistent(), null);
  }
}

export const EMPTY_SET = new HashSet(EMPTY_HASH_MAP, null);

export function setOf(items: readonly Value[]): AbstractSet {
  return items
    .reduce<TransientSet>((set, item) => set.add(item), EMPTY_SET.asTransient())
    .persistent();
}
