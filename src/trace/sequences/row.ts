import type { Consumer } from './events';
import type { History } from '../history';

/** One sequence through the whole trace: a lazy one, or a collection that feeds one. */
export interface Row {
  readonly id: number;
  readonly fn: string;
  /** What a learner would call it: its function, or for a bare `lazy-seq` the function around it. */
  readonly title: string;
  /** Tells apart rows that share a title. */
  number: number | null;
  readonly helperOf: string | null;
  readonly line: number | null;
  readonly createdAt: number;
  /** Set for a collection that needs no realizing. */
  readonly source: { readonly count: number | 'endless' | 'unknown' } | null;
  /** The rows that it was given, has asked for elements, or continues as. */
  readonly inputs: Set<Row>;
  /** By index, the last value that each position was given. */
  readonly cells: Cell[];
  readonly state: History<RowState>;
}

export interface Cell {
  readonly value: string;
  readonly step: number;
  readonly chunk: Chunk | null;
  /** What the position held before: in an attempt that an exception undid, or before a `cons`. */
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
  /** The index of the element that was last made, wanted or used. */
  readonly focus: number;
  readonly skipped: number;
  /** The chunk being worked through, or lost to an exception, and its inputs seen so far. */
  readonly chunk: Chunk | null;
  readonly seen: number;
  /** What follows the last element. `elsewhere`: look at the row that it `continues` as. */
  readonly tail: 'lazy' | 'ended' | 'failed' | 'elsewhere';
  readonly continues: Row | null;
  /** True once realizing it has thrown. */
  readonly threw: boolean;
  /** The latest request for an element. It may have been answered. */
  readonly demand: Demand | null;
  /** What another row last took from it. */
  readonly handed: Handout | null;
  readonly reading: Reading | null;
}

export interface Handout {
  readonly to: Row;
  readonly step: number;
  /** The elements that `to` works on at `step`. There are two when it reads this row twice over. */
  readonly indexes: readonly number[];
  readonly chunk: { readonly start: number; readonly end: number } | null;
}

/** The call, or the printer, that last read a row. */
export interface Reading {
  readonly title: string;
  readonly line: number | null;
  readonly step: number;
  /** Null until it returns. */
  readonly result: string | null;
}

/** A request for an unrealized element. The open ones of a thread form a stack. */
export interface Demand {
  readonly row: Row;
  readonly index: number;
  readonly by: Consumer;
  readonly step: number;
  answeredAt: number | null;
  /** The request whose work made this one, and the bottom of the stack. */
  readonly parent: Demand | null;
  readonly root: Demand | null;
  /** True when `parent` is the same request, put to a row that continues as this one. */
  readonly forwarded: boolean;
}

export function isOpen(demand: Demand | null, step: number): demand is Demand {
  return demand !== null && (demand.answeredAt === null || demand.answeredAt > step);
}

export function setCell(row: Row, index: number, cell: Omit<Cell, 'earlier'>): void {
  row.cells[index] = { ...cell, earlier: row.cells[index] };
}

export function cellAt(row: Row, index: number, step: number): Cell | undefined {
  let cell: Cell | undefined = row.cells[index];
  while (cell && cell.step > step) cell = cell.earlier;
  return cell;
}

export const UNTOUCHED: RowState = {
  name: null,
  count: 0,
  focus: 0,
  skipped: 0,
  chunk: null,
  seen: 0,
  tail: 'lazy',
  continues: null,
  threw: false,
  demand: null,
  handed: null,
  reading: null,
};
