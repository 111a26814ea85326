/** The only file of the editor that imports the reader, which is fetched by itself. */
import type { Throwable } from '../../../clojure/data/throwable';
import { detachedContext } from '../../../clojure/reader/context';
import { Reader } from '../../../clojure/reader/reader';
import type { Span } from './forms';

export interface ReadFault extends Span {
  readonly message: string;
}

/** The first thing in `code` that a run could not read, with the message that the run would give. */
export function readFault(code: string): ReadFault | null {
  const reader = new Reader(code, detachedContext(), {
    lines: true,
    conditionals: true,
    ranges: new WeakMap(),
  });
  try {
    while (reader.read() !== null);
    return null;
  } catch (thrown) {
    // Anything else needs a running program to settle, so it is left to the run.
    if ((thrown as Throwable).phase !== 'read') return null;
    const { stack, rootCause } = thrown as Throwable;
    const { from, to } = stack[0].range;
    return { from, to, message: rootCause.message ?? rootCause.summary };
  }
}
