import type { TraceEvent } from '../events';
import type { Folded } from '../fold';
import { countUpTo } from '../history';
import { code, numeral, ordinal, say, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { cellGroups, type CellGroup } from './cells';
import { consumerName, rowName } from './names';
import type { Demand, Row } from './row';

/** One sequence at one step. */
export interface RowPicture {
  readonly id: number;
  readonly title: string;
  readonly name: string | null;
  readonly line: number | null;
  /** True when this step is about it. */
  readonly current: boolean;
  readonly groups: readonly CellGroup[];
  /** `working`: being realized. Null for a collection, and when `continues` is set. */
  readonly tail: 'lazy' | 'working' | 'ended' | 'failed' | null;
  /** The sequence that carries on where this one stops. */
  readonly continues: Sentence | null;
  readonly skipped: number;
  /** Demand comes `up` from a consumer; a value goes `down` to it. */
  readonly flow: { readonly direction: 'up' | 'down'; readonly text: Sentence } | null;
  /** The call, or the printer, that is reading it. */
  readonly reader: Reader | null;
}

export interface Reader {
  readonly title: string;
  readonly line: number | null;
  /** Null while it waits. */
  readonly result: string | null;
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
  const { name, skipped, tail, demand, chunk } = row.state.at(step);
  const event = index.events[step];
  const current = index.sequences.rowOf(event) === row;
  const answered = current && !demand ? row.state.at(step - 1).demand : null;
  const own = tail === 'lazy' && demand && !chunk ? 'working' : tail;
  return {
    id: row.id,
    title: row.title,
    name,
    line: row.line,
    current,
    groups: cellGroups(row, step, columns),
    tail: row.source || typeof own !== 'string' ? null : own,
    continues: typeof tail === 'string' ? null : rowName(tail, step),
    skipped,
    flow: answered ? answerFlow(index, event, answered) : flow(index, step, row),
    reader: reader(current ? event : null, demand ?? answered),
  };
}

function flow(index: TraceIndex, step: number, row: Row): RowPicture['flow'] {
  const { demand, handed } = row.state.at(step);
  if (demand) {
    const verb = demand.step === step ? 'asks' : 'is waiting';
    const text = say`${consumerName(index, demand.by)} ${verb} for the ${ordinal(demand.index)} element`;
    return { direction: 'up', text };
  }
  if (handed && (handed.step === step || (handed.chunked && handed.to.state.at(step).chunk))) {
    const what = handed.chunked ? `a chunk of ${numeral(handed.size)}` : 'one element';
    return { direction: 'down', text: say`${what} to ${code(handed.to.title)}` };
  }
  const event = index.events[step];
  if (event.kind === 'seq-read' && event.seq === row.id) {
    const text = event.cached
      ? say`from the cache to ${code(event.fn)}`
      : say`to ${code(event.fn)}`;
    return { direction: 'down', text };
  }
  return null;
}

const ANSWERS: Partial<Record<TraceEvent['kind'], string>> = {
  'seq-element': 'one element',
  'chunk-end': 'the chunk',
  'seq-end': '“no more”',
  'seq-fail': 'the exception',
  'seq-continue': 'the rest',
};

function answerFlow(index: TraceIndex, event: TraceEvent, demand: Demand): RowPicture['flow'] {
  const text = say`${ANSWERS[event.kind] ?? ''} to ${consumerName(index, demand.by)}`;
  return { direction: 'down', text };
}

function reader(event: TraceEvent | null, demand: Demand | null): Reader | null {
  if (event?.kind === 'seq-read') {
    return { title: event.fn, line: event.range?.line ?? null, result: event.value };
  }
  if (!demand || demand.by.type === 'sequence') return null;
  const title = demand.by.type === 'call' ? demand.by.fn : 'printer';
  return { title, line: demand.line, result: null };
}
