import { callMethod } from '../../host/class-table';
import { javaClass, type JavaClass } from '../../host/java-class';
import { restartable } from '../../machine/restart';
import { stepwise } from '../../machine/stepwise';
import { CHUNK_SIZE, ChunkedCons } from '../chunk';
import { LazySeq } from '../lazy-seq';
import { EMPTY_LIST } from '../list';
import { next, seq } from '../seq';
import { javaError, unsupported, type Throwable } from '../throwable';
import { isTruthy, Obj, type Seq, type Value } from '../value';

export function noSuchElement(): Throwable {
  return javaError('java.util.NoSuchElementException', null);
}

/** An `Iterator` or an `Enumeration`. Each method changes it only after all that may suspend. */
export abstract class JavaIterator extends Obj {
  constructor(private readonly className: string) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  abstract hasNext(): boolean;
  abstract next(): Value;

  remove(): void {
    throw unsupported();
  }
}

/** Iterates anything seqable, and realizes no cell before it is asked about it. */
export class SeqIterator extends JavaIterator {
  /** Whether the first of `items` has been handed out. */
  private taken = false;

  constructor(
    private items: Value,
    className = 'clojure.lang.SeqIterator',
  ) {
    super(className);
  }

  hasNext(): boolean {
    this.items = this.taken ? next(this.items) : seq(this.items);
    this.taken = false;
    return this.items !== null;
  }

  next(): Value {
    if (!stepwise(() => this.hasNext())) throw noSuchElement();
    const item = (this.items as Seq).first();
    this.taken = true;
    return item;
  }
}

/** Those of `java.util`'s own collections never suspend, and need no journal. */
function ask(iterator: Value, method: 'hasNext' | 'next'): Value {
  if (iterator instanceof JavaIterator && !(iterator instanceof SeqIterator))
    return iterator[method]();
  return stepwise(() => callMethod(method, iterator, []));
}

/** What is left of any `java.util.Iterator`, as a lazy seq that takes 32 items at a time. */
export function iteratorSeq(iterator: Value): Seq | null {
  return isTruthy(ask(iterator, 'hasNext')) ? new LazySeq(nextChunk, iterator) : null;
}

const nextChunk = restartable((iterator: Value): Value => {
  const items: Value[] = [];
  while (isTruthy(ask(iterator, 'hasNext')) && items.length < CHUNK_SIZE)
    items.push(ask(iterator, 'next'));
  return new ChunkedCons(items, 0, iteratorSeq(iterator) ?? EMPTY_LIST);
});
