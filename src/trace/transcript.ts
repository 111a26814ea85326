import type { Cause } from './explanations/cause';
import type { SourceRange } from './source-range';

/** What to run. The same program always gives the same transcript and the same trace. */
export interface Program {
  readonly code: string;
  /** Runs first, unseen: its values and output are not shown, and it has no steps. */
  readonly setup?: string;
  /** A REPL prints each top-level value, which realizes it; a script does not. */
  readonly mode: 'repl' | 'script';
  /** In a script: the forms from this offset in `code` on are printed after all. */
  readonly printFrom?: number;
  /** The order in which threads take turns: see `schedule.ts`. */
  readonly schedule?: string;
}

/** What a run shows, in the order it happened. */
export type TranscriptEntry =
  | { readonly kind: 'output'; readonly stream: 'out' | 'err'; readonly text: string }
  /** A top-level form's value, in REPL mode. A long one is `cut` and holds `...`. */
  | {
      readonly kind: 'value';
      readonly range: SourceRange;
      readonly text: string;
      readonly cut: boolean;
    };

/** An exception that nothing caught. */
export interface RunError {
  readonly phase: 'read' | 'compile' | 'run' | 'print';
  /** The root cause's class, such as `java.lang.ArithmeticException`, and its message. */
  readonly className: string;
  readonly message: string | null;
  /** The form that caused it; null when that lies outside the program's text. */
  readonly range: SourceRange | null;
  /** The user's forms that were running, innermost first. */
  readonly stack: readonly { readonly fn: string | null; readonly range: SourceRange }[];
  /** Why it was thrown, where the evaluator knows: see `explanations/explain.ts`. */
  readonly cause?: Cause;
}

export interface Waiter {
  readonly thread: string;
  readonly waitsFor: string;
  readonly range: SourceRange | null;
}

/** A thread that could go next, and what it would do. */
export interface ThreadOption {
  readonly thread: number;
  readonly label: string;
  /** A verb phrase: `read atom 1`, `time out`. */
  readonly action: string;
  readonly range: SourceRange | null;
}

/** How a run ended. Only `step-limit` can be continued. */
export type Outcome =
  /** `exitStatus` is what the program gave `System/exit`, if it called that. */
  | { readonly status: 'finished'; readonly exitStatus?: number }
  | { readonly status: 'failed'; readonly error: RunError }
  | { readonly status: 'stopped' }
  | { readonly status: 'step-limit'; readonly steps: number; readonly range: SourceRange | null }
  /** `causes` are sentences, the likeliest first. */
  | {
      readonly status: 'deadlock';
      readonly waiters: readonly Waiter[];
      readonly causes: readonly string[];
    }
  /** A run that is scheduled by hand has used up its `picks`. */
  | {
      readonly status: 'choice';
      readonly picks: readonly number[];
      readonly options: readonly ThreadOption[];
    }
  /** Another limit, such as the size of the output. `message` is a sentence that names it. */
  | { readonly status: 'limit'; readonly message: string }
  /** A fault of Realized itself, or a worker that died. */
  | { readonly status: 'crashed'; readonly message: string };
