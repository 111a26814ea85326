/** Why an exception was thrown, as plain data. The evaluator says this much; the wording is elsewhere. */

export type ValueType =
  | 'nil'
  | 'boolean'
  | 'number'
  | 'string'
  | 'character'
  | 'keyword'
  | 'symbol'
  | 'regex'
  | 'function'
  | 'vector'
  | 'map'
  | 'set'
  | 'sequence'
  | 'reference'
  | 'other';

export interface ValueNote {
  readonly type: ValueType;
  /** A preview, in which `…` stands for what is not realized. */
  readonly text: string;
}

export interface OpenBracket {
  readonly bracket: string;
  readonly line: number;
}

/** What the reader finds, in the program or in a string that the program reads. */
export type ReaderCause =
  /** `open` is null when the text ends after `'`, `@` or the like. */
  | { readonly kind: 'unclosed'; readonly open: OpenBracket | null }
  | { readonly kind: 'extra-bracket'; readonly found: string }
  | { readonly kind: 'mismatched'; readonly found: string; readonly open: OpenBracket }
  | { readonly kind: 'unclosed-string' }
  | { readonly kind: 'odd-map'; readonly count: number }
  | { readonly kind: 'nested-fn' };

/** The causes that hold no value of the program, and so are complete where they are thrown. */
export type PlainCause =
  | ReaderCause
  | { readonly kind: 'unknown-namespace'; readonly namespace: string }
  | { readonly kind: 'unknown-class'; readonly name: string }
  | { readonly kind: 'unbound'; readonly name: string }
  | { readonly kind: 'macro-as-value'; readonly name: string }
  | { readonly kind: 'recur-not-tail' }
  | { readonly kind: 'recur-count'; readonly expected: number; readonly given: number }
  /** `size` is null when it is not known, and `index` when a range of indexes was asked for. */
  | { readonly kind: 'index'; readonly index: number | null; readonly size: number | null }
  | { readonly kind: 'divide-by-zero' }
  | { readonly kind: 'overflow'; readonly type: 'long' | 'int' }
  | { readonly kind: 'stack-overflow' };

/** What was needed in the place of a value. */
export type Need = 'function' | 'number' | 'collection' | 'reference' | 'atom' | 'string' | 'regex';

export type Cause =
  | PlainCause
  | { readonly kind: 'unknown-name'; readonly name: string; readonly suggestion: string | null }
  | { readonly kind: 'odd-bindings'; readonly macro: string; readonly last: string }
  | { readonly kind: 'no-parameters'; readonly macro: string; readonly name: string | null }
  | { readonly kind: 'malformed'; readonly macro: string; readonly reason: string }
  | { readonly kind: 'wrong-type'; readonly value: ValueNote; readonly need: Need | null }
  | {
      readonly kind: 'arity';
      /** Null for a function that has no name. */
      readonly name: string | null;
      readonly given: number;
      /** The numbers of arguments that it takes, and the least of any number more. */
      readonly counts: readonly number[];
      readonly atLeast: number | null;
      /** Its vectors of parameters, where they are known. */
      readonly parameters: readonly string[];
    }
  | {
      readonly kind: 'no-method';
      readonly name: string;
      readonly value: ValueNote;
      readonly known: readonly string[];
    };

export type CauseOf<Kind extends Cause['kind']> = Extract<Cause, { kind: Kind }>;
