import { javaClass, type JavaClass } from '../host/java-class';
import type { Primitive } from './array-class';
import { converted } from './primitives';
import type { MapLike, Seq, Value } from './value';
import { AbstractVector, type Vector } from './vector';

/** What `vector-of` makes: a vector that converts each item that it is given. */
export class PrimitiveVector extends AbstractVector {
  constructor(
    private readonly type: Primitive,
    private readonly items: Vector,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.core.Vec');
  }

  private over(items: Vector): PrimitiveVector {
    return new PrimitiveVector(this.type, items);
  }

  count(): number {
    return this.items.count();
  }

  at(index: number): Value {
    return this.items.at(index);
  }

  replace(index: number, item: Value): PrimitiveVector {
    return this.over(this.items.replace(index, converted(this.type, item)));
  }

  conj(item: Value): PrimitiveVector {
    return this.over(this.items.conj(converted(this.type, item)));
  }

  pop(): PrimitiveVector {
    return this.over(this.items.pop());
  }

  override seq(): Seq | null {
    return this.items.seq();
  }

  override empty(): PrimitiveVector {
    return this.over(this.items.empty() as Vector).withMeta(null);
  }

  override getMeta(): MapLike | null {
    return this.items.getMeta();
  }

  override withMeta(meta: MapLike | null): PrimitiveVector {
    return this.over(this.items.withMeta(meta));
  }
}
