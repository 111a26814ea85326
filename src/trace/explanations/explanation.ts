import type { Sentence } from '../sentence';
import type { RunError } from '../transcript';
import type { Form } from './outline';

export interface Explanation {
  /** What went wrong, and what to try. */
  readonly text: Sentence;
  readonly cure: Sentence;
  /** The whole program with the fault undone, where that can be done without guessing. */
  readonly mended?: string;
}

/** Where an error happened. */
export interface Scene {
  readonly error: RunError;
  /** Every form of the program, each before those inside it. */
  readonly forms: readonly Form[];
  /** The one that the error points at. */
  readonly form: Form | null;
}
