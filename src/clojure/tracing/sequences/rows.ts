import type { SequencePosition } from '../../../trace/sequences/events';
import type { SourceRange } from '../../../trace/source-range';
import { ChunkedCons } from '../../data/chunk';
import { Cons } from '../../data/list';
import { isObj, type Obj, type Value } from '../../data/value';
import type { Debt } from './needs';

/** One lazy sequence as the user thinks of it: all the cells that follow from one call. */
export interface Row {
  readonly id: number;
  readonly fn: string;
  readonly within: string | null;
  readonly range: SourceRange;
  /** The form that computes each element, where the call has one. */
  readonly work: SourceRange;
  readonly sources: readonly SequencePosition[];
  /** The row whose cell was running when this one was made. */
  readonly parentId: number | null;
  /** The nearest hand-written `lazy-seq` among its parent, that row's parent and so on. */
  readonly generator: Row | null;
  /** How many elements it has so far, and how many of those `cons` has put in front. */
  length: number;
  prepended: number;
  /** How many leading elements the program has needed so far. Asking for the end counts as one more. */
  needed: number;
  /** What it read for elements that nobody has needed yet, in order. */
  readonly debts: Debt[];
  /** The form whose value it is: `range`, or the outermost `cons` written around that. */
  whole: SourceRange;
  named: boolean;
  /** True once it has turned out to be a macro's scaffolding, which is not shown. */
  withdrawn: boolean;
}

export interface Position {
  readonly row: Row;
  readonly index: number;
}

/** How many cells of a chain of `cons` are looked through. */
export const MAX_CHAIN = 64;

/** Which row each live cell belongs to. It holds no cell, so it retains no head. */
export class RowTable {
  /** Indexes leave out what was prepended. A chunk is known by its array, as its seqs come and go. */
  private readonly positions = new WeakMap<object, Position>();
  /** Cells made by a recursive `lazy-seq`, expected to become the tail of the row that made them. */
  private readonly reserved = new WeakSet<Obj>();
  private ids = 0;

  nextId(): number {
    return this.ids++;
  }

  /** A chunk that is passed on unchanged, as by `concat`, stays with the row that made it. */
  place(cell: Obj, row: Row, index: number): void {
    const position = { row, index: index - row.prepended };
    if (!(cell instanceof ChunkedCons)) this.positions.set(cell, position);
    else if (!this.positions.has(cell.items)) {
      this.positions.set(cell.items, { row, index: position.index - cell.offset });
    }
  }

  reserve(cell: Obj): void {
    this.reserved.add(cell);
  }

  isTaken(cell: Value): boolean {
    return isObj(cell) && (this.reserved.has(cell) || this.positionOf(cell) !== null);
  }

  positionOf(cell: Value): Position | null {
    if (!isObj(cell)) return null;
    const chunked = cell instanceof ChunkedCons;
    const found = this.positions.get(chunked ? cell.items : cell);
    if (found === undefined || found.row.withdrawn) return null;
    if (chunked && this.positions.get(cell.tail)?.row !== found.row) return null;
    const { row, index } = found;
    return { row, index: index + row.prepended + (chunked ? cell.offset : 0) };
  }

  /** The position of the first of a chunk's `items`, also when another sequence has passed them on. */
  positionOfChunk(items: readonly Value[]): Position | null {
    const found = this.positions.get(items);
    return found ? { row: found.row, index: found.index + found.row.prepended } : null;
  }

  /** As `positionOf`, but looks past cells that were consed in front, which count backwards. */
  positionBehind(value: Value): Position | null {
    let passed = 0;
    for (let cells = 0; cells < MAX_CHAIN; cells++) {
      const position = this.positionOf(value);
      if (position !== null) return { row: position.row, index: position.index - passed };
      if (!(value instanceof Cons || value instanceof ChunkedCons)) break;
      passed += value instanceof Cons ? 1 : value.items.length - value.offset;
      value = value.tail;
    }
    return null;
  }
}
