import { keyword, Sym } from '../data/names';
import { toArray } from '../data/seq';
import { stackOverflow } from '../data/throwable';
import { isSeq, type Value } from '../data/value';
import { rangeOf } from '../reader/ranges';
import { runtime } from '../runtime/runtime';
import type { Position, Scope } from './scope';
import { syntaxError } from './syntax-error';

/** How many expansions may lie one inside another. The JVM's stack gives out at about as many. */
const MAX_EXPANSIONS = 2_000;
/** How deep forms may be nested once expanded: within what the smallest browser stack allows. */
const MAX_DEPTH = 500;

function positionOf(form: Value): Position | null {
  const meta = isSeq(form) ? form.getMeta?.() : null;
  const line = meta?.lookup(keyword('line'), null);
  if (typeof line !== 'number') return null;
  const column = meta!.lookup(keyword('column'), null);
  return { line, column: typeof column === 'number' ? column : 0 };
}

/** `scope` moved to `form`, if the user wrote that form. A macro's own code stays at the macro call. */
export function locate(form: Value, outer: Scope): Scope {
  const { ranges, owners } = runtime();
  const position = positionOf(form);
  const scope = position === null ? outer : { ...outer, position };
  const head = isSeq(form) ? form.first() : null;
  // `(-> x first)` makes a list that has no range around a symbol that has one.
  const range = rangeOf(ranges, form) ?? rangeOf(ranges, head);
  const { place, within } = scope;
  if (range === null || range === place?.range) {
    return place === null || place.within === within
      ? scope
      : { ...scope, place: { ...place, within } };
  }
  owners.set(range, scope.owner);
  const operator = head instanceof Sym ? head.name : null;
  const operands = isSeq(form) ? toArray(form.next()).map((item) => rangeOf(ranges, item)) : [];
  return { ...scope, place: { range, operator, within, operands, expanded: false } };
}

/** The scope for the expansion of the macro call that `scope` is at. */
export function inExpansion(scope: Scope): Scope {
  const { place, expansions } = scope;
  if (expansions >= MAX_EXPANSIONS) throw stackOverflow();
  return {
    ...scope,
    expansions: expansions + 1,
    place: place === null || place.expanded ? place : { ...place, expanded: true },
  };
}

/** The scope for the forms inside the one that `scope` is at. */
export function nested(scope: Scope): Scope {
  if (scope.depth >= MAX_DEPTH) throw syntaxError(stackOverflow(), scope);
  return { ...scope, depth: scope.depth + 1 };
}
