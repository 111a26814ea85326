/** A stretch of the program's text. */
export interface SourceRange {
  /** UTF-16 offsets, as CodeMirror counts them; `to` is exclusive. */
  readonly from: number;
  readonly to: number;
  /** Where `from` is, counted from 1. */
  readonly line: number;
  readonly column: number;
}
