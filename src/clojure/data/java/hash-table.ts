import { javaEquals, javaHashCode } from '../equality';
import type { Value } from '../value';
import { JavaEntry, JavaMap } from './map';

const LOAD_FACTOR = 0.75;

/** `HashMap` and its kin. The number of buckets is kept only for the order that it gives the entries. */
export class HashTable extends JavaMap {
  private readonly byHash = new Map<number, JavaEntry[]>();
  /** Each entry, oldest first, with its hash. */
  private readonly hashes = new Map<JavaEntry, number>();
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
    const entries = [...this.hashes];
    if (!this.keepsOrder) entries.sort(([, a], [, b]) => bucket(a) - bucket(b));
    return entries.map(([entry]) => entry);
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

  put(key: Value, value: Value): Value | undefined {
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
    if (this.count() + (this.concurrent ? 1 : 0) > this.buckets * LOAD_FACTOR) this.buckets *= 2;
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
