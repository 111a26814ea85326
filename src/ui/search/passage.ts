import type { Options } from 'minisearch';
import { termOf, tokenize } from './terms';

/** What a result shows. */
export interface Place {
  /** From the site's root, with the section's id as its fragment. */
  readonly id: string;
  readonly lesson: string;
  /** Absent for the lesson as a whole. */
  readonly section?: string;
  readonly excerpt: string;
}

/** A section, or a lesson as a whole, with its words sorted by how much they say about it. */
export interface Passage extends Place {
  readonly title: string;
  readonly questions: string;
  readonly answer: string;
  readonly text: string;
  /** The names that the text speaks of, as against those that its code merely uses. */
  readonly names: string;
  readonly code: string;
  /** An exercise asks and does not explain, so it counts for less. */
  readonly exercise?: boolean;
}

export const WEIGHTS = { title: 3, questions: 2.5, answer: 1.5, names: 1.2, text: 1, code: 0.4 };

export const INDEX_OPTIONS: Options<Passage> = {
  fields: Object.keys(WEIGHTS),
  storeFields: ['lesson', 'section', 'excerpt', 'exercise'],
  tokenize,
  processTerm: termOf,
};
