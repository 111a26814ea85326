import type { TransducerEvent } from './transducers/events';

/** Who wants an element: another sequence, a call such as `first`, or the REPL's printer. */
export type Consumer =
  | { readonly type: 'sequence'; readonly id: number }
  | { readonly type: 'call'; readonly fn: string }
  | { readonly type: 'printer' }
  /** Code that is none of these, such as a macro at work. */
  | { readonly type: 'program' };

/** A place in a sequence: `(rest s)` is `s` at index 1. */
export interface SequencePosition {
  readonly seq: number;
  readonly index: number;
}

/** The indexes from `from` up to but not including `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** An element holds a lazy seq, of which more is realized now. `value` is its new preview. */
export interface CellUpdate extends SequencePosition {
  readonly value: string;
}

/** The inputs that `partition` or its kin put in one element. Those of the next start `stride` on. */
export interface InputGroup {
  readonly items: readonly string[];
  readonly stride: number;
}

export type SequenceEvent = (RowEvent | TransducerEvent) & {
  readonly updates?: readonly CellUpdate[];
};

type RowEvent =
  /**
   * A collection that needs no realizing feeds a lazy sequence. `label` is `vector`, `range`,
   * `list` and so on; `items` are its first elements; `count` is of them all.
   */
  | {
      readonly kind: 'seq-source';
      readonly seq: number;
      readonly label: string;
      readonly items: readonly string[];
      readonly count: number | 'endless' | 'unknown';
      readonly chunked: boolean;
    }
  /**
   * A call returned a lazy sequence. `fn` is `map`, `for`, `lazy-seq` and so on; `within` names the
   * user's function that holds the call; `sources` are the sequences it was given. `items` are
   * elements that it has from the start, such as the seed of `iterate`. `helperOf` is the call
   * that made it for its own use, as `mapcat` makes a `map`.
   */
  | {
      readonly kind: 'seq-create';
      readonly seq: number;
      readonly fn: string;
      readonly within: string | null;
      readonly helperOf: string | null;
      /** True when the call did work of its own before it returned, as `pmap` starts futures. */
      readonly headStart: boolean;
      readonly sources: readonly SequencePosition[];
      /**
       * It was made earlier, and only now needs a row: by the set-up code, with `fn` as its name, or
       * by a call of its own function, given `argument`, at `depth` (the outermost call's is 1).
       */
      readonly late?: 'setup' | 'recursion';
      readonly depth?: number;
      readonly argument?: string | null;
      readonly items: readonly string[];
    }
  /** `cons` put `value` in front of a `lazy-seq` that it was written around. */
  | { readonly kind: 'seq-prepend'; readonly seq: number; readonly value: string }
  /** Someone wants the unrealized element at `index`. Elements, a continuation, the end or a failure answer it. */
  | {
      readonly kind: 'seq-demand';
      readonly seq: number;
      readonly index: number;
      readonly by: Consumer;
      /** What the consumer found in the cache on its way here. */
      readonly hits?: Span;
    }
  /** An outer binding of a `for` moves on to `input`. */
  | {
      readonly kind: 'seq-outer';
      readonly seq: number;
      readonly input: string;
      readonly outermost: boolean;
    }
  /** A lazy seq that has no row was realized further. It lies inside the element at `index`. */
  | { readonly kind: 'seq-inner'; readonly seq: number; readonly index: number }
  /** `doseq`, or else the REPL's printer, reads elements that are all in the cache. */
  | {
      readonly kind: 'seq-revisit';
      readonly seq: number;
      readonly fn: string | null;
      readonly hits: Span;
    }
  /** The sequence was handed `size` inputs at once, and will go through them all; or it `gathers` up to `size` elements. */
  | {
      readonly kind: 'chunk-start';
      readonly seq: number;
      readonly size: number;
      readonly gathers?: boolean;
    }
  /**
   * The element at `index` now exists, made from `inputs` (one from each source) where those are
   * known. `done` is false inside a chunk, where more work follows before the consumer is answered.
   */
  | {
      readonly kind: 'seq-element';
      readonly seq: number;
      readonly index: number;
      readonly value: string;
      readonly inputs: readonly string[];
      readonly group?: InputGroup;
      readonly done: boolean;
    }
  /** Several elements came into being together, from `index` on: as a chunk if `chunked`. */
  | {
      readonly kind: 'seq-batch';
      readonly seq: number;
      readonly index: number;
      readonly values: readonly string[];
      readonly chunked: boolean;
    }
  /** `filter` or the like looked at `input` and left it out. */
  | { readonly kind: 'seq-skip'; readonly seq: number; readonly input: string }
  /** The chunk gave `count` elements. With none, `done` is false and the search goes on. */
  | {
      readonly kind: 'chunk-end';
      readonly seq: number;
      readonly count: number;
      readonly done: boolean;
    }
  /** The rest of this sequence is another one, from the position `into` on. */
  | { readonly kind: 'seq-continue'; readonly seq: number; readonly into: SequencePosition }
  /** There are no more elements. */
  | { readonly kind: 'seq-end'; readonly seq: number }
  /** Realizing threw, while at work on `inputs`; the elements of an unfinished chunk are lost. */
  | {
      readonly kind: 'seq-fail';
      readonly seq: number;
      readonly error: string;
      readonly inputs: readonly string[];
    }
  /**
   * A call that consumes sequences, such as `first`, got its answer. `cached`: nothing had to be
   * realized. `index` is the element that it wanted, if it wanted just one.
   */
  | {
      readonly kind: 'seq-read';
      readonly seq: number;
      readonly fn: string;
      readonly index: number | null;
      readonly value: string;
      readonly cached: boolean;
      /** True when it reduced an `iterate`, which goes round the cache. */
      readonly afresh?: boolean;
      /** The elements that it found in the cache. */
      readonly hits?: Span;
    };
