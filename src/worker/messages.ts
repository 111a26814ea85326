import type { Check, CheckResult } from '../trace/check';
import type { Trace } from '../trace/events';
import type { Exploration } from '../trace/exploration';
import type { Answer, Ask, PromptEntry } from '../trace/prompt';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';

/** How to run a program: see `SessionOptions`. */
export interface RunSettings {
  readonly trace?: boolean;
  readonly detail?: boolean;
  readonly byHand?: boolean;
}

export interface RunResult {
  readonly outcome: Outcome;
  readonly trace: Trace | null;
  /** The schedule that gives this run again, if another could have given a different one. */
  readonly schedule?: string;
  /** Of a `check` that came to its end. */
  readonly results?: readonly CheckResult[];
  /** Of an `open` or an `ask`. Without it the prompt's state is gone. */
  readonly answer?: Answer;
}

/**
 * The worker does one thing at a time. Each request but `stop` is answered by any number of
 * `entries`, `explored` or `said`, and then exactly one `done`; until then the client sends nothing but `stop`.
 */
export type Request =
  | { readonly type: 'run'; readonly program: Program; readonly settings: RunSettings }
  /** Continues the last run, which ended at the step limit. */
  | { readonly type: 'keep-going' }
  | { readonly type: 'explore'; readonly program: Program }
  | { readonly type: 'check'; readonly program: Program; readonly checks: readonly Check[] }
  /** Brings a prompt to the state that `program` leaves. It lasts while only `ask`s follow. */
  | { readonly type: 'open'; readonly program: Program; readonly ends: boolean }
  | { readonly type: 'ask'; readonly ask: Ask }
  | { readonly type: 'stop' };

export type Reply =
  | { readonly type: 'entries'; readonly entries: readonly TranscriptEntry[] }
  | { readonly type: 'explored'; readonly exploration: Exploration }
  | { readonly type: 'said'; readonly entries: readonly PromptEntry[] }
  | { readonly type: 'done'; readonly result: RunResult };
