/** What drives a process: `into` or `transduce`, `sequence`, the reader of an eduction, or other code. */
export type Way = 'eager' | 'sequence' | 'eduction' | 'by hand';

/** One run of a transducer. It is numbered among the sequences, since it has a place among their rows. */
export type TransducerEvent =
  /** `by` is the call that runs it. A `stage` of the other events indexes `stages`. */
  | {
      readonly kind: 'xform-start';
      readonly seq: number;
      readonly way: Way;
      readonly by: string | null;
      readonly stages: readonly string[];
      readonly source: { readonly seq: number; readonly index: number } | null;
    }
  /**
   * `values` (one, unless there are several inputs) go into the stage `to`, or past the last stage
   * into the result. `ending`: the input has run out, and a stage hands over what it held back.
   */
  | {
      readonly kind: 'xform-pass';
      readonly seq: number;
      readonly to: number;
      readonly values: readonly string[];
      readonly ending: boolean;
    }
  /** The stage passed nothing on. */
  | { readonly kind: 'xform-drop'; readonly seq: number; readonly stage: number }
  /** The stage returned a `reduced` value; `dropped` if it passed nothing on. */
  | {
      readonly kind: 'xform-stop';
      readonly seq: number;
      readonly stage: number;
      readonly dropped: boolean;
    }
  | {
      readonly kind: 'xform-fail';
      readonly seq: number;
      readonly stage: number;
      readonly error: string;
    }
  /** The process is complete. `value` is its result, where it has one. */
  | { readonly kind: 'xform-end'; readonly seq: number; readonly value: string | null };
