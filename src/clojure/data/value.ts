import type { JavaClass } from '../host/java-class';

/**
 * A Clojure value. `undefined` never is one.
 *
 * - `null` is nil; booleans and strings stand for themselves.
 * - `number` is a long within ±(2^53 - 1), never -0. `bigint` is any other long.
 * - A JavaScript function is a Clojure `fn`.
 * - All else, doubles and characters included, is an `Obj`.
 */
export type Value = null | boolean | number | bigint | string | Fn | Obj;

export interface Fn {
  (...args: Value[]): Value;
  /** Absent only on glue that the runtime makes for itself. */
  info?: FnInfo;
  meta?: MapLike | null;
}

/** What all closures of one `fn` form share. */
export interface FnInfo {
  /** As arity errors give it: `user/total`, `user/eval12/fn--13`. */
  readonly name: string;
  /** For a compiled function: how many parameters each of its fixed arities has. */
  readonly counts?: readonly number[];
  /** For a compiled variadic function: how many parameters stand before the `&`. */
  readonly required?: number;
  /** For a variadic native: takes all arguments in one array, which no stack limits. */
  readonly applyAll?: (args: Value[]) => Value;
  javaClass?: JavaClass;
}

/** Stand-ins for addresses: a scramble of the order in which one run first asked for each. */
export class Identities {
  private readonly known = new WeakMap<object, number>();
  private issued = 0;

  of(object: object): number {
    let id = this.known.get(object);
    if (id === undefined) {
      id = (Math.imul(++this.issued, 0x9e3779b1) >>> 2) | 0x10000000;
      this.known.set(object, id);
    }
    return id;
  }
}

let identities = new Identities();

export function switchIdentities(to: Identities): void {
  identities = to;
}

export function identityHash(object: object): number {
  return identities.of(object);
}

/**
 * The root of every value that is not a JavaScript primitive or function.
 *
 * The optional methods are Clojure's interfaces: a class has the ones that its JVM twin has, and the
 * functions of `access.ts` dispatch on their presence. They add nothing to an instance.
 */
export abstract class Obj {
  abstract get javaClass(): JavaClass;

  /** Clojure's `=`. */
  equiv(other: Value): boolean {
    return this === other;
  }

  /** Clojure's `hash`. */
  hasheq(): number {
    return this.hashCode();
  }

  /** Java's `equals`. */
  equals(other: Value): boolean {
    return this.equiv(other);
  }

  /** Java's `hashCode`. */
  hashCode(): number {
    return identityHash(this);
  }

  /** Java's `toString`. Without it, a collection prints readably and all else as `Class@1b2c`. */
  toText?(): string;
  compareTo?(other: Value): number;
  /** Makes the value callable. It must be resumable: see `lookUpIn`. */
  invoke?(...args: Value[]): Value;
  /** What `apply` calls in place of `invoke`. It too must be resumable. */
  applyTo?(args: Seq | null): Value;

  getMeta?(): MapLike | null;
  withMeta?(meta: MapLike | null): Obj;

  seq?(): Seq | null;
  /** Only where it takes constant time. */
  count?(): number;
  conj?(item: Value): Obj;
  empty?(): Obj | null;
  /** `notFound` is returned for an index out of range; without it, that throws. */
  nth?(index: number, notFound?: Value): Value;
  lookup?<Missing>(key: Value, notFound: Missing): Value | Missing;
  /** For a value to which a default of nil is not the same as none. `lookup` takes nil as none. */
  lookupOrNil?(key: Value): Value;
  contains?(key: Value): boolean;
  /** The map entry for `key`, or nil. */
  entryAt?(key: Value): Value;
  assoc?(key: Value, value: Value): Obj;
  dissoc?(key: Value): Obj;
  disjoin?(key: Value): Obj;
  peek?(): Value;
  pop?(): Obj;
  rseq?(): Seq | null;
  asTransient?(): Obj;

  /** `IReduceInit`, and `IReduce` without `init`. Unlike the methods above, it must be resumable. */
  reduce?(fn: Value, init?: Value): Value;

  /** Prints a value that has a syntax of its own, such as `#uuid "..."`. */
  printTo?(
    printer: { write(text: string): void; print(value: Value): void },
    readably: boolean,
  ): void;

  /** `IDeref`. With a time-out in milliseconds, `IBlockingDeref`. */
  deref?(): Value;
  derefWithin?(ms: number, otherwise: Value): Value;
  /** `IPending`. */
  isRealized?(): boolean;
  /** What a reference shows when printed. It never blocks and runs nothing. */
  inspect?(): { status: 'ready' | 'pending' | 'failed'; value: Value };

  /** True for lists, vectors, seqs and queues, which are `=` item by item. */
  get sequential(): boolean {
    return false;
  }

  /** True for those that implement `Seq`. */
  get isSeq(): boolean {
    return false;
  }

  /** True for the maps that `defrecord` makes, which are `=` to no plain map. */
  get isRecord(): boolean {
    return false;
  }
}

/** Clojure's `ISeq`. */
export interface Seq extends Obj {
  first(): Value;
  /** The seq after the first item, or nil. It realizes that seq's first cell. */
  next(): Seq | null;
  /** The seq after the first item, possibly empty. It realizes no more than `first` does. */
  rest(): Seq;
  seq(): Seq | null;
}

/** What every persistent map has, records included. */
export interface MapLike extends Obj {
  seq(): Seq | null;
  count(): number;
  conj(item: Value): MapLike;
  lookup<Missing>(key: Value, notFound: Missing): Value | Missing;
  contains(key: Value): boolean;
  assoc(key: Value, value: Value): MapLike;
  dissoc(key: Value): MapLike;
  /** Visits the entries in seq order. */
  forEach(visit: (key: Value, value: Value) => void): void;
}

export function isTruthy(value: Value): boolean {
  return value !== null && value !== false;
}

export function isObj(value: Value | undefined): value is Obj {
  return typeof value === 'object' && value !== null;
}

export function isSeq(value: Value): value is Seq {
  return isObj(value) && value.isSeq;
}
