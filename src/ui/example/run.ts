import type { Trace } from '../../trace/events';
import type { Outcome, Program, TranscriptEntry } from '../../trace/transcript';

/** One press of Run or Step through. */
export interface Run {
  /** What was run, which later edits leave behind. */
  readonly program: Program;
  readonly entries: readonly TranscriptEntry[];
  /** Null while it runs. */
  readonly outcome: Outcome | null;
  readonly trace: Trace | null;
  /** An index into the trace's events. */
  readonly step: number;
  /** Said when the step that was asked for is not in the trace. */
  readonly note: string | null;
  /** True once it is known that another schedule could make a difference. */
  readonly hadChoices: boolean;
  /** When the learner picks the threads: the schedule before each pick so far. */
  readonly undo: readonly string[] | null;
}

export function sameCode(a: Program, b: Program): boolean {
  return a.code === b.code && a.mode === b.mode;
}

export function sameProgram(a: Program, b: Program): boolean {
  return sameCode(a, b) && a.schedule === b.schedule;
}
