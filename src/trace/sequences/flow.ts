import type { TraceEvent } from '../events';
import { code, ordinal, say, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { consumerName, maker } from './names';
import { cellAt, isOpen, type Handout, type Row } from './row';

/** The arrow under a row: demand comes `up` from a consumer, and a value goes `down` to it. */
export interface Flow {
  readonly direction: 'up' | 'down';
  readonly text: Sentence;
  /** True when what goes down is an exception. */
  readonly thrown?: boolean;
}

const ANSWERS: Partial<Record<TraceEvent['kind'], string>> = {
  'seq-element': 'one element',
  'seq-batch': 'several elements',
  'chunk-end': 'the chunk',
  'seq-end': '“no more”',
  'seq-fail': 'the exception',
};

export function flowAt(index: TraceIndex, step: number, row: Row): Flow | null {
  const { demand, handed } = row.state.at(step);
  const event = index.events[step];
  const down = (text: Sentence): Flow => ({ direction: 'down', text });
  const answer = ANSWERS[event.kind];
  if (demand?.answeredAt === step && answer) {
    const flow = down(say`${answer} to ${consumerName(index, demand.by)}`);
    return { ...flow, thrown: event.kind === 'seq-fail' };
  }
  if (isOpen(demand, step)) {
    const verb = demand.step === step ? 'asks' : 'is waiting';
    const who = consumerName(index, demand.by);
    return { direction: 'up', text: say`${who} ${verb} for the ${ordinal(demand.index)} element` };
  }
  if (event.kind === 'seq-read' && event.seq === row.id && event.cached) {
    return down(say`from the cache to ${code(event.fn)}`);
  }
  const taken = handed && handout(row, step, handed);
  return taken && down(say`${taken} to ${maker(handed.to)}`);
}

function handout(
  row: Row,
  step: number,
  { to, chunk, indexes, step: at }: Handout,
): Sentence | null {
  const taker = to.state.at(step);
  if (chunk) {
    const inUse = taker.chunk !== null && taker.tail !== 'failed';
    return inUse ? say`a chunk of ${chunk.end - chunk.start}` : null;
  }
  if (at !== step) return null;
  if (row.source) return say`one element`;
  const askedAt = taker.demand?.step ?? step;
  const cached = indexes.every((index) => (cellAt(row, index, step)?.step ?? step) < askedAt);
  return cached ? say`from the cache` : null;
}
