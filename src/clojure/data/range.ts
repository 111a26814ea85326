import { javaClass, type JavaClass } from '../host/java-class';
import { tick } from '../machine/cpu';
import { add, greater, less, numbersEqual } from '../numbers/arithmetic';
import { isLong } from '../numbers/boxed';
import { Chunk, CHUNK_SIZE, ChunkedSeq } from './chunk';
import { Repeat } from './endless';
import { EMPTY_LIST } from './list';
import { Overflow } from '../numbers/tower';
import type { Seq, Value } from './value';

/** A non-empty range of small longs. */
export class LongRange extends ChunkedSeq {
  constructor(
    readonly start: number,
    readonly step: number,
    private readonly size: number,
    /** How many items of the current chunk are left: `next` does not move the boundaries. */
    private readonly inChunk = CHUNK_SIZE,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.LongRange');
  }

  first(): Value {
    return this.start;
  }

  next(): Seq | null {
    tick();
    if (this.size === 1) return null;
    return new LongRange(
      this.start + this.step,
      this.step,
      this.size - 1,
      this.inChunk - 1 || CHUNK_SIZE,
    );
  }

  override count(): number {
    return this.size;
  }

  chunkFirst(): Chunk {
    const items: Value[] = [];
    const length = Math.min(this.inChunk, this.size);
    for (let i = 0; i < length; i++) items.push(this.start + i * this.step);
    return new Chunk(items);
  }

  chunkRest(): Seq {
    if (this.size <= this.inChunk) return EMPTY_LIST;
    return new LongRange(
      this.start + this.inChunk * this.step,
      this.step,
      this.size - this.inChunk,
    );
  }
}

/** A non-empty range of any numbers, each made by adding `step` to the one before. */
export class NumberRange extends ChunkedSeq {
  constructor(
    private readonly start: Value,
    private readonly end: Value,
    private readonly step: Value,
    private readonly inChunk = CHUNK_SIZE,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    const longs = isLong(this.start) && isLong(this.end) && isLong(this.step);
    return javaClass(longs ? 'clojure.lang.LongRange' : 'clojure.lang.Range');
  }

  first(): Value {
    return this.start;
  }

  private following(): NumberRange | null {
    const start = add(this.start, this.step, Overflow.promotes);
    if (!(greater(this.step, 0) ? less : greater)(start, this.end)) return null;
    return new NumberRange(start, this.end, this.step, this.inChunk - 1 || CHUNK_SIZE);
  }

  next(): Seq | null {
    tick();
    return this.following();
  }

  private split(): [Value[], NumberRange | null] {
    const items = [this.start];
    let cell = this.following();
    for (; cell !== null && items.length < this.inChunk; cell = cell.following())
      items.push(cell.start);
    return [items, cell];
  }

  chunkFirst(): Chunk {
    return new Chunk(this.split()[0]);
  }

  chunkRest(): Seq {
    return this.split()[1] ?? EMPTY_LIST;
  }
}

export function range(start: Value, end: Value, step: Value): Seq {
  if (numbersEqual(start, end)) return EMPTY_LIST;
  if (numbersEqual(step, 0)) return new Repeat(start, Infinity);
  if (greater(step, 0) !== less(start, end)) return EMPTY_LIST;
  if (typeof start === 'number' && typeof end === 'number' && typeof step === 'number') {
    if (Number.isSafeInteger(end - start))
      return new LongRange(start, step, Math.ceil((end - start) / step));
  }
  return new NumberRange(start, end, step);
}
