import { javaClass, type JavaClass } from '../host/java-class';
import type { Sameness } from './equality';
import { IndexedSeq } from './seq';
import { Sequential } from './sequential';
import { isObj, type MapLike, type Seq, type Value } from './value';
import { EMPTY_VECTOR, type Vector } from './vector';

/** First in, first out. Items leave `front` from `start` on; when it runs out, `rear` takes its place. */
export class Queue extends Sequential {
  constructor(
    private readonly front: Vector,
    private readonly start: number,
    private readonly rear: Vector,
    private readonly meta: MapLike | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentQueue');
  }

  private at(index: number): Value {
    const inFront = this.front.count() - this.start;
    return index < inFront ? this.front.at(this.start + index) : this.rear.at(index - inFront);
  }

  override count(): number {
    return this.front.count() - this.start + this.rear.count();
  }

  seq(): Seq | null {
    return IndexedSeq.over('clojure.lang.PersistentQueue$Seq', this.count(), (i) => this.at(i));
  }

  /** Unlike a list, it equals none of Java's. */
  protected override matches(other: Value, same: Sameness): boolean {
    return isObj(other) && other.sequential && super.matches(other, same);
  }

  override conj(item: Value): Queue {
    return this.count() === 0
      ? new Queue(EMPTY_VECTOR.conj(item), 0, EMPTY_VECTOR, this.meta)
      : new Queue(this.front, this.start, this.rear.conj(item), this.meta);
  }

  override peek(): Value {
    return this.count() === 0 ? null : this.at(0);
  }

  override pop(): Queue {
    return this.start + 1 < this.front.count()
      ? new Queue(this.front, this.start + 1, this.rear, this.meta)
      : new Queue(this.rear, 0, EMPTY_VECTOR, this.meta);
  }

  override empty(): Queue {
    return EMPTY_QUEUE.withMeta(this.meta);
  }

  override getMeta(): MapLike | null {
    return this.meta;
  }

  override withMeta(meta: MapLike | null): Queue {
    return meta === this.meta ? this : new Queue(this.front, this.start, this.rear, meta);
  }
}

export const EMPTY_QUEUE = new Queue(EMPTY_VECTOR, 0, EMPTY_VECTOR, null);
