/** What a traced compilation keeps for the tracer: the names of locals, and where bodies stand. */
import { isSymbol, Sym } from '../data/names';
import { first, toArray } from '../data/seq';
import type { Value } from '../data/value';
import type { BodySite } from '../machine/place';
import { rangeOf } from '../reader/ranges';
import { runtime } from '../runtime/runtime';
import type { Quietness } from './ast';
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

/** The pattern in whose place `fn` has put each of its own parameters. */
export const patternOf = new WeakMap<Sym, Value>();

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
  if (name === null && !FUNCTION_FORMS.test(place.operator ?? ''))
    return { kind: 'block', name, place, params };
  const all = toArray(vector) as Sym[];
  const written = all
    .filter((param) => !isSymbol(param, '&'))
    .map((param) => rangeOf(ranges, patternOf.get(param) ?? param));
  return {
    kind: 'function',
    name,
    place,
    params,
    written,
    variadic: isSymbol(all.at(-2) ?? null, '&'),
  };
}

const TEMPLATE_CALLS = new Set(['seq', 'concat', 'list', 'apply']);

/**
 * How a call that makes code is traced. Code is built of lazy seqs, but rows for those would only
 * distract, so the calls that the reader makes of a syntax-quote, and `macroexpand`, are `quiet`.
 */
export function quietness(head: Value, { place }: Scope): Quietness | undefined {
  const { options, ranges } = runtime();
  if (!options.traced || place?.expanded !== false || !(head instanceof Sym)) return undefined;
  if (/^macroexpand(-1|-all)?$/.test(head.name)) return 'quiet';
  if (
    head.ns !== 'clojure.core' ||
    !TEMPLATE_CALLS.has(head.name) ||
    rangeOf(ranges, head) !== null
  )
    return undefined;
  return head.name === 'concat' ? 'splices' : 'quiet';
}
