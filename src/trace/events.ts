import type { SourceRange } from './source-range';
import type { RunError } from './transcript';

/**
 * What a traced run records. Everything is plain data, and one event is one step of the tracer.
 * Values appear as previews: short printed text, made without realizing anything.
 */
export interface Trace {
  readonly events: readonly TraceEvent[];
  /** True when recording stopped at `MAX_EVENTS` while the run went on. */
  readonly truncated: boolean;
}

export const MAX_EVENTS = 50_000;

/** Threads are numbered in order of creation. */
export const MAIN_THREAD = 0;

export type TraceEvent = EventContext & EventBody;

export interface EventContext {
  readonly thread: number;
  /** Milliseconds on the simulated clock. Never decreases within a thread. */
  readonly time: number;
  /** The running form; null when it lies outside the program's text, as set-up code does. */
  readonly range: SourceRange | null;
  /** The form whose demand set this work off, when that is another form. */
  readonly asker: SourceRange | null;
}

export type EventBody = ProgramEvent | SequenceEvent | PendingEvent | ThreadEvent;

/** Something that has a picture of its own. Sequences and pending values are numbered apart. */
export type Subject =
  | { readonly type: 'sequence'; readonly id: number }
  | { readonly type: 'pending'; readonly id: number };

export type ProgramEvent =
  /** A top-level form begins. `code` is a one-line excerpt of it. */
  | { readonly kind: 'form-start'; readonly code: string }
  /**
   * It has its value. `printed` is true in REPL mode, which has printed (and so realized) it, and
   * `cut` when the REPL stopped before the value's end.
   */
  | {
      readonly kind: 'form-end';
      readonly value: string;
      readonly printed: boolean;
      readonly cut: boolean;
    }
  /** `def` or `let` gave a sequence or a pending value its name. */
  | { readonly kind: 'name'; readonly name: string; readonly subject: Subject }
  /** One call of `print`, `println` or the like. */
  | { readonly kind: 'output'; readonly output: string; readonly stream: 'out' | 'err' }
  /** An exception that nothing caught ended the program. */
  | {
      readonly kind: 'error';
      readonly phase: RunError['phase'];
      readonly className: string;
      readonly message: string | null;
    };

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

export type SequenceEvent =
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
    }
  /** The sequence was handed `size` inputs at once, and will go through them all. */
  | { readonly kind: 'chunk-start'; readonly seq: number; readonly size: number }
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
    };

export type PendingType = 'delay' | 'promise' | 'future';

export type PendingEvent =
  /**
   * `label` is `delay 1`, `future 2` and so on. A future's body runs on thread `worker`.
   * One that the set-up code made is `premade`, and is announced when the program first uses it.
   */
  | {
      readonly kind: 'pending-create';
      readonly pending: number;
      readonly type: PendingType;
      readonly label: string;
      readonly worker: number | null;
      readonly premade: boolean;
    }
  /** A delay's body starts on the thread that asked for it. */
  | { readonly kind: 'pending-run'; readonly pending: number }
  /** A body ended or a promise was delivered. `value` is the exception when it failed. */
  | {
      readonly kind: 'pending-settle';
      readonly pending: number;
      readonly state: 'done' | 'failed' | 'cancelled';
      readonly value: string;
    }
  /** `deref` or `force` came back. `cached` is true when the result was there before it asked. */
  | {
      readonly kind: 'pending-read';
      readonly pending: number;
      readonly value: string;
      readonly failed: boolean;
      readonly cached: boolean;
    }
  /** `deliver` on a promise that already has its value. */
  | { readonly kind: 'pending-ignore'; readonly pending: number; readonly value: string };

export type ThreadEvent =
  /** A thread's first event. `parent` made it. The main thread has none: it is there from the start. */
  | { readonly kind: 'thread-start'; readonly name: string; readonly parent: number }
  | { readonly kind: 'thread-sleep'; readonly ms: number }
  /** `label` says what it waits for; `timeout` is in milliseconds. */
  | {
      readonly kind: 'thread-block';
      readonly subject: Subject | null;
      readonly label: string;
      readonly timeout: number | null;
    }
  /** `by` is the thread that ended the wait; null when the clock did. */
  | { readonly kind: 'thread-wake'; readonly by: number | null }
  | { readonly kind: 'thread-end' }
  /** Every thread that is left waits for something that nothing can bring about. */
  | { readonly kind: 'deadlock'; readonly waiting: readonly number[] };
