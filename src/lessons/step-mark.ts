import type { Trace } from '../trace/events';

/** Names a step by what happens in it, so that it survives small edits: "the second `output`". */
export interface StepMark {
  readonly kind: string;
  /** Counted from 1. */
  readonly occurrence: number;
}

/** Reads `chunk-start` or `output 2`. */
export function parseStepMark(text: string): StepMark | null {
  const match = /^([a-z][a-z-]*)(?: ([1-9]\d*))?$/.exec(text);
  return match && { kind: match[1], occurrence: Number(match[2] ?? 1) };
}

/**
 * The index of the marked event, or null when the run has no such step. Steps that only the detail
 * switch adds count if the mark was written for a run with `detail`.
 */
export function findStep(trace: Trace, mark: StepMark, detail = false): number | null {
  let seen = 0;
  const index = trace.events.findIndex(
    (event) => event.kind === mark.kind && (detail || !event.detail) && ++seen === mark.occurrence,
  );
  return index < 0 ? null : index;
}
