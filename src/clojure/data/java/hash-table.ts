import { javaEquals, javaHashCode } from '../equality';
import type { Value } from '../value';
import { JavaEntry, JavaMap } from './map';

const LOAD_FACTOR = 0.75;

/** `HashMap` and its kin. The number of buckets is kept only for the order that it gives the entries. */
export class HashTable extends JavaMap {
  private readonly byHash = new Map<number, JavaEntry[]>();
  /** Each entry, oldest first, with its hash. */
  private readonly hashes = new Map<JavaEntry, number>();
  /** Those that `compute` and its kin added, which Java puts at the front of their bucket. */
  private readonly computed = new WeakSet<JavaEntry>();
  private buckets = 1;
  private readonly keepsOrder = this.className.includes('Linked');
  /** For a `LinkedHashMap`: whether using an entry makes it the newest. */
  accessOrder = false;

  constructor(className: string, capacity = 16) {
    super(className);
    while (this.buckets < capacity) this.buckets *= 2;
  }

  count(): number {
    return this.hashes.size;
  }

  toArray(): JavaEntry[] {
    const bucket = (hash: number): number => (hash ^ (hash >>> 16)) & (this.buckets - 1);
    if (this.keepsOrder) return [...this.hashes.keys()];
    const rank = (entry: JavaEntry, age: number): number =>
      this.computed.has(entry) ? -1 - age : age;
    return Array.from(this.hashes, ([entry, hash], age) => ({
      entry,
      bucket: bucket(hash),
      rank: rank(entry, age),
    }))
      .sort((a, b) => a.bucket - b.bucket || a.rank - b.rank)
      .map(({ entry }) => entry);
  }

  private findIn(hash: number, key: Value): JavaEntry | null {
    this.checkItem(key);
    return this.byHash.get(hash)?.find((entry) => javaEquals(key, entry.key)) ?? null;
  }

  find(key: Value): JavaEntry | null {
    return this.findIn(javaHashCode(key), key);
  }

  private used(entry: JavaEntry): Value {
    const hash = this.hashes.get(entry)!;
    if (this.accessOrder && this.hashes.delete(entry)) this.hashes.set(entry, hash);
    return entry.value;
  }

  override lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const entry = this.find(key);
    return entry === null ? notFound : this.used(entry);
  }

  put(key: Value, value: Value, computed = false): Value | undefined {
    this.checkWritable();
    this.checkItem(value);
    const hash = javaHashCode(key);
    const found = this.findIn(hash, key);
    if (found !== null) {
      const old = this.used(found);
      found.value = value;
      return old;
    }
    const type = this.keepsOrder ? 'java.util.LinkedHashMap$Entry' : 'java.util.HashMap$Node';
    const entry = new JavaEntry(type, key, value);
    this.byHash.set(hash, [...(this.byHash.get(hash) ?? []), entry]);
    this.hashes.set(entry, hash);
    if (computed && !this.concurrent) this.computed.add(entry);
    // A concurrent map grows one entry sooner, and a computed entry counts one entry later.
    const load = this.count() + (this.concurrent ? 1 : computed ? -1 : 0);
    if (load > this.buckets * LOAD_FACTOR) this.buckets *= 2;
    this.changes++;
    return undefined;
  }

  remove(key: Value): Value | undefined {
    this.checkWritable();
    const hash = javaHashCode(key);
    const entry = this.findIn(hash, key);
    if (entry === null) return undefined;
    const others = this.byHash.get(hash)!.filter((other) => other !== entry);
    if (others.length > 0) this.byHash.set(hash, others);
    else this.byHash.delete(hash);
    this.hashes.delete(entry);
    this.changes++;
    return entry.value;
  }

  clear(): void {
    this.checkWritable();
    this.byHash.clear();
    this.hashes.clear();
    this.changes++;
  }
}
