import { javaClass, type JavaClass } from '../host/java-class';
import { AbstractMap } from './abstract-map';
import { hash } from './equality';
import { after, Branch, find, firstIn, Leaf, update, type Cursor, type Trie } from './hash-trie';
import { AbstractSeq, Cons, EMPTY_LIST } from './list';
import { TransientMap } from './transient';
import type { MapLike, Seq, Value } from './value';
import { MapEntry } from './vector';

class TrieSeq extends AbstractSeq {
  constructor(
    private readonly cursor: Cursor,
    private readonly root: Trie,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    const wide = this.root instanceof Branch && this.root.wide;
    return javaClass(
      wide
        ? 'clojure.lang.PersistentHashMap$ArrayNode$Seq'
        : 'clojure.lang.PersistentHashMap$NodeSeq',
    );
  }

  first(): Value {
    return new MapEntry(this.cursor.leaf.key, this.cursor.leaf.value);
  }

  next(): Seq | null {
    const cursor = after(this.cursor);
    return cursor === null ? null : new TrieSeq(cursor, this.root);
  }
}

/** A key that is there already stays. */
const leafAfter = (old: Leaf | null, code: number, key: Value, value: Value): Leaf =>
  old === null ? new Leaf(code, key, value) : new Leaf(old.hash, old.key, value);

export class HashMap extends AbstractMap {
  constructor(
    private readonly size: number,
    private readonly root: Trie | null,
    /** The entry for nil stands outside the trie, and comes first. */
    private readonly nilEntry: Leaf | null,
    private readonly meta: MapLike | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentHashMap');
  }

  private leafFor(key: Value, code: number): Leaf | null {
    return key === null ? this.nilEntry : find(this.root, code, key);
  }

  private swapping(key: Value, old: Leaf | null, leaf: Leaf | null): HashMap {
    const size = this.size + (old === null ? 1 : 0) - (leaf === null ? 1 : 0);
    return key === null
      ? new HashMap(size, this.root, leaf, this.meta)
      : new HashMap(
          size,
          update(this.root, (old ?? leaf)!.hash, old, leaf, null),
          this.nilEntry,
          this.meta,
        );
  }

  count(): number {
    return this.size;
  }

  seq(): Seq | null {
    const entries = this.root === null ? null : new TrieSeq(firstIn(this.root), this.root);
    if (this.nilEntry === null) return entries;
    return new Cons(new MapEntry(null, this.nilEntry.value), entries ?? EMPTY_LIST);
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const leaf = this.size === 0 ? null : this.leafFor(key, hash(key));
    return leaf === null ? notFound : leaf.value;
  }

  entryAt(key: Value): MapEntry | null {
    const leaf = this.size === 0 ? null : this.leafFor(key, hash(key));
    return leaf === null ? null : new MapEntry(leaf.key, leaf.value);
  }

  assoc(key: Value, value: Value): HashMap {
    const code = hash(key);
    const old = this.leafFor(key, code);
    if (old !== null && old.value === value) return this;
    return this.swapping(key, old, leafAfter(old, code, key, value));
  }

  dissoc(key: Value): HashMap {
    const code = hash(key);
    const old = this.leafFor(key, code);
    return old === null ? this : this.swapping(key, old, null);
  }

  override empty(): HashMap {
    return EMPTY_HASH_MAP.withMeta(this.meta);
  }

  override asTransient(): TransientMap {
    return new TransientHashMap(this.size, this.root, this.nilEntry);
  }

  getMeta(): MapLike | null {
    return this.meta;
  }

  withMeta(meta: MapLike | null): HashMap {
    return meta === this.meta ? this : new HashMap(this.size, this.root, this.nilEntry, meta);
  }
}

class TransientHashMap extends TransientMap {
  /** Marks the branches that are its own. */
  private readonly owner = {};

  constructor(
    protected size: number,
    private root: Trie | null,
    private nilEntry: Leaf | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentHashMap$TransientHashMap');
  }

  private leafFor(key: Value, code: number): Leaf | null {
    this.checkOpen();
    return key === null ? this.nilEntry : find(this.root, code, key);
  }

  private swap(key: Value, old: Leaf | null, leaf: Leaf | null): this {
    this.size += (old === null ? 1 : 0) - (leaf === null ? 1 : 0);
    if (key === null) this.nilEntry = leaf;
    else this.root = update(this.root, (old ?? leaf)!.hash, old, leaf, this.owner);
    return this;
  }

  lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const leaf = this.leafFor(key, hash(key));
    return leaf === null ? notFound : leaf.value;
  }

  put(key: Value, value: Value): this {
    const code = hash(key);
    const old = this.leafFor(key, code);
    return this.swap(key, old, leafAfter(old, code, key, value));
  }

  remove(key: Value): this {
    const code = hash(key);
    const old = this.leafFor(key, code);
    if (old === null) return this;
    // Of the keys with one hash, the last fills the gap.
    let last = old;
    while (last.collision !== null) last = last.collision;
    if (last !== old) this.swap(key, old, last);
    return this.swap(key, last, null);
  }

  protected freeze(): HashMap {
    return new HashMap(this.size, this.root, this.nilEntry, null);
  }
}

export const EMPTY_HASH_MAP = new HashMap(0, null, null, null);
