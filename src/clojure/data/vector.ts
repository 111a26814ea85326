import { javaClass, type JavaClass } from '../host/java-class';
import { offTheRecord } from '../machine/restart';
import { isInteger, SmallInteger } from '../numbers/boxed';
import { intValue } from '../numbers/casts';
import { Chunk, ChunkedSeq } from './chunk';
import { compare, equiv } from './equality';
import { EMPTY_LIST } from './list';
import { IndexedSeq } from './seq';
import { Sequential } from './sequential';
import {
  arityError,
  badIndex,
  cast,
  illegalArgument,
  illegalState,
  indexOutOfBounds,
} from './throwable';
import type { MapLike, Seq, Value } from './value';

export function indexOf(key: Value): number | null {
  if (typeof key === 'number') return key | 0;
  if (key instanceof SmallInteger && key.width < 32) return null;
  return isInteger(key) ? intValue(key) : null;
}

export function requireIndex(key: Value): number {
  const index = indexOf(key);
  if (index === null) throw illegalArgument('Key must be integer');
  return index;
}

/** Whatever `vector?` accepts. */
export abstract class AbstractVector extends Sequential {
  declare private hash?: number;

  abstract override count(): number;
  /** `index` is in range. */
  abstract at(index: number): Value;
  /** `index` is in range. */
  abstract replace(index: number, item: Value): AbstractVector;
  abstract override conj(item: Value): AbstractVector;
  abstract override pop(): AbstractVector;

  private has(index: number | null): index is number {
    return index !== null && index >= 0 && index < this.count();
  }

  seq(): Seq | null {
    return IndexedSeq.over('clojure.lang.APersistentVector$Seq', this.count(), (i) => this.at(i));
  }

  override rseq(): Seq | null {
    const size = this.count();
    return IndexedSeq.over('clojure.lang.APersistentVector$RSeq', size, (i) =>
      this.at(size - 1 - i),
    );
  }

  override nth(index: number, notFound?: Value): Value {
    if (this.has(index)) return this.at(index);
    if (notFound === undefined) throw indexOutOfBounds().because(badIndex(index, this.count()));
    return notFound;
  }

  override lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const index = indexOf(key);
    return this.has(index) ? this.at(index) : notFound;
  }

  override contains(key: Value): boolean {
    return this.has(indexOf(key));
  }

  override entryAt(key: Value): Value {
    return this.contains(key) ? new MapEntry(key, this.lookup(key, null)) : null;
  }

  override assoc(key: Value, item: Value): AbstractVector {
    const index = requireIndex(key);
    if (this.has(index)) return this.replace(index, item);
    if (index === this.count()) return this.conj(item);
    throw indexOutOfBounds().because(badIndex(index, this.count()));
  }

  override peek(): Value {
    return this.nth(this.count() - 1, null);
  }

  override empty(): AbstractVector | null {
    return EMPTY_VECTOR.withMeta(this.getMeta?.() ?? null);
  }

  override invoke(...args: Value[]): Value {
    if (args.length !== 1) throw arityError(this.javaClass.name, args.length);
    return this.nth(requireIndex(args[0]));
  }

  override equiv(other: Value): boolean {
    if (!(other instanceof AbstractVector)) return super.equiv(other);
    const size = this.count();
    if (size !== other.count()) return false;
    for (let i = 0; i < size; i++) if (!equiv(this.at(i), other.at(i))) return false;
    return true;
  }

  override hasheq(): number {
    return this.hash ?? offTheRecord(() => (this.hash = super.hasheq()));
  }

  override compareTo(value: Value): number {
    const other = cast(value, AbstractVector, 'clojure.lang.IPersistentVector');
    let order = Math.sign(this.count() - other.count());
    for (let i = 0; order === 0 && i < this.count(); i++) order = compare(this.at(i), other.at(i));
    return order;
  }
}

/** A node of the trie: 32 items at the bottom level, and up to 32 nodes above it. */
type Branch = readonly unknown[];

const BITS = 5;
export const WIDTH = 32;
export const MASK = 31;

function withSlot<T>(slots: readonly T[], index: number, slot: T): T[] {
  const copy = slots.slice();
  copy[index] = slot;
  return copy;
}

function withLeaf(branch: Branch, shift: number, index: number, leaf: Branch): Branch {
  if (shift === 0) return leaf;
  const slot = (index >>> shift) & MASK;
  return withSlot(
    branch,
    slot,
    withLeaf((branch[slot] ?? []) as Branch, shift - BITS, index, leaf),
  );
}

/** `branch` without its last leaf. */
function withoutLeaf(branch: Branch, shift: number): Branch {
  const last = branch.length - 1;
  const child = shift === BITS ? [] : withoutLeaf(branch[last] as Branch, shift - BITS);
  return child.length === 0 ? branch.slice(0, last) : withSlot(branch, last, child);
}

/** A 32-way trie of full leaves, and a tail of 1 to 32 items. The leaves are its seq's chunks. */
export class Vector extends AbstractVector {
  constructor(
    private readonly size: number,
    private readonly shift: number,
    private readonly root: Branch,
    private readonly tail: readonly Value[],
    private readonly meta: MapLike | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentVector');
  }

  get tailStart(): number {
    return this.size - this.tail.length;
  }

  leafAt(index: number): readonly Value[] {
    if (index >= this.tailStart) return this.tail;
    let branch = this.root;
    for (let shift = this.shift; shift > 0; shift -= BITS)
      branch = branch[(index >>> shift) & MASK] as Branch;
    return branch as readonly Value[];
  }

  count(): number {
    return this.size;
  }

  at(index: number): Value {
    return this.leafAt(index)[index & MASK];
  }

  replace(index: number, item: Value): Vector {
    const leaf = withSlot(this.leafAt(index), index & MASK, item);
    return index >= this.tailStart
      ? new Vector(this.size, this.shift, this.root, leaf, this.meta)
      : new Vector(
          this.size,
          this.shift,
          withLeaf(this.root, this.shift, index, leaf),
          this.tail,
          this.meta,
        );
  }

  conj(item: Value): Vector {
    if (this.tail.length === WIDTH) return this.withNewTail([item]);
    const tail = this.tail.slice();
    tail.push(item);
    return new Vector(this.size + 1, this.shift, this.root, tail, this.meta);
  }

  /** Moves the full tail into the trie. */
  withNewTail(tail: readonly Value[]): Vector {
    if (this.size === 0) return vectorOf(tail);
    const full = this.tailStart === 2 ** (this.shift + BITS);
    const shift = full ? this.shift + BITS : this.shift;
    const root = withLeaf(full ? [this.root] : this.root, shift, this.tailStart, this.tail);
    return new Vector(this.size + tail.length, shift, root, tail, this.meta);
  }

  pop(): Vector {
    if (this.size === 0) throw illegalState("Can't pop empty vector");
    if (this.tail.length > 1 || this.size === 1) {
      return new Vector(this.size - 1, this.shift, this.root, this.tail.slice(0, -1), this.meta);
    }
    return this.withoutTail();
  }

  /** The items before the tail. */
  withoutTail(): Vector {
    const size = this.tailStart;
    if (size === 0) return EMPTY_VECTOR;
    const tail = this.leafAt(size - 1);
    const root = withoutLeaf(this.root, this.shift);
    return this.shift > BITS && root.length === 1
      ? new Vector(size, this.shift - BITS, root[0] as Branch, tail, this.meta)
      : new Vector(size, this.shift, root, tail, this.meta);
  }

  override seq(): Seq | null {
    return this.size === 0 ? null : new VectorSeq(this, this.leafAt(0), 0);
  }

  override getMeta(): MapLike | null {
    return this.meta;
  }

  override withMeta(meta: MapLike | null): Vector {
    return meta === this.meta
      ? this
      : new Vector(this.size, this.shift, this.root, this.tail, meta);
  }
}

const NO_LEAVES: Branch = [];
export const EMPTY_VECTOR = new Vector(0, BITS, NO_LEAVES, [], null);

/** Takes `items` over: the caller must not change the array afterwards. */
export function vectorOf(items: readonly Value[]): Vector {
  if (items.length <= WIDTH) return new Vector(items.length, BITS, NO_LEAVES, items, null);
  let built = vectorOf(items.slice(0, WIDTH));
  for (let i = WIDTH; i < items.length; i += WIDTH)
    built = built.withNewTail(items.slice(i, i + WIDTH));
  return built;
}

export function vector(...items: Value[]): Vector {
  return vectorOf(items);
}

class VectorSeq extends ChunkedSeq {
  constructor(
    private readonly source: Vector,
    private readonly leaf: readonly Value[],
    private readonly index: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentVector$ChunkedSeq');
  }

  private from(index: number): Seq | null {
    if (index >= this.source.count()) return null;
    return new VectorSeq(this.source, index & MASK ? this.leaf : this.source.leafAt(index), index);
  }

  first(): Value {
    return this.leaf[this.index & MASK];
  }

  next(): Seq | null {
    return this.from(this.index + 1);
  }

  override count(): number {
    return this.source.count() - this.index;
  }

  chunkFirst(): Chunk {
    return new Chunk(this.leaf, this.index & MASK);
  }

  chunkRest(): Seq {
    return this.from((this.index | MASK) + 1) ?? EMPTY_LIST;
  }
}

export class MapEntry extends AbstractVector {
  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.MapEntry');
  }

  count(): number {
    return 2;
  }

  at(index: number): Value {
    return index === 0 ? this.key : this.value;
  }

  replace(index: number, item: Value): Vector {
    return vector(this.key, this.value).replace(index, item);
  }

  conj(item: Value): Vector {
    return vector(this.key, this.value, item);
  }

  pop(): Vector {
    return vector(this.key);
  }

  override seq(): Seq | null {
    return vector(this.key, this.value).seq();
  }

  override empty(): null {
    return null;
  }
}
