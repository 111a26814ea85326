/** How a multimethod picks its method. */
import { contains, get } from '../data/access';
import { equiv } from '../data/equality';
import { toArray } from '../data/seq';
import type { MapLike, Value } from '../data/value';
import type { MapEntry } from '../data/vector';
import { isa, parentsOf } from './hierarchy';

/** All that a choice depends on besides the dispatch value. */
export interface DispatchRules {
  /** From dispatch value to method. */
  readonly methods: MapLike;
  /** From dispatch value to the set of those that it is preferred to. */
  readonly preferences: MapLike;
  readonly hierarchy: Value;
  /** The key of the method of last resort, usually `:default`. */
  readonly fallback: Value;
}

export type MethodChoice = {
  /** The keys of the methods that the dispatch value `isa?`, in the table's order. */
  readonly candidates: readonly Value[];
} & (
  | {
      readonly outcome: 'only-match' | 'most-specific' | 'preferred' | 'default';
      readonly key: Value;
      readonly method: Value;
    }
  | { readonly outcome: 'ambiguous'; readonly rivals: readonly [Value, Value] }
  | { readonly outcome: 'no-match' }
);

/** Whether `prefer-method` has put `x`, or an ancestor of it, before `y` or an ancestor of that. */
export function prefers(rules: DispatchRules, x: Value, y: Value): boolean {
  return (
    rules.preferences.count() > 0 &&
    (contains(get(rules.preferences, x), y) ||
      parentsOf(rules.hierarchy, y).some((parent) => prefers(rules, x, parent)) ||
      parentsOf(rules.hierarchy, x).some((parent) => prefers(rules, parent, y)))
  );
}

/** Which method `dispatchValue` gets, and why. It changes nothing. */
export function chooseMethod(rules: DispatchRules, dispatchValue: Value): MethodChoice {
  const { methods, hierarchy, fallback } = rules;
  const candidates = toArray(methods)
    .map((entry) => (entry as MapEntry).key)
    .filter((key) => isa(hierarchy, dispatchValue, key));
  if (candidates.length === 0) {
    const method = methods.lookup(fallback, null);
    return method === null
      ? { candidates, outcome: 'no-match' }
      : { candidates, outcome: 'default', key: fallback, method };
  }
  const beats = (x: Value, y: Value): boolean => isa(hierarchy, x, y) || prefers(rules, x, y);
  // A method for the very value wins, whatever is preferred to it.
  const exact = candidates.findIndex((candidate) => equiv(candidate, dispatchValue));
  let key = candidates[Math.max(0, exact)];
  // One pass, as on the JVM: two rivals are an error even if a later candidate would beat both.
  for (const rival of exact < 0 ? candidates.slice(1) : []) {
    if (beats(rival, key)) key = rival;
    else if (!beats(key, rival)) return { candidates, outcome: 'ambiguous', rivals: [rival, key] };
  }
  const specific = candidates.every((other) => isa(hierarchy, key, other));
  const outcome = candidates.length === 1 ? 'only-match' : specific ? 'most-specific' : 'preferred';
  return { candidates, outcome, key, method: methods.lookup(key, null) };
}
