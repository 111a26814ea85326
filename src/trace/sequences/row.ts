import type { Consumer } from '../events';
import type { History } from '../history';

/** One sequence through the whole trace: a lazy one, or a collection that feeds one. */
export interface Row {
  readonly id: number;
  readonly fn: string;
  /** What a learner would call it: its function, or for a bare `lazy-seq` the function around it. */
  readonly title: string;
  readonly line: number | null;
  readonly createdAt: number;
  /** Set for a collection that needs no realizing. `count` is null when it is endless. */
  readonly source: { readonly count: number | null; readonly chunked: boolean } | null;
  /** The rows that it was given or has asked for elements. */
  readonly inputs: Set<Row>;
  /** By index, the last value that each position was given. */
  readonly cells: Cell[];
  readonly state: History<RowState>;
}

export interface Cell {
  readonly value: string;
  readonly step: number;
  readonly chunk: Chunk | null;
  /** What the position held in an earlier attempt, which an exception undid. */
  readonly earlier: Cell | undefined;
}

export interface Chunk {
  /** The index of its first element, and how many inputs it was handed. */
  readonly start: number;
  readonly size: number;
  /** True when it leaves inputs out, so that `size` says nothing of its elements. */
  filters: boolean;
}

export interface RowState {
  readonly name: string | null;
  /** Elements made so far, those of an unfinished or a failed chunk included. */
  readonly count: number;
  readonly skipped: number;
  /** The chunk being worked through, or lost to an exception, and its inputs seen so far. */
  readonly chunk: Chunk | null;
  readonly seen: number;
  /** What follows the last element. A row is the sequence that carries on from there. */
  readonly tail: 'lazy' | 'ended' | 'failed' | Row;
  /** The open request for its next element. */
  readonly demand: Demand | null;
  /** For a source: the stretch that was last handed out. */
  readonly handed: Handout | null;
}

export interface Handout {
  readonly to: Row;
  readonly start: number;
  readonly size: number;
  readonly chunked: boolean;
  /** The element that `to` last worked on, and the step at which it did. */
  readonly index: number | null;
  readonly step: number;
}

/** A request for an unrealized element. The open ones of a thread form a stack. */
export interface Demand {
  readonly row: Row;
  readonly index: number;
  readonly by: Consumer;
  readonly step: number;
  readonly line: number | null;
  /** The request whose work made this one, and the bottom of the stack. */
  readonly parent: Demand | null;
  readonly root: Demand | null;
  /** An open request on the same row, when a sequence asks for itself. */
  readonly shadowed: Demand | null;
}

export function cellAt(row: Row, index: number, step: number): Cell | undefined {
  let cell: Cell | undefined = row.cells[index];
  while (cell && cell.step > step) cell = cell.earlier;
  return cell;
}
