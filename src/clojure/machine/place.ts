import type { SourceRange } from '../../trace/source-range';

/** A form in the program's text at which compiled code does something. */
export interface Place {
  readonly range: SourceRange;
  /** What the user wrote at the head of the form: `map`, `for`, `deref`. */
  readonly operator: string | null;
  /** The user's function around it. */
  readonly within: string | null;
  /** Where the user wrote each of the form's operands; null for atoms such as numbers. */
  readonly operands: readonly (SourceRange | null)[];
  /** True when the call is not written out but stands in the expansion of the macro at `range`. */
  readonly expanded: boolean;
}

/** Where a body stands. A `block` is one that the user did not write as a function, as in `delay`. */
export interface BodySite {
  readonly kind: 'function' | 'macro' | 'block';
  readonly name: string | null;
  readonly place: Place | null;
  /** The vector of parameters, unless a macro has rebuilt it. */
  readonly params: SourceRange | null;
  /** Where the user wrote each parameter, be it a name or a pattern. */
  readonly written?: readonly (SourceRange | null)[];
  /** True when the last of them follows a `&`. */
  readonly variadic?: boolean;
}

/** Locals that are bound together, from slot `first` of their body on. Null is a macro's own name. */
export interface Slots {
  readonly first: number;
  readonly names: readonly (string | null)[];
}

/** A compiled body that reports to the observer. Its `params` fill its first slots. */
export interface WatchedBody {
  readonly site: BodySite | null;
  readonly captured: readonly string[];
  readonly params: readonly (string | null)[];
}
