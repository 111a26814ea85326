import { isInstance } from '../host/class-of';
import { javaClass, type JavaClass } from '../host/java-class';
import { isNumber } from '../numbers/boxed';
import { str } from '../runtime/print-settings';
import { AbstractMap, EntryPartSeq } from './abstract-map';
import { nilOrder, orderOf, type Order } from './comparator';
import { AbstractSeq } from './list';
import { find, insert, opposite, outermost, remove, replace, seek } from './red-black-tree';
import type { Node, Side, Trail, Tree } from './red-black-tree';
import { AbstractSet } from './set';
import { javaError, Throwable } from './throwable';
import type { MapLike, Seq, Value } from './value';
import { MapEntry } from './vector';

/** On the JVM the nodes themselves are the entries, and their classes show in errors. */
const NODE_CLASSES = [
  'clojure.lang.PersistentTreeMap$BlackVal',
  'clojure.lang.PersistentTreeMap$RedVal',
  'clojure.lang.PersistentTreeMap$BlackBranchVal',
  'clojure.lang.PersistentTreeMap$RedBranchVal',
];

class TreeEntry extends MapEntry {
  constructor(private readonly node: Node) {
    super(node.key, node.value);
  }

  override get javaClass(): JavaClass {
    const { red, left, right } = this.node;
    return javaClass(NODE_CLASSES[(red ? 1 : 0) + (left || right ? 2 : 0)]);
  }
}

class TreeSeq extends AbstractSeq {
  private constructor(
    private readonly trail: Trail,
    private readonly from: Side,
  ) {
    super();
  }

  static of(trail: Trail | null, from: Side): Seq | null {
    return trail === null ? null : new TreeSeq(trail, from);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentTreeMap$Seq');
  }

  first(): Value {
    return new TreeEntry(this.trail.node);
  }

  next(): Seq | null {
    const { trail, from } = this;
    return TreeSeq.of(outermost(trail.node[opposite(from)], from, trail.up), from);
  }
}

function checkComparable(key: Value): void {
  if (key === null || isNumber(key) || isInstance(javaClass('java.lang.Comparable'), key)) return;
  const message = `Default comparator requires nil, Number, or Comparable: ${str(key)}`;
  throw javaError('java.lang.ClassCastException', message);
}

export class SortedMap extends AbstractMap {
  private constructor(
    /** Nil stands for `compare`. */
    readonly comparator: Value,
    readonly order: Order,
    private readonly root: Tree,
    private readonly size: number,
    private readonly meta: MapLike | null,
  ) {
    super();
  }

  static by(comparator: Value, order = orderOf(comparator)): SortedMap {
    return new SortedMap(comparator, order, null, 0, null);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentTreeMap');
  }

  private over(root: Tree, size: number, meta = this.meta): SortedMap {
    return new SortedMap(this.comparator, this.order, root, size, meta);
  }

  count(): number {
    return this.size;
  }

  /** The entries in either direction, from `start` on if that is given. */
  walk(ascending: boolean, start?: Value): Seq | null {
    const from = ascending ? 'left' : 'right';
    return TreeSeq.of(
      start === undefined ? outermost(this.root, from) : seek(this.root, from, start, this.order),
      from,
    );
  }

  seq(): Seq | null {
    return this.walk(true);
  }

  override rseq(): Seq | null {
    return this.walk(false);
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const node = find(this.root, key, this.order);
    return node === null ? notFound : node.value;
  }

  entryAt(key: Value): MapEntry | null {
    const node = find(this.root, key, this.order);
    return node === null ? null : new TreeEntry(node);
  }

  assoc(key: Value, value: Value): SortedMap {
    const entry = { key, value };
    const { root, found } = insert(this.root, entry, this.order);
    // Anything compares with nil, so only with no other key there can an unfit one get this far.
    if (this.size < 2 && this.comparator === null && this.order !== nilOrder) checkComparable(key);
    if (found === null) return this.over(root, this.size + 1);
    return found.value === value ? this : this.over(replace(root, entry, this.order), this.size);
  }

  dissoc(key: Value): SortedMap {
    const root = remove(this.root, key, this.order);
    return root === this.root ? this : this.over(root, this.size - 1);
  }

  override empty(): SortedMap {
    return this.over(null, 0);
  }

  override equiv(other: Value): boolean {
    return unlessIncomparable(() => super.equiv(other));
  }

  getMeta(): MapLike | null {
    return this.meta;
  }

  withMeta(meta: MapLike | null): SortedMap {
    return meta === this.meta ? this : this.over(this.root, this.size, meta);
  }
}

export class SortedSet extends AbstractSet {
  declare readonly members: SortedMap;

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentTreeSet');
  }

  protected over(members: AbstractMap, meta: MapLike | null): SortedSet {
    return new SortedSet(members, meta);
  }

  /** The members in either direction, from `start` on if that is given. */
  walk(ascending: boolean, start?: Value): Seq | null {
    return EntryPartSeq.of(this.members.walk(ascending, start), 'key');
  }

  override rseq(): Seq | null {
    return this.walk(false);
  }

  override equiv(other: Value): boolean {
    return unlessIncomparable(() => super.equiv(other));
  }
}

/** A sorted collection does not equal one whose keys it cannot compare with its own. */
function unlessIncomparable(test: () => boolean): boolean {
  try {
    return test();
  } catch (thrown) {
    if (thrown instanceof Throwable && thrown.javaClass.name === 'java.lang.ClassCastException')
      return false;
    throw thrown;
  }
}
