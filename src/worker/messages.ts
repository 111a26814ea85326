import type { Trace } from '../trace/events';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';

/**
 * The worker does one thing at a time. Each `run` and `keep-going` is answered by any number of
 * `entries` and then exactly one `done`; until then the client sends nothing but `stop`.
 */
export type Request =
  | { readonly type: 'run'; readonly program: Program; readonly trace: boolean }
  /** Continues the last run, which ended at the step limit. */
  | { readonly type: 'keep-going' }
  | { readonly type: 'stop' };

export type Reply =
  | { readonly type: 'entries'; readonly entries: readonly TranscriptEntry[] }
  | { readonly type: 'done'; readonly outcome: Outcome; readonly trace: Trace | null };
