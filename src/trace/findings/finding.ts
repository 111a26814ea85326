import type { EventBody } from '../events';
import type { Sentence } from '../sentence';
import type { SourceRange } from '../source-range';
import type { Clue, Effect, Ending } from './clues';

export const FINDING_IDS = [
  'never-realized',
  'escaped-scope',
  'chunk-overshoot',
  'realized-by-printing',
  'serial-futures',
  'lazy-result-from-future',
  'unseen-exception',
  'stacked-laziness',
] as const;

export type FindingId = (typeof FINDING_IDS)[number];

/** Something that a run did which its author is unlikely to have meant. */
export interface Finding {
  readonly id: FindingId;
  readonly title: string;
  /** The form to blame; null when it lies outside the program's text. */
  readonly range: SourceRange | null;
  /** An index into the trace's events; null when it happened after recording had stopped. */
  readonly step: number | null;
  readonly text: Sentence;
  readonly cure: Sentence;
  /** The id of the lesson that explains it, which a course need not have. */
  readonly lesson: string;
  /** The id of the section to open it at, if not its top. */
  readonly section?: string;
  /** True when nothing came of it but wasted or missing pure work. */
  readonly minor: boolean;
  /** For `never-realized`: the `map` or `for`, its function that never ran, and what it would have done. */
  readonly unrun?: {
    readonly stage: string;
    readonly fn: string | null;
    readonly effects: readonly Effect[];
  };
}

/** A finding as a trace holds it, with a one-line excerpt of its form. */
export interface QuotedFinding extends Finding {
  readonly form: string | null;
}

/**
 * A fold over a run. It sees every event and clue, also after recording has stopped, so what it
 * keeps must be bounded.
 */
export interface Detector {
  /** `step` is the event's own, or for a clue the latest. `range` is the form that is running. */
  see(event: EventBody | Clue, step: number | null, range: SourceRange | null): void;
  /** It changes nothing, since a run that met its step limit can go on. */
  conclude(ending: Ending): Finding[];
}
