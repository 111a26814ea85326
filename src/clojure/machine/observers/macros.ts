import type { Value } from '../../data/value';
import type { Var } from '../../runtime/var';
import type { Place } from '../place';

export interface MacroCall {
  readonly macro: Var;
  readonly form: Value;
  readonly place: Place | null;
  /** False when the program asked for the expansion, as with `macroexpand`. */
  readonly compiling: boolean;
}

export interface MacroObserver {
  /** `form` is about to be compiled. */
  evaluating(form: Value): void;
  expanding(call: MacroCall): void;
  /** A syntax-quote joins these parts, lazily, into one form. */
  splicing(parts: Value[]): void;
  expanded(call: MacroCall, expansion: Value): void;
}
