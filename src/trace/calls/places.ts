/** From a place in the program or in its output to a step. */
import type { Trace, TraceEvent } from '../events';
import type { SourceRange } from '../source-range';
import { chainAt } from './chain';

const size = ({ from, to }: SourceRange): number => to - from;

/**
 * The next step, after `step` and going round, of the smallest form around `offset` that has one.
 * Null when no such form has a step.
 */
export function nextStepAt(trace: Trace, step: number, offset: number): number | null {
  const { events } = trace;
  let best: { step: number; size: number } | null = null;
  for (let ahead = 1; ahead <= events.length; ahead++) {
    const at = (step + ahead) % events.length;
    // A form with no step of its own, such as the call of a function, has those that it waits for.
    for (const range of [events[at].range, ...waitingAt(trace, at)]) {
      if (range === null || offset < range.from || offset >= range.to) continue;
      const rank = size(range) + (range === events[at].range ? 0 : 0.5);
      if (best === null || rank < best.size) best = { step: at, size: rank };
    }
  }
  return best?.step ?? null;
}

/** The forms that wait for the running one at `step`, outermost first. */
export function waitingAt(trace: Trace, step: number): SourceRange[] {
  return chainAt(trace, step).flatMap((link) =>
    typeof link === 'object' && link.range !== null ? [link.range] : [],
  );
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
