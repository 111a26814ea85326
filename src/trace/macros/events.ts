/** A form as plain data: the text of an atom, or else an object. */
export type Code = string | CodeNode;

export interface CodeNode {
  /** The opening bracket. Without one, the node only puts a mark on its single item. */
  readonly open?: '(' | '[' | '{' | '#{';
  readonly items: readonly Code[];
  /** The `call` that is expanded next, what was just `made`, and the arguments `kept` in that. */
  readonly mark?: 'call' | 'made' | 'kept';
  /** The metadata that was written on it. */
  readonly meta?: Code;
}

/** One reading or one step of expansion. Steps inside an earlier one's result show all of it. */
export interface Expansion {
  /** The text of the outermost form; null when the program built that form. */
  readonly text: string | null;
  /** What the reader made of that form, and the kinds of shorthand that it undid. */
  readonly read: Code;
  readonly shorthand: readonly Shorthand[];
  /** Null when the form was only read. `number` counts the steps within the outermost form, from 1. */
  readonly step: {
    readonly number: number;
    readonly macro: string;
    readonly before: Code;
    readonly after: Code;
  } | null;
}

export type Shorthand =
  '`' | 'x#' | '~@' | '~' | "#'" | "'" | '@' | '#(' | '^' | '::' | '#_' | '#?' | '#:';

/** `expansion` indexes the trace's table. */
export type MacroEvent =
  /** The reader has made a top-level form of text that holds shorthand. */
  | { readonly kind: 'read'; readonly expansion: number }
  /** The user's macro is about to run on these forms. `compiling` is false under `macroexpand`. */
  | {
      readonly kind: 'macro-call';
      readonly expansion: number;
      readonly macro: string;
      readonly args: readonly string[];
      readonly compiling: boolean;
    }
  /** A macro has returned code. */
  | {
      readonly kind: 'macro-expand';
      readonly expansion: number;
      readonly macro: string;
      readonly compiling: boolean;
      /** What `~@` was given in place of a sequence, if that spoils the expansion. */
      readonly unspliced: string | null;
      /** False for a macro of the library. */
      readonly own: boolean;
      /** The user's function that holds the call. */
      readonly within: string | null;
    };
