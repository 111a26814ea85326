import type { Subject } from '../events';
import type { SourceRange } from '../source-range';

/** What a function can do besides return a value. */
export type Effect = 'print' | 'change' | 'future' | 'deliver' | 'send';

/** The function that a lazy seq calls for its elements. */
export interface Job {
  /** Null for an anonymous function or a macro's body. */
  readonly name: string | null;
  /** True when the user wrote it, or a part of it. */
  readonly own: boolean;
  /** What its compiled code, and that of the user's functions which it names, can do. */
  readonly effects: readonly Effect[];
}

/** Code that runs later than it is written: a lazy seq, or the body of a delay or a future. */
export interface Work {
  readonly subject: Subject;
  readonly type: 'sequence' | 'delay' | 'future';
  /** `map`, `for`, `future`. */
  readonly fn: string;
  readonly range: SourceRange | null;
  readonly job: Job | null;
  /** The first name that `def` or `let` gives it. */
  name: string | null;
}

/** The works that one thread is in the middle of, innermost first. */
export interface Running {
  readonly work: Work;
  readonly outer: Running | null;
  /** The innermost lazy seq among them. */
  readonly sequence: Work | null;
}

/** An exception that ended a future, an agent's action or an executor's task. */
export interface Failure {
  readonly label: string;
  readonly name: string | null;
  readonly isAgent: boolean;
  readonly range: SourceRange | null;
  readonly error: string;
}

/** What detectors need to know beyond the events. A clue is no step, and is not stored. */
export type Clue =
  | {
      readonly kind: 'work-made';
      readonly work: Work;
      readonly during: Running | null;
      /** The ids of the sequences that it reads. */
      readonly sources: readonly number[];
      /** True when it has elements, or has done work, from the start. */
      readonly begun: boolean;
      readonly time: number;
    }
  /** A macro's scaffolding, which the user does not know of. */
  | { readonly kind: 'work-withdrawn'; readonly id: number }
  /** A cell of a lazy seq, or a body, starts to run. */
  | {
      readonly kind: 'work-run';
      readonly running: Running;
      readonly threadLabel: string;
    }
  /** The program asked what a lazy seq is, as with `realized?`, but not what is in it. */
  | { readonly kind: 'work-inspected'; readonly work: Work }
  /** A top-level `def` gave its var a function, which may hold the locals around it. */
  | { readonly kind: 'closure-defined' }
  /** A future's body ended. `holds` are the lazy seqs in its result. */
  | {
      readonly kind: 'future-ended';
      readonly future: Work;
      readonly holds: readonly Work[];
      readonly time: number;
    }
  /** Someone has waited for a future's result. */
  | {
      readonly kind: 'future-read';
      readonly future: Work;
      readonly during: Running | null;
      readonly time: number;
    }
  /** A lazy seq that the REPL is printing had a side effect: `detail` is the text, or the call. */
  | {
      readonly kind: 'printing-effect';
      readonly work: Work;
      readonly effect: Effect;
      readonly detail: string;
      /** True when it was a future that the seq had started. */
      readonly inFuture: boolean;
    }
  /** A chunk is done. Its elements start at the index `first`, and each took `inputsUpTo` inputs. */
  | {
      readonly kind: 'chunk';
      readonly work: Work;
      /** False when its inputs are unknown, and each element stands for one. */
      readonly exact: boolean;
      readonly inputs: number;
      readonly inputsUpTo: readonly number[];
      readonly first: number;
      /** The index of the last input for which each effect happened. */
      readonly effects: ReadonlyMap<Effect, number>;
      readonly ms: number;
      /** How many of the seq's elements the program has needed. It grows as the run goes on. */
      readonly needed: () => number;
    }
  /** A chunk threw, although it had made the `wanted` leading elements that its reader was after. */
  | {
      readonly kind: 'chunk-threw';
      readonly work: Work;
      readonly wanted: number;
      readonly error: string;
    }
  | { readonly kind: 'failed' | 'failure-seen'; readonly failure: Failure }
  /** Lazy cells are nested deeply, or were when the stack overflowed. `work` made most of them. */
  | {
      readonly kind: 'deep-cells';
      readonly depth: number;
      readonly overflowed: boolean;
      readonly work: Work | null;
      readonly range: SourceRange | null;
    };

export interface Ending {
  /** `early`: an exception or a limit stopped the program, which might have gone on to anything. */
  readonly how: 'finished' | 'deadlock' | 'early';
  readonly repl: boolean;
  /** The ids of the sequences that the program's vars still lead to. */
  readonly held: ReadonlySet<number>;
  /** The unseen failures of the futures and agents that they lead to. */
  readonly heldFailures: ReadonlySet<Failure>;
}
