import type { Trace } from '../events';

/**
 * The step of `to` that `step` of `from` is, where one recording of a program has detail and the
 * other has not. A step that is all detail gives way to the last common one before it.
 */
export function sameStepIn(from: Trace, step: number, to: Trace): number {
  let common = from.events.slice(0, step + 1).filter((event) => !event.detail).length;
  if (common === 0) return 0;
  const found = to.events.findIndex((event) => !event.detail && --common === 0);
  return found < 0 ? Math.max(0, to.events.length - 1) : found;
}
