import type { CallEvent, Chains } from './calls/events';
import type { DispatchEvent } from './dispatch/events';
import type { QuotedFinding } from './findings/finding';
import type { Expansion, MacroEvent } from './macros/events';
import type { CardChange, PendingEvent } from './pending/events';
import type { ScopeEvent } from './scopes/events';
import type { SequenceEvent } from './sequences/events';
import type { SourceRange } from './source-range';
import type { ThreadEvent } from './threads/events';
import type { RunError } from './transcript';

/**
 * What a traced run records. Everything is plain data, and one event is one step of the tracer.
 * Values appear as previews: short printed text, made without realizing anything.
 */
export interface Trace {
  readonly events: readonly TraceEvent[];
  /** True when recording stopped at `MAX_EVENTS` while the run went on. */
  readonly truncated: boolean;
  /** They cover the whole run, also the part that was not recorded. */
  readonly findings?: readonly QuotedFinding[];
  /** True when a form went past `MAX_WATCHED`, so that the findings miss the rest of it. */
  readonly unwatched?: boolean;
  /** By sequence, how many leading elements the whole run needed, where it made more than that. */
  readonly needed?: Readonly<Record<number, number>>;
  readonly cardChanges?: readonly CardChange[];
  /** What the `chain` and the `expansion` of an event index. */
  readonly chains?: Chains;
  readonly expansions?: readonly Expansion[];
  /** True when there were more than `MAX_EXPANSIONS`, so that the later ones have no steps. */
  readonly moreExpansions?: boolean;
}

export const MAX_EVENTS = 50_000;
/** Counted apart for detail, so that the other steps are the same with and without it. */
export const MAX_EXPANSIONS = 300;
/** After `MAX_EVENTS`, how many calls, lazy cells and events of each top-level form findings look at. */
export const MAX_WATCHED = 1_500_000;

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
  /** What the thread is in the middle of, if anything. */
  readonly chain?: number;
  /** Set on the steps that only a recording with detail has. The others are the same in both. */
  readonly detail?: true;
}

export type EventBody =
  | ProgramEvent
  | SequenceEvent
  | PendingEvent
  | ThreadEvent
  | ScopeEvent
  | CallEvent
  | MacroEvent
  | DispatchEvent;

/** Something that has a picture of its own. `pending` is whatever has a card, numbered apart from sequences. */
export type Subject =
  | { readonly type: 'sequence'; readonly id: number }
  | { readonly type: 'pending'; readonly id: number };

export type ProgramEvent =
  /** A top-level form begins. `code` is a one-line excerpt of it. */
  | { readonly kind: 'form-start'; readonly code: string }
  /**
   * It has its value. `printed` is true in REPL mode, which has printed (and so realized) it, and
   * `cut` when the REPL stopped before the value's end. `defined` marks a var that it has defined.
   */
  | {
      readonly kind: 'form-end';
      readonly value: string;
      readonly printed: boolean;
      readonly cut: boolean;
      readonly defined?: true;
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
