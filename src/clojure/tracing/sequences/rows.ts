import type { SequencePosition } from '../../../trace/sequences/events';
import type { SourceRange } from '../../../trace/source-range';
import { ChunkedCons } from '../../data/chunk';
import { Cons } from '../../data/list';
import { isObj, type Obj, type Value } from '../../data/value';
import type { Place } from '../../machine/place';
import type { Debt } from './needs';

/** One lazy sequence as the user thinks of it: all the cells that follow from one call. */
export interface Row {
  readonly id: number;
  readonly fn: string;
  readonly within: string | null;
  /** The call that made it; for an `inherited` row, the form that is reading it. */
  range: SourceRange;
  /** The form that computes each element, where the call has one. */
  work: SourceRange;
  readonly sources: readonly SequencePosition[];
  /** The row whose cell was running when this one was made. */
  readonly parentId: number | null;
  /** The nearest hand-written `lazy-seq` among its parent, that row's parent and so on. */
  readonly generator: Row | null;
  /** How many inputs it has left out. */
  skipped: number;
  /** How many calls of its function lie around it, itself included. */
  readonly depth: number;
  /** True when the set-up code made it. */
  inherited: boolean;
  /** How many of its elements have been told before the cell that holds them is returned. */
  ahead: number;
  /** How many elements it has so far, and how many of those `cons` has put in front. */
  length: number;
  prepended: number;
  /** How many leading elements the program has needed so far. Asking for the end counts as one more. */
  needed: number;
  /** For a `take`: how many elements it can ask for. */
  limit?: number;
  /** What it read for elements that nobody has needed yet, in order. */
  readonly debts: Debt[];
  /** For the `map` in a `mapcat`: where each part starts in the row that joins them, while that is known. */
  parts: { joinedBy: Row | null; readonly starts: number[] } | null;
  /** The form whose value it is: `range`, or the outermost `cons` written around that. */
  whole: SourceRange;
  named: boolean;
  /** True once it has turned out to be a macro's scaffolding, which is not shown. */
  withdrawn: boolean;
}

export function newRow(id: number, fields: Pick<Row, 'fn' | 'range'> & Partial<Row>): Row {
  const { range } = fields;
  const origin = { within: null, sources: [], parentId: null, generator: null, depth: 1 };
  const progress = {
    length: 0,
    ahead: 0,
    skipped: 0,
    prepended: 0,
    needed: 0,
    debts: [],
    parts: null,
  };
  const flags = { inherited: false, named: false, withdrawn: false };
  return { id, work: range, whole: range, ...origin, ...progress, ...flags, ...fields };
}

export function isHandWritten({ fn }: Row): boolean {
  return fn === 'lazy-seq' || fn === 'lazy-cat';
}

/** A lazy seq made in the body of `owner`, and expected to become the rest of it. */
export interface Reservation {
  readonly place: Place;
  readonly owner: Row;
  /** What the recursive call that made it was given, if that is known. */
  readonly argument: string | null;
  /** Previews of what `cons` has put in front of it. */
  readonly items: string[];
  /** Whether it gets a row if it does not become that rest. A macro's scaffolding does not. */
  shown: boolean;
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
  private readonly reserved = new WeakMap<Obj, Reservation>();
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

  reserve(cell: Obj, reservation: Reservation): void {
    this.reserved.set(cell, reservation);
  }

  reservationOf(cell: Value): Reservation | undefined {
    return isObj(cell) ? this.reserved.get(cell) : undefined;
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
