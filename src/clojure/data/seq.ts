/** The seq abstraction over any value. All of these may realize a cell, and so may suspend. */
import { classOf } from '../host/class-of';
import { javaClass, type JavaClass } from '../host/java-class';
import { Char } from './char';
import { AbstractSeq, Cons, EMPTY_LIST } from './list';
import { illegalArgument, wrongType } from './throwable';
import { isSeq, type Seq, type Value } from './value';

/** An unchunked seq over anything with a length and items by index. */
export class IndexedSeq extends AbstractSeq {
  private constructor(
    private readonly className: string,
    private readonly itemAt: (index: number) => Value,
    private readonly index: number,
    private readonly end: number,
  ) {
    super();
  }

  static over(className: string, length: number, itemAt: (index: number) => Value): Seq | null {
    return length === 0 ? null : new IndexedSeq(className, itemAt, 0, length);
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  first(): Value {
    return this.itemAt(this.index);
  }

  next(): Seq | null {
    const index = this.index + 1;
    if (index >= this.end) return null;
    const following = new IndexedSeq(this.className, this.itemAt, index, this.end);
    if (this.meta && this.className === 'clojure.lang.StringSeq') following.meta = this.meta;
    return following;
  }

  override count(): number {
    return this.end - this.index;
  }
}

export function arraySeq(items: readonly Value[], className = 'clojure.lang.ArraySeq'): Seq | null {
  return IndexedSeq.over(className, items.length, (index) => items[index]);
}

export function seq(value: Value): Seq | null {
  if (typeof value === 'object') {
    if (value === null) return null;
    if (value.seq !== undefined) return value.seq();
  }
  return seqOfOther(value);
}

function seqOfOther(value: NonNullable<Value>): Seq | null {
  if (typeof value !== 'string') {
    throw illegalArgument(`Don't know how to create ISeq from: ${classOf(value).name}`).because(
      wrongType(value, 'clojure.lang.ISeq'),
    );
  }
  return IndexedSeq.over('clojure.lang.StringSeq', value.length, (i) =>
    Char.of(value.charCodeAt(i)),
  );
}

export function first(value: Value): Value {
  const cell = isSeq(value) ? value : seq(value);
  return cell === null ? null : cell.first();
}

export function next(value: Value): Seq | null {
  const cell = isSeq(value) ? value : seq(value);
  return cell === null ? null : cell.next();
}

export function rest(value: Value): Seq {
  const cell = isSeq(value) ? value : seq(value);
  return cell === null ? EMPTY_LIST : cell.rest();
}

export function cons(item: Value, tail: Value): Seq {
  if (tail === null) return EMPTY_LIST.conj(item);
  return new Cons(item, isSeq(tail) ? tail : (seq(tail) ?? EMPTY_LIST));
}

export function toArray(value: Value): Value[] {
  const items: Value[] = [];
  for (let cell = seq(value); cell !== null; cell = cell.next()) items.push(cell.first());
  return items;
}
