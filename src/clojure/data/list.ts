import { javaClass, type JavaClass } from '../host/java-class';
import { Sequential } from './sequential';
import { illegalState } from './throwable';
import type { MapLike, Seq, Value } from './value';

/** The base of every seq. Few have metadata, so only those carry the field. */
export abstract class AbstractSeq extends Sequential implements Seq {
  declare meta?: MapLike | null;

  abstract first(): Value;
  abstract next(): Seq | null;

  override get isSeq(): boolean {
    return true;
  }

  seq(): Seq | null {
    return this;
  }

  rest(): Seq {
    return this.next() ?? EMPTY_LIST;
  }

  override conj(item: Value): Seq {
    return new Cons(item, this);
  }

  override empty(): Seq {
    return EMPTY_LIST;
  }

  override getMeta(): MapLike | null {
    return this.meta ?? null;
  }

  override withMeta(meta: MapLike | null): this {
    if (meta === this.getMeta()) return this;
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { meta });
  }
}

export class Cons extends AbstractSeq {
  constructor(
    readonly head: Value,
    readonly tail: Seq,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Cons');
  }

  first(): Value {
    return this.head;
  }

  next(): Seq | null {
    return this.tail.seq();
  }

  override rest(): Seq {
    return this.tail;
  }
}

/** A list that knows its length; `size` 0 is the empty list. */
export class List extends AbstractSeq {
  constructor(
    private readonly head: Value,
    private readonly tail: List | null,
    private readonly size: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(
      this.size === 0 ? 'clojure.lang.PersistentList$EmptyList' : 'clojure.lang.PersistentList',
    );
  }

  first(): Value {
    return this.head;
  }

  next(): List | null {
    return this.tail;
  }

  override seq(): Seq | null {
    return this.size === 0 ? null : this;
  }

  override rest(): Seq {
    return this.size === 0 ? this : (this.tail ?? EMPTY_LIST);
  }

  override count(): number {
    return this.size;
  }

  override conj(item: Value): List {
    const longer = new List(item, this.size === 0 ? null : this, this.size + 1);
    if (this.meta) longer.meta = this.meta;
    return longer;
  }

  override empty(): List {
    return EMPTY_LIST.withMeta(this.getMeta());
  }

  override peek(): Value {
    return this.head;
  }

  override pop(): List {
    if (this.size === 0) throw illegalState("Can't pop empty list");
    return this.tail ?? this.empty();
  }
}

export const EMPTY_LIST = new List(null, null, 0);

export function listOf(items: readonly Value[]): List {
  return items.reduceRight<List>((tail, item) => tail.conj(item), EMPTY_LIST);
}

export function list(...items: Value[]): List {
  return listOf(items);
}
