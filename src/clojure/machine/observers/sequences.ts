import type { Throwable } from '../../data/throwable';
import type { Obj, Value } from '../../data/value';

export interface SequenceObserver {
  /** The library function `owner` has made the lazy seq `value` with `fn`, for its own use. */
  helper(owner: string, fn: string, value: Value): void;
  /** Someone looks at a lazy cell, realized or not; or reads or walks past one item of a chunk. */
  cellRead(cell: Obj): void;
  chunkRead(items: readonly Value[], offset: number): void;
  /** The body of a lazy cell begins, and then returns or throws. */
  cellStart(cell: Obj): void;
  cellDone(cell: Obj, result: Value): void;
  cellFail(cell: Obj, error: Throwable): void;
  /** `next` follows `cell` although no body returned it, as in `iterate`. */
  cellLinked(cell: Obj, next: Obj): void;
  /** From inside a cell's body: it works on this input (one from each source); it leaves that input out. */
  input(value: Value): void;
  skip(): void;
  /** From inside a cell's body: it opens a chunk for `size` inputs; it adds an element. */
  chunkStart(size: number): void;
  chunkAppend(value: Value): void;
}
