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
