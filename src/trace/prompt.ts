/** What passes between the playground's prompt and the evaluator. */
import type { Outcome, TranscriptEntry } from './transcript';

/** Part of a printed value. */
export interface Page {
  readonly key: string;
  readonly text: string;
  /** The offsets in `text` of each `...` or `#` that stands for something left out. */
  readonly cuts: readonly number[];
}

export type PromptEntry =
  Extract<TranscriptEntry, { kind: 'output' }> | ({ readonly kind: 'page' } & Page);

export type Ask =
  | { readonly type: 'evaluate'; readonly code: string }
  /** What the cut at offset `at` of the page `key` leaves out. */
  | { readonly type: 'more'; readonly key: string; readonly at: number };

/** The text that an error's ranges are in: the program's, or that of an input. */
export interface ErrorSource {
  readonly code: string;
  readonly isProgram: boolean;
}

export interface Answer {
  readonly outcome: Outcome;
  /** Given when the outcome is `failed`. */
  readonly source?: ErrorSource;
  /** `forced`: the code would not unwind, so it may still hold locks. `lost`: nothing can follow. */
  readonly state: 'kept' | 'forced' | 'lost';
  readonly namespace: string;
  /** The other threads that have work left. */
  readonly working: readonly string[];
}

/** The key of the first page of a value of the program's, whose form begins at offset `from`. */
export const programPageKey = (from: number): string => `program-${from}`;
