import { javaClass, type JavaClass } from '../host/java-class';
import { tick } from '../machine/cpu';
import {
  add,
  greater,
  greaterOrEqual,
  less,
  lessOrEqual,
  numbersEqual,
} from '../numbers/arithmetic';
import { isLong } from '../numbers/boxed';
import { Chunk, CHUNK_SIZE, ChunkedSeq } from './chunk';
import { Repeat } from './endless';
import { EMPTY_LIST } from './list';
import { Overflow } from '../numbers/tower';
import type { Seq, Value } from './value';

class LongChunk extends Chunk {
  override get javaClass(): JavaClass {
    return javaClass('clojure.lang.LongRange$LongChunk');
  }
}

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
    return new LongChunk(items);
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
    protected readonly start: Value,
    protected readonly end: Value,
    protected readonly step: Value,
    private readonly inChunk = CHUNK_SIZE,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Range');
  }

  first(): Value {
    return this.start;
  }

  private following(): NumberRange | null {
    const start = add(this.start, this.step, Overflow.promotes);
    if ((greater(this.step, 0) ? greaterOrEqual : lessOrEqual)(start, this.end)) return null;
    const Same = this.constructor as typeof NumberRange;
    return new Same(start, this.end, this.step, this.inChunk - 1 || CHUNK_SIZE);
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

/** A range of longs that are too large for `LongRange`. */
class WideRange extends NumberRange {
  override get javaClass(): JavaClass {
    return javaClass('clojure.lang.LongRange');
  }

  override count(): number {
    const [start, end, step] = [this.start, this.end, this.step].map((n) => BigInt(n as bigint));
    return Number((end - start + step - (step > 0n ? 1n : -1n)) / step);
  }
}

export function range(start: Value, end: Value, step: Value): Seq {
  const backward = greater(step, 0) ? greater(start, end) : less(step, 0) && less(start, end);
  if (backward || numbersEqual(start, end)) return EMPTY_LIST;
  if (numbersEqual(step, 0)) return new Repeat(start, Infinity);
  if (typeof start === 'number' && typeof end === 'number' && typeof step === 'number') {
    if (Number.isSafeInteger(end - start))
      return new LongRange(start, step, Math.ceil((end - start) / step));
  }
  const longs = isLong(start) && isLong(end) && isLong(step);
  return new (longs ? WideRange : NumberRange)(start, end, step);
}

export function rangeTo(end: Value): Seq {
  return greater(end, 0) ? range(0, end, 1) : EMPTY_LIST;
}
