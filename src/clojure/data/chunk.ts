import { javaClass, type JavaClass } from '../host/java-class';
import { cpu } from '../machine/cpu';
import { AbstractSeq } from './list';
import { indexOutOfBounds, javaError, nullPointer } from './throwable';
import { Obj, type Seq, type Value } from './value';

export const CHUNK_SIZE = 32;

/** The part of `items` from `offset` on. */
export class Chunk extends Obj {
  constructor(
    readonly items: readonly Value[],
    readonly offset = 0,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.ArrayChunk');
  }

  override count(): number {
    return this.items.length - this.offset;
  }

  item(index: number): Value {
    if (cpu.observer !== null) cpu.observer.sequences.chunkRead(this.items, this.offset + index);
    return this.items[this.offset + index];
  }

  override nth(index: number, notFound?: Value): Value {
    if (index >= 0 && index < this.count()) return this.item(index);
    if (notFound === undefined) throw indexOutOfBounds();
    return notFound;
  }
}

export class ChunkBuffer extends Obj {
  private readonly items: Value[] = [];
  private open = true;

  constructor(private readonly capacity: number) {
    super();
    if (capacity < 0) throw javaError('java.lang.NegativeArraySizeException', String(capacity));
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.ChunkBuffer');
  }

  override count(): number {
    return this.items.length;
  }

  add(item: Value): void {
    if (!this.open) throw nullPointer('Cannot store to object array because "this.buffer" is null');
    const { length } = this.items;
    if (length === this.capacity) {
      const message = `Index ${length} out of bounds for length ${length}`;
      throw javaError('java.lang.ArrayIndexOutOfBoundsException', message);
    }
    this.items.push(item);
  }

  /** Hands the items over, so nothing can be added afterwards. */
  close(): Chunk {
    this.open = false;
    return new Chunk(this.items);
  }
}

/** A seq that can hand over a run of realized items at once. */
export abstract class ChunkedSeq extends AbstractSeq {
  abstract chunkFirst(): Chunk;
  abstract chunkRest(): Seq;
}

export class ChunkedCons extends ChunkedSeq {
  constructor(
    readonly items: readonly Value[],
    readonly offset: number,
    readonly tail: Seq,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.ChunkedCons');
  }

  first(): Value {
    this.tell();
    // An iterator that threw and is asked again can leave an empty chunk, which reads as one nil.
    return this.items[this.offset] ?? null;
  }

  next(): Seq | null {
    return this.rest().seq();
  }

  override rest(): Seq {
    this.tell();
    const offset = this.offset + 1;
    return offset < this.items.length ? new ChunkedCons(this.items, offset, this.tail) : this.tail;
  }

  chunkFirst(): Chunk {
    return new Chunk(this.items, this.offset);
  }

  chunkRest(): Seq {
    return this.tail;
  }

  private tell(): void {
    if (cpu.observer !== null) cpu.observer.sequences.chunkRead(this.items, this.offset);
  }
}
