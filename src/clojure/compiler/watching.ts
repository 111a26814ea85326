/** What a traced compilation keeps for the tracer: the names of locals, and where bodies stand. */
import { isSymbol, Sym } from '../data/names';
import { first } from '../data/seq';
import type { Value } from '../data/value';
import type { BodySite } from '../machine/place';
import { rangeOf } from '../reader/ranges';
import { runtime } from '../runtime/runtime';
import type { Scope } from './scope';

/** The name by which the user knows a local; null for one that a macro made up. */
export function writtenName(local: Sym, { place }: Scope, among: number): string | null {
  const { options, ranges } = runtime();
  const { name } = local;
  if (!options.traced || place === null || /^(_|&form|&env)$/.test(name)) return null;
  const percent = /^(?:p(\d+)|rest)__\d+#$/.exec(name);
  if (percent !== null) return `%${percent[1] === '1' && among === 1 ? '' : (percent[1] ?? '&')}`;
  // Destructuring makes new symbols of the user's names, so a range is not required.
  return rangeOf(ranges, local) !== null || !/__|\d$/.test(name) ? name : null;
}

const FUNCTION_FORMS = /^(fn\*?|defn-?|defmethod|letfn|extend-protocol|extend-type|proxy)$/;

/** `name` is the one that the function gives itself, or that `def` or `let` gives it. */
export function functionSite(
  vector: Value,
  name: string | null,
  { place }: Scope,
): BodySite | undefined {
  const { options, ranges } = runtime();
  if (!options.traced || place === null) return undefined;
  const params = rangeOf(ranges, vector);
  if (isSymbol(first(vector), '&form')) return { kind: 'macro', name, place, params };
  const written = name !== null || FUNCTION_FORMS.test(place.operator ?? '');
  return { kind: written ? 'function' : 'block', name, place, params };
}

const TEMPLATE_CALLS = new Set(['seq', 'concat', 'list', 'apply']);

/** Whether `head` is the operator of a call that the reader made of a syntax-quoted form. */
export function buildsTemplate(head: Value, { place }: Scope): boolean {
  return (
    place?.expanded === false &&
    head instanceof Sym &&
    head.ns === 'clojure.core' &&
    TEMPLATE_CALLS.has(head.name) &&
    rangeOf(runtime().ranges, head) === null
  );
}
