/** From a place in the program or in its output to a step. */
import type { Trace, TraceEvent } from '../events';
import type { SourceRange } from '../source-range';

/**
 * The next step, after `step` and going round, of the smallest form around `offset` that has one.
 * Null when no such form has a step.
 */
export function nextStepAt({ events, chains }: Trace, step: number, offset: number): number | null {
  const size = (range: SourceRange | null): number =>
    range !== null && range.from <= offset && offset < range.to ? range.to - range.from : Infinity;
  // A form with no step of its own, such as the call of a function, has those that it waits for.
  const linkSizes = chains?.links.map(({ range }) => size(range) + 0.5) ?? [];
  const chainSizes = chains?.chains.map((chain) =>
    Math.min(...chain.map((link) => (link < 0 ? Infinity : linkSizes[link]))),
  );
  let [found, least]: [number | null, number] = [null, Infinity];
  for (let ahead = 1; ahead <= events.length; ahead++) {
    const at = (step + ahead) % events.length;
    const { range, chain } = events[at];
    const rank = Math.min(size(range), chain === undefined ? Infinity : chainSizes![chain]);
    if (rank < least) [found, least] = [at, rank];
  }
  return found;
}

/** The step that printed the character at `offset` of the program's output, values aside. */
export function stepOfOutput({ events }: Trace, offset: number): number | null {
  let printed = 0;
  return firstStep(
    events,
    (event) => event.kind === 'output' && (printed += event.output.length) > offset,
  );
}

/** The step at which the REPL printed its value number `index`, counted from 0. */
export function stepOfValue({ events }: Trace, index: number): number | null {
  let printed = 0;
  return firstStep(
    events,
    (event) => event.kind === 'form-end' && event.printed && printed++ === index,
  );
}

function firstStep(events: Trace['events'], test: (event: TraceEvent) => boolean): number | null {
  const step = events.findIndex(test);
  return step < 0 ? null : step;
}
