import type { Way } from '../../../trace/sequences/transducers/events';
import type { Throwable } from '../../data/throwable';
import type { Fn, Obj, Value } from '../../data/value';

/** One use of a transducer: its stages from first to last, and then the function that they feed. */
export interface Process {
  readonly stages: Stage[];
}

export interface Stage {
  readonly process: Process;
  /** The library's name for it, and its transducer. Null for any other reducing function. */
  readonly name: string | null;
  readonly made: Fn | null;
  /** The full name of its reducing function. */
  readonly owner: string;
}

export interface TransducerObserver {
  /** The library has made a transducer of one stage. */
  made(xform: Fn): void;
  /** `process` is about to be fed from `coll`. One that the program feeds by hand is not announced. */
  start(process: Process, way: Way, coll: Value): void;
  /** A stage gets an item (and a seq of more, from several inputs), or none when it is to complete. */
  enter(stage: Stage, items: readonly Value[]): void;
  leave(stage: Stage, result: Value): void;
  fail(stage: Stage, error: Throwable): void;
}

export interface SequenceObserver {
  readonly transducers: TransducerObserver;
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
  /** Both at once, for the first item of `cell`, which the body itself does not look at. */
  passOver(cell: Value): void;
  /** From inside a cell's body: its element has the items of `group`, and the next starts `stride` inputs on. */
  grouped(group: Value, stride: number): void;
  /** From inside a cell's body: it is a level of a `for`; it moves an outer binding on to `value`. */
  level(): void;
  outerInput(value: Value): void;
  /** From inside a cell's body: it opens a chunk for `size` inputs (if `gathers`, outputs); it adds an element. */
  chunkStart(size: number, gathers?: boolean): void;
  chunkAppend(value: Value): void;
}
