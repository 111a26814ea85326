import { Sym } from '../data/names';
import { toArray } from '../data/seq';
import { isSeq, type Value } from '../data/value';
import { rangeOf } from '../reader/ranges';
import { runtime } from '../runtime/runtime';
import type { Scope } from './scope';

/** `scope` moved to `form`, if the user wrote that form. A macro's own code stays at the macro call. */
export function locate(form: Value, scope: Scope): Scope {
  const { ranges } = runtime();
  const head = isSeq(form) ? form.first() : null;
  // `(-> x first)` makes a list that has no range around a symbol that has one.
  const range = rangeOf(ranges, form) ?? rangeOf(ranges, head);
  const { place, within } = scope;
  if (range === null || range === place?.range) {
    return place === null || place.within === within
      ? scope
      : { ...scope, place: { ...place, within } };
  }
  const operator = head instanceof Sym ? head.name : null;
  const operands = isSeq(form) ? toArray(form.next()).map((item) => rangeOf(ranges, item)) : [];
  return { ...scope, place: { range, operator, within, operands, expanded: false } };
}

/** The scope for the expansion of the macro call that `scope` is at. */
export function inExpansion(scope: Scope): Scope {
  const { place } = scope;
  return place === null || place.expanded
    ? scope
    : { ...scope, place: { ...place, expanded: true } };
}
