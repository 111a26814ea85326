import type { TraceEvent } from '../events';
import { code, counted, listed, ordinal, say, shortened, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { consumerName, maker } from './names';
import { cellAt, isOpen, valueAt, type Handout, type Row } from './row';

/** The arrow under a row: demand comes `up` from a consumer, and a value goes `down` to it. */
export interface Flow {
  readonly direction: 'up' | 'down';
  readonly text: Sentence;
  /** True when it sets off at this step. */
  readonly moving: boolean;
  /** True when what goes down is an exception. */
  readonly thrown?: boolean;
}

const VALUE_LENGTH = 16;

const ANSWERS: Partial<Record<TraceEvent['kind'], string>> = {
  'seq-batch': 'several elements',
  'chunk-end': 'the chunk',
  'seq-end': '“no more”',
  'seq-fail': 'the exception',
};

const shown = (value: string): Sentence => code(shortened(value, VALUE_LENGTH));

export function flowAt(index: TraceIndex, step: number, row: Row): Flow | null {
  const { demand, handed } = row.state.at(step);
  const event = index.events[step];
  const down = (text: Sentence, moving = true): Flow => ({ direction: 'down', text, moving });
  const answer = event.kind === 'seq-element' ? shown(event.value) : ANSWERS[event.kind];
  if (demand?.answeredAt === step && answer) {
    const flow = down(say`${answer} to ${consumerName(index, demand.by)}`);
    return { ...flow, thrown: event.kind === 'seq-fail' };
  }
  if (isOpen(demand, step)) {
    const moving = demand.step === step;
    const who = consumerName(index, demand.by);
    const text = say`${who} ${moving ? 'asks' : 'is waiting'} for the ${ordinal(demand.index)} element`;
    return { direction: 'up', text, moving };
  }
  if (event.kind === 'seq-revisit' || (event.kind === 'seq-read' && event.cached)) {
    const reader = event.fn === null ? say`the printer` : code(event.fn);
    if (event.seq === row.id) return down(say`from the cache to ${reader}`);
  }
  const taken = handed && handout(row, step, handed);
  if (!taken) return null;
  const moving = handed.step === step && (!handed.chunk || handed.indexes.length === 0);
  return down(
    say`${taken}${handed.cached ? ' from the cache' : ''} to ${maker(handed.to)}`,
    moving,
  );
}

function handout(
  row: Row,
  step: number,
  { to, chunk, indexes, step: at, cached }: Handout,
): Sentence | null {
  const taker = to.state.at(step);
  if (chunk) {
    const inUse = taker.chunk !== null && taker.tail !== 'failed';
    return inUse ? say`a chunk of ${chunk.end - chunk.start}` : null;
  }
  if (at !== step || !(row.source || cached)) return null;
  if (indexes.length > 2) return say`${counted(indexes.length, 'element')}`;
  const cells = indexes.flatMap((index) => cellAt(row, index, step) ?? []);
  return listed(cells.map((cell) => shown(valueAt(cell, step))));
}
