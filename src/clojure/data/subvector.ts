import { javaClass, type JavaClass } from '../host/java-class';
import { indexOutOfBounds } from './throwable';
import type { MapLike, Value } from './value';
import { AbstractVector, EMPTY_VECTOR } from './vector';

/** A non-empty window on another vector. Its seq is not chunked. */
class Subvector extends AbstractVector {
  constructor(
    readonly whole: AbstractVector,
    readonly start: number,
    private readonly end: number,
    private readonly meta: MapLike | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.APersistentVector$SubVector');
  }

  count(): number {
    return this.end - this.start;
  }

  at(index: number): Value {
    return this.whole.at(this.start + index);
  }

  replace(index: number, item: Value): Subvector {
    return new Subvector(
      this.whole.replace(this.start + index, item),
      this.start,
      this.end,
      this.meta,
    );
  }

  conj(item: Value): Subvector {
    return new Subvector(this.whole.assoc(this.end, item), this.start, this.end + 1, this.meta);
  }

  pop(): AbstractVector {
    return this.count() === 1
      ? EMPTY_VECTOR
      : new Subvector(this.whole, this.start, this.end - 1, this.meta);
  }

  override getMeta(): MapLike | null {
    return this.meta;
  }

  override withMeta(meta: MapLike | null): Subvector {
    return new Subvector(this.whole, this.start, this.end, meta);
  }
}

export function subvector(whole: AbstractVector, start: number, end: number): AbstractVector {
  if (start < 0 || end < start || end > whole.count()) throw indexOutOfBounds();
  if (start === end) return EMPTY_VECTOR;
  return whole instanceof Subvector
    ? new Subvector(whole.whole, whole.start + start, whole.start + end, null)
    : new Subvector(whole, start, end, null);
}
