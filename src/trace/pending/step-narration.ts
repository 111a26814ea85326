import type { EventContext } from '../events';
import { capitalized, code, say, strong, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import type { StateStep } from './events';
import { pendingName } from './names';

/** Fills in the words that a stateful value gave for its own step. */
export function narrateStateStep(
  index: TraceIndex,
  step: number,
  event: EventContext & StateStep,
): Sentence {
  const fill = (piece: string, position: number): Sentence => {
    if (position % 2 === 0) return say`${piece}`;
    const inside = piece.slice(1, -1);
    if (piece.startsWith('`')) return code(inside);
    if (inside === 'thread') {
      const alone = index.threads.countAt(step) === 1;
      return alone ? say`the program` : strong(index.threads.get(event.thread).name);
    }
    if (/^\d/.test(inside)) return strong(event.values[Number(inside)] ?? '');
    const id = inside === 'it' ? event.pending : Number(inside.slice(1));
    return pendingName(index.pendings.get(id), step);
  };
  const pieces = event.words.split(/(`[^`]*`|\{(?:thread|it|#?\d+)\})/).map(fill);
  return pieces.reduce((sentence, piece, position) => {
    const opens = /\. $/.test(sentence.at(-1)?.text ?? '') && position % 2 === 1;
    return say`${sentence}${opens ? capitalized(piece) : piece}`;
  }, []);
}
