/** The checks of an exercise, and what came of them. */

export interface Check {
  readonly label: string;
  /** Runs after the learner's program. Null: the expectations are about that program itself. */
  readonly code: string | null;
  readonly expectations: readonly Expectation[];
}

export type Expectation =
  /** The last value, printed or as data that is `=` to it. */
  | { readonly kind: 'value'; readonly text: string }
  /** Standard output, with each run of white space as one space. */
  | { readonly kind: 'prints'; readonly text: string }
  /** The root cause's class, without its package. */
  | { readonly kind: 'throws'; readonly text: string }
  /** A finding's id, or `any`. */
  | { readonly kind: 'no-finding'; readonly text: string }
  /** The most elements that any one lazy seq may work through. */
  | { readonly kind: 'realizes'; readonly most: number }
  /** In simulated milliseconds. */
  | { readonly kind: 'takes'; readonly most: number }
  | { readonly kind: 'one-outcome' };

export interface Mismatch {
  /** What was compared: `Value`, `Output`. */
  readonly about: string;
  readonly expected: string;
  readonly actual: string;
}

export interface CheckResult {
  readonly label: string;
  readonly code: string | null;
  /** Empty when it passed. */
  readonly mismatches: readonly Mismatch[];
}

export function allPassed(results: readonly CheckResult[]): boolean {
  return results.every(({ mismatches }) => mismatches.length === 0);
}

export function collapseSpace(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
