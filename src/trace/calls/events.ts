import type { SourceRange } from '../source-range';

/** A name and a preview of its value. A parameter that is destructured goes by its pattern; what `loop` destructures has no name. */
export type Binding = readonly [name: string | null, value: string];

/** One of the things that a thread is in the middle of. */
export interface Link {
  /**
   * A `call` of the library, a lazy `stage`, the user's `function` or `macro`, a `body` such as a
   * delay's, the `top` level of the program, or the REPL's `printer`.
   */
  readonly role: 'call' | 'stage' | 'function' | 'macro' | 'body' | 'top' | 'printer';
  readonly label: string;
  readonly range: SourceRange | null;
  readonly locals: readonly Binding[];
  /** How many earlier locals are left out. */
  readonly moreLocals: number;
}

/** Indexes of links, outermost first. A negative number counts the links that are folded away. */
export type Chain = readonly number[];

/** Steps share chains, and chains share links. */
export interface Chains {
  readonly links: readonly Link[];
  readonly chains: readonly Chain[];
  /** By chain, the index in `folded` of the innermost link that it folds away, if those were kept. */
  readonly folds?: Readonly<Record<number, number>>;
  /** Each has the index of a link, and that of the folded link outside it. */
  readonly folded?: readonly (readonly [link: number | null, outer: number | null])[];
}

/** One call of a function of the user's. */
export interface Invocation {
  readonly fn: string;
  /** False when `fn` is an excerpt of its text. */
  readonly named: boolean;
  readonly args: readonly Binding[];
  /** If the last of `args` is a rest parameter, the arguments that it gathered. */
  readonly rest?: readonly string[];
  /** The other name by which it was called. */
  readonly alias?: string;
  /** The function or lazy stage that made the call; null at the top level. */
  readonly caller: string | null;
  /** How many calls of this function are open, counting this one. */
  readonly depth: number;
}

/** These are recorded only with detail. */
export type CallEvent =
  | { readonly kind: 'fn-call'; readonly call: Invocation }
  | { readonly kind: 'fn-return'; readonly call: Invocation; readonly value: string }
  | { readonly kind: 'fn-throw'; readonly call: Invocation; readonly error: string }
  /** `target` is the function that starts again, or null for a `loop`. */
  | { readonly kind: 'recur'; readonly target: string | null; readonly args: readonly Binding[] };
