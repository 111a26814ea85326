import { findStep, type StepMark } from '../../lessons/step-mark';
import type { Trace } from '../../trace/events';
import type { Run } from './run';

/** Where to open a trace: at an index, at a mark, or wherever a function says. */
export type Target = number | StepMark | ((trace: Trace) => number);

export const lastStep = (trace: Trace): number => Math.max(0, trace.events.length - 1);

export function locate(
  trace: Trace | null,
  to: Target,
  detail: boolean,
): Pick<Run, 'step' | 'note'> {
  if (!trace) return { step: 0, note: null };
  if (typeof to === 'function') return { step: to(trace), note: null };
  if (typeof to !== 'number') {
    const step = findStep(trace, to, detail);
    const note = 'The code as it stands has no such step, so this is the first one.';
    return step === null ? { step: 0, note } : { step, note: null };
  }
  const note = `This run has no step ${to + 1}, so this is the last one.`;
  return to > lastStep(trace) ? { step: lastStep(trace), note } : { step: to, note: null };
}
