import type { Consumer } from '../events';
import { code, say, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import type { Row } from './row';

/** A sequence as a thing: by the name it is bound to, else by what made it. */
export function rowName(row: Row, step: number): Sentence {
  const { name } = row.state.at(step);
  if (name !== null) return code(name);
  return row.source ? say`the ${row.fn}` : code(row.title);
}

export function consumerName(index: TraceIndex, consumer: Consumer): Sentence {
  if (consumer.type === 'printer') return say`the REPL's printer`;
  return code(consumer.type === 'call' ? consumer.fn : index.sequences.get(consumer.id).title);
}
