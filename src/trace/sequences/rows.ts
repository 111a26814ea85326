import type { Folded } from '../fold';
import { countUpTo } from '../history';
import { code, ordinal, say, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { cellGroups, type CellGroup, type Reads } from './cells';
import { flowAt, type Flow } from './flow';
import { chunkEndAfter, neighbours, realizedAfter } from './moves';
import { rowName } from './names';
import { cellAt, isOpen, type Row } from './row';
import { stageTable, type StageTable } from './transducers/table';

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
  /** True when someone is waiting for an element of it. */
  readonly wanted: boolean;
  readonly groups: readonly CellGroup[];
  /** Stands in place of the cells for a transducer. */
  readonly stages: StageTable | null;
  /** `working`: being realized. Null for a collection, and when the tail is in another row. */
  readonly tail: 'lazy' | 'working' | 'ended' | 'failed' | null;
  /** The sequence that the rest of this one is. */
  readonly continues: Sentence | null;
  /** How many inputs it has left out, and the last few of them. */
  readonly skipped: number;
  readonly leftOut: readonly string[];
  /** How many of the elements that it has computed nothing will need. */
  readonly unused: number;
  /** Its nearest other steps, and the one that realizes its tail. */
  readonly moves: Readonly<Record<'earlier' | 'later' | 'tail', number | null>>;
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

export interface RowsPicture extends Folded<RowPicture> {
  /** Null until the run has begun a chunk. Its `end` is null between chunks. */
  readonly chunk: { readonly end: number | null } | null;
}

const MAX_ROWS = 8;
const MAX_LEFT_OUT = 4;
/** How far back to look for rows that were in use lately. */
const MAX_TOUCHES = 200;

export function rowsAt(index: TraceIndex, step: number, columns: number): RowsPicture {
  const { sequences } = index;
  const rank = (row: Row): number => sequences.ranks.get(row) ?? 0;
  const rows = chooseRows(index, step).sort((a, b) => rank(a) - rank(b));
  return {
    shown: rows.map((row) => rowPicture(index, step, row, columns)),
    hidden: sequences.countAt(step) - rows.length,
    chunk: sequences.firstChunkAt <= step ? { end: chunkEndAfter(index, step) } : null,
  };
}

function chooseRows(index: TraceIndex, step: number): Row[] {
  const chosen = new Set<Row>();
  let room = MAX_ROWS;
  for (const row of byRelevance(index, step)) {
    if (row.createdAt > step || chosen.has(row)) continue;
    chosen.add(row);
    room -= 1 + (row.process?.stages.length ?? 0) / 2;
    if (room <= 0) break;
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
  const { name, skipped, tail, continues, demand, chunk, count, shift } = row.state.at(step);
  const { process } = row;
  const wanted = isOpen(demand, step);
  const working = tail === 'lazy' && wanted && !chunk;
  const last = tail === 'failed' ? undefined : cellAt(row, count - 1, step);
  const from =
    tail === 'elsewhere' && count + shift > 0 ? `, from its ${ordinal(count + shift)} element` : '';
  const queued = chunk ? null : realizedAfter(row, count, step);
  return {
    id: row.id,
    title: row.title,
    number: row.number,
    detail: detailOf(row, name),
    current: index.sequences.rowOf(index.events[step]) === row,
    wanted,
    groups: process
      ? []
      : cellGroups(row, step, columns, readsAt(index, step, row), focusAt(index, step, row)),
    stages: process && stageTable(process, step, columns),
    tail: row.source || process || tail === 'elsewhere' ? null : working ? 'working' : tail,
    continues: continues && say`${rowName(continues, step)}${from}`,
    skipped,
    leftOut: row.leftOut.slice(Math.max(0, skipped - MAX_LEFT_OUT), skipped),
    unused: last?.unused && !last.original ? count - row.needed : 0,
    moves: { ...neighbours(row, step), tail: queued },
    flow: flowAt(index, step, row),
    reader: process ? resultAt(row, step) : readerAt(index, step, row),
  };
}

function detailOf(row: Row, name: string | null): string {
  if (row.late === 'setup') return 'from set-up';
  if (row.late === 'recursion') return `depth ${row.depth}`;
  return name ?? (row.helperOf === null ? lineText(row.line) : `in ${row.helperOf}`);
}

/** Once the work is over, a row that ran ahead shows where its useful part ends. */
function focusAt({ sequences }: TraceIndex, step: number, row: Row): number {
  const { focus, handed, reading } = row.state.at(step);
  if (sequences.demandAt(step) !== null || handed?.step === step || reading?.step === step)
    return focus;
  const taker = row.source ? handed?.to : row;
  if (!taker || !cellAt(taker, taker.state.at(step).focus, step)?.unused) return focus;
  const useful = cellAt(taker, taker.needed - 1, step);
  return useful ? row.state.at(useful.step).focus : focus;
}

function readsAt({ events }: TraceIndex, step: number, row: Row): Reads {
  const { handed } = row.state.at(step);
  if (handed?.step === step) {
    const cached = handed.cached && !handed.chunk;
    return { has: (index) => handed.indexes.includes(index), cached };
  }
  const event = events[step];
  const own = 'seq' in event && event.seq === row.id;
  if (own && event.kind === 'seq-read' && event.index !== null) {
    return { has: (index) => index === event.index, cached: event.cached };
  }
  const hits = own && 'hits' in event ? event.hits : undefined;
  return { has: (index) => !!hits && hits.from <= index && index < hits.to, cached: true };
}

/** What the call that ran a transducer got out of it. */
function resultAt({ process, line }: Row, step: number): Reader | null {
  if (!process?.end?.value || process.end.step > step) return null;
  const status = say`${code(process.end.value)}`;
  return { title: 'result', detail: process.by ?? lineText(line), status };
}

function lineText(line: number | null): string {
  return line === null ? '' : `line ${line}`;
}

/** A reader stays in the picture to the end of its top-level form, so that rows hold still. */
function readerAt(index: TraceIndex, step: number, row: Row): Reader | null {
  const { reading, demand, tail, count } = row.state.at(step);
  if (!reading || row.feeders.has(reading.title)) return null;
  const waiting = isOpen(demand, step) && demand.step === reading.step;
  if (!waiting && reading.step < index.sequences.formStart.at(step)) return null;
  const { title, line, result } = reading;
  const status = (): Sentence => {
    if (result !== null) return say`returns ${code(result)}`;
    const event = index.events[reading.step];
    if (event.kind === 'seq-revisit') {
      return event.fn === null
        ? say`read it from the cache`
        : say`is at the ${ordinal(event.hits.from)} element`;
    }
    if (waiting || !demand) return say`waiting`;
    if (tail === 'failed') return say`gets the exception`;
    if (demand.index < count) return say`got the ${ordinal(demand.index)} element`;
    return tail === 'ended' ? say`reached the end` : say`goes on reading`;
  };
  return { title, detail: lineText(line), status: status() };
}
