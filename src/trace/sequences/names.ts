import type { Consumer } from './events';
import { code, say, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import type { Row } from './row';

/** A lazy sequence as the one who acts: `map`, or `map #2` when the trace has several. */
export function maker({ title, number, process }: Row): Sentence {
  if (process) return number === null ? say`the transducer` : say`transducer #${number}`;
  return number === null ? code(title) : say`${code(title)} #${number}`;
}

/** A sequence as a thing: by the name it is bound to, else by what made it. */
export function rowName(row: Row, step: number): Sentence {
  const { name } = row.state.at(step);
  if (name !== null) return code(name);
  if (row.source || row.process)
    return row.number === null ? say`the ${row.title}` : say`${row.title} #${row.number}`;
  if (row.number !== null) return maker(row);
  if (row.title === 'sequence') return say`the result of ${maker(row)}`;
  return row.title === 'lazy-seq' ? say`the ${maker(row)}` : say`the ${maker(row)} sequence`;
}

export function consumerName(index: TraceIndex, consumer: Consumer): Sentence {
  if (consumer.type === 'sequence') return maker(index.sequences.get(consumer.id));
  return consumer.type === 'call' ? code(consumer.fn) : say`the ${consumer.type}`;
}
