import type { Folded } from '../fold';
import { countUpTo } from '../history';
import { code, ordinal, say, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { cellGroups, type CellGroup } from './cells';
import { flowAt, type Flow } from './flow';
import { rowName } from './names';
import { isOpen, type Row } from './row';

/** One sequence at one step. */
export interface RowPicture {
  readonly id: number;
  readonly title: string;
  /** Tells apart rows that share a title. */
  readonly number: number | null;
  /** The name it is bound to, or else where it was made. */
  readonly detail: string;
  /** True when this step is about it. */
  readonly current: boolean;
  readonly groups: readonly CellGroup[];
  /** `working`: being realized. Null for a collection, and when the tail is in another row. */
  readonly tail: 'lazy' | 'working' | 'ended' | 'failed' | null;
  /** The sequence that the rest of this one is. */
  readonly continues: Sentence | null;
  readonly skipped: number;
  readonly flow: Flow | null;
  /** The call, or the printer, that is reading it. */
  readonly reader: Reader | null;
}

export interface Reader {
  readonly title: string;
  readonly detail: string;
  /** `waiting`, `got the second element`, `returns 3`. */
  readonly status: Sentence;
}

const MAX_ROWS = 8;
/** How far back to look for rows that were in use lately. */
const MAX_TOUCHES = 200;

export function rowsAt(index: TraceIndex, step: number, columns: number): Folded<RowPicture> {
  const { sequences } = index;
  const rank = (row: Row): number => sequences.ranks.get(row) ?? 0;
  const rows = chooseRows(index, step).sort((a, b) => rank(a) - rank(b));
  return {
    shown: rows.map((row) => rowPicture(index, step, row, columns)),
    hidden: sequences.countAt(step) - rows.length,
  };
}

function chooseRows(index: TraceIndex, step: number): Row[] {
  const chosen = new Set<Row>();
  for (const row of byRelevance(index, step)) {
    if (row.createdAt <= step && chosen.add(row).size === MAX_ROWS) break;
  }
  return [...chosen];
}

/** This step's row, both ends of the chain of demand, then whatever was used or made lately. */
function* byRelevance({ sequences, events }: TraceIndex, step: number): Generator<Row> {
  const innermost = sequences.demandAt(step);
  const current = sequences.rowOf(events[step]) ?? innermost?.row;
  if (current) yield current;
  if (innermost?.root) yield innermost.root.row;
  const [input] = current?.inputs ?? [];
  if (input) yield input;
  let demand = innermost;
  for (let depth = 0; demand && depth < MAX_ROWS; depth++, demand = demand.parent) yield demand.row;

  const touched = countUpTo(sequences.touches, step, (touch) => touch.step);
  for (let touch = touched - 1; touch >= Math.max(0, touched - MAX_TOUCHES); touch--) {
    const { row } = sequences.touches[touch];
    yield row;
    const [first] = row.inputs;
    if (first) yield first;
  }
  for (let made = sequences.countAt(step) - 1; made >= 0; made--) yield sequences.all[made];
}

function rowPicture(index: TraceIndex, step: number, row: Row, columns: number): RowPicture {
  const { name, skipped, tail, continues, demand, chunk, handed } = row.state.at(step);
  const event = index.events[step];
  const current = index.sequences.rowOf(event) === row;
  const read = current && event.kind === 'seq-read' && event.index !== null ? [event.index] : [];
  const working = tail === 'lazy' && isOpen(demand, step) && !chunk;
  return {
    id: row.id,
    title: row.title,
    number: row.number,
    detail: name ?? (row.helperOf === null ? lineText(row.line) : `in ${row.helperOf}`),
    current,
    groups: cellGroups(row, step, columns, handed?.step === step ? handed.indexes : read),
    tail: row.source || tail === 'elsewhere' ? null : working ? 'working' : tail,
    continues: continues && rowName(continues, step),
    skipped,
    flow: flowAt(index, step, row),
    reader: readerAt(index, step, row),
  };
}

function lineText(line: number | null): string {
  return line === null ? '' : `line ${line}`;
}

/** A reader stays in the picture to the end of its top-level form, so that rows hold still. */
function readerAt(index: TraceIndex, step: number, row: Row): Reader | null {
  const { reading, demand, tail, count } = row.state.at(step);
  if (!reading) return null;
  const waiting = isOpen(demand, step) && demand.step === reading.step;
  if (!waiting && reading.step < index.sequences.formStart.at(step)) return null;
  const { title, line, result } = reading;
  const status = (): Sentence => {
    if (result !== null) return say`returns ${code(result)}`;
    if (waiting || !demand) return say`waiting`;
    if (tail === 'failed') return say`gets the exception`;
    if (demand.index < count) return say`got the ${ordinal(demand.index)} element`;
    return tail === 'ended' ? say`reached the end` : say`goes on reading`;
  };
  return { title, detail: lineText(line), status: status() };
}
