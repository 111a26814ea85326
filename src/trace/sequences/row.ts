import type { Consumer } from './events';
import { amend, type History } from '../history';
import type { Process } from './transducers/process';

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
  /** Set when it got its row after it was made. `depth` counts the calls of its function around it. */
  readonly late: 'setup' | 'recursion' | null;
  readonly depth: number;
  /** How many of its leading elements the program needed in the end. */
  readonly needed: number;
  /** True for a `for` with several bindings, whose elements do not come from its source one by one. */
  nested: boolean;
  /** Set for the run of a transducer, which has no cells. */
  readonly process: Process | null;
  /** The calls that read it only to feed a transducer, whose own row shows them. */
  readonly feeders: Set<string>;
  /** In order: the inputs that it left out, and the steps at which anything happens to it. */
  readonly leftOut: string[];
  readonly steps: number[];
  /** Set for a collection that needs no realizing. */
  readonly source: { readonly count: number | 'endless' | 'unknown' } | null;
  /** The rows that it was given, has asked for elements, or continues as. */
  readonly inputs: Set<Row>;
  /** The lazy sequences that its own body has made. */
  readonly made: Row[];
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
  /** The cell of another row that this one only passes on. */
  readonly original?: Cell;
  /** True when it was computed and the program never needed it. */
  readonly unused?: boolean;
  /** Its preview as the lazy seqs inside it are realized. */
  revisions?: History<string>;
  /** When another row first took it, and which rows left it out. */
  takenAt?: number;
  drops?: { readonly by: Row; readonly step: number }[];
}

export interface Chunk {
  /** The index of its first element, and how many inputs it was handed. */
  readonly start: number;
  readonly size: number;
  /** True when it leaves inputs out, so that `size` says nothing of its elements. */
  filters: boolean;
  /** True when `size` is only the most that it may hold, as for `sequence`. */
  readonly gathers?: boolean;
  endedAt?: number;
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
  /** Added to an index of its own, this gives the index in that row. */
  readonly shift: number;
  /** True once realizing it has thrown. */
  readonly threw: boolean;
  /** The latest request for an element. It may have been answered. */
  readonly demand: Demand | null;
  /** What another row last took from it. */
  readonly handed: Handout | null;
  /** The row that it last took from. */
  readonly took: Row | null;
  readonly reading: Reading | null;
}

export interface Handout {
  readonly to: Row;
  readonly step: number;
  /** The elements that `to` works on at `step`. There are two when it reads this row twice over. */
  readonly indexes: readonly number[];
  readonly chunk: { readonly start: number; readonly end: number } | null;
  /** True when nothing had to be realized for it. */
  readonly cached: boolean;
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

/** Changes some of a row's state from `step` on. */
export function change(row: Row, step: number, fields: Partial<RowState>): void {
  amend(row.state, step, fields);
  if (row.steps.at(-1) !== step) row.steps.push(step);
}

export function valueAt(cell: Cell, step: number): string {
  const { revisions } = cell.revisions ? cell : (cell.original ?? cell);
  return revisions?.at(step) ?? cell.value;
}

/** The fields of a cell that passes `cell` on. */
export function passedOn(cell: Cell | undefined): Pick<Cell, 'original' | 'unused'> {
  return { original: cell?.original ?? cell, unused: cell?.unused };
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
  shift: 0,
  threw: false,
  demand: null,
  handed: null,
  took: null,
  reading: null,
};
