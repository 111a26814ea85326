import { AbstractMap } from '../../../data/abstract-map';
import { metaOf } from '../../../data/access';
import { keywordMap, pairsOf } from '../../../data/array-map';
import { list } from '../../../data/list';
import { isSymbol, keyword, Keyword, Named, Sym, symbol } from '../../../data/names';
import { toArray } from '../../../data/seq';
import { Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { AbstractVector } from '../../../data/vector';
import { javaClass } from '../../../host/java-class';
import { printed } from '../../../print/printer';
import { core } from '../../../reader/syntax-quote';
import { runtime } from '../../../runtime/runtime';

/** The JVM checks these macros with spec, and gives this message whatever is wrong. */
export function malformed(macro: string, reason: string): Throwable {
  const message = `Call to clojure.core/${macro} did not conform to spec.`;
  return new Throwable(
    javaClass('clojure.lang.ExceptionInfo'),
    message,
    null,
    keywordMap({ reason }),
  );
}

const AS = keyword('as');
const OR = keyword('or');

/** The key that each name under `:keys`, `:syms` or `:strs` looks up. */
const SHORTHANDS = new Map<string, (ns: string | null, name: string) => Value>([
  ['keys', (ns, name) => Keyword.of(ns, name)],
  ['syms', (ns, name) => list(symbol('quote'), new Sym(ns, name))],
  ['strs', (_ns, name) => name],
]);

/** Turns patterns and values into names and values, alternating. `macro` is blamed for a bad pattern. */
export function destructure(bindings: readonly Value[], macro: string): Value[] {
  const out: Value[] = [];

  function hold(prefix: string, value: Value): Sym {
    const name = runtime().gensym(prefix);
    out.push(name, value);
    return name;
  }

  function bind(pattern: Value | undefined, value: Value): void {
    if (pattern instanceof Sym && pattern.ns === null && pattern.name !== '&')
      out.push(pattern, value);
    else if (pattern instanceof AbstractVector) bindItems(toArray(pattern), hold('vec__', value));
    else if (pattern instanceof AbstractMap) bindEntries(pattern, hold('map__', value));
    else throw malformed(macro, `${printed(pattern ?? null)} is not a name, a vector or a map`);
  }

  /** With a `&` it walks the seq, which realizes one cell past the last name; otherwise it uses `nth`. */
  function bindItems(parts: Value[], whole: Sym): void {
    const cursor = parts.some((part) => isSymbol(part, '&'))
      ? hold('seq__', list(core('seq'), whole))
      : null;
    let ended = false;
    for (let i = 0; i < parts.length; i++) {
      if (parts[i] === AS && i === parts.length - 2) bind(parts[++i], whole);
      else if (ended) throw malformed(macro, 'only :as can follow the name after &');
      else if (cursor === null) bind(parts[i], list(core('nth'), whole, i, null));
      else if (isSymbol(parts[i], '&')) {
        bind(parts[++i], cursor);
        ended = true;
      } else {
        const item = hold('first__', list(core('first'), cursor));
        out.push(cursor, list(core('next'), cursor));
        bind(parts[i], item);
      }
    }
  }

  function spelledOut(pattern: AbstractMap): AbstractMap {
    let entries = pattern.dissoc(AS).dissoc(OR);
    pattern.forEach((key, names) => {
      if (!(key instanceof Keyword) || key === AS || key === OR) return;
      const keyFor = SHORTHANDS.get(key.name);
      if (keyFor === undefined || !(names instanceof AbstractVector))
        throw malformed(macro, `${printed(key)} takes no ${printed(names)}`);
      entries = entries.dissoc(key);
      for (const name of toArray(names)) {
        if (!(name instanceof Named)) throw malformed(macro, `${printed(name)} is not a name`);
        entries = entries.assoc(name, keyFor(key.ns ?? name.ns, name.name));
      }
    });
    return entries;
  }

  function bindEntries(pattern: AbstractMap, whole: Sym): void {
    out.push(
      whole,
      list(
        symbol('if'),
        list(core('seq?'), whole),
        list(core('seq-to-map-for-destructuring'), whole),
        whole,
      ),
    );
    if (pattern.contains(AS)) bind(pattern.lookup(AS, null), whole);
    const defaults = pattern.lookup(OR, keywordMap({}));
    if (
      !(defaults instanceof AbstractMap) ||
      pairsOf(defaults).some((key, i) => i % 2 === 0 && !(key instanceof Sym))
    ) {
      throw malformed(macro, ':or takes a map from names to values');
    }
    spelledOut(pattern).forEach((target, key) => {
      const plain = target instanceof Sym && target.ns === null;
      const name =
        target instanceof Named && !plain ? new Sym(null, target.name, metaOf(target)) : target;
      const fallback = defaults.contains(name) ? [defaults.lookup(name, null)] : [];
      bind(name, list(core('get'), whole, key, ...fallback));
    });
  }

  for (let i = 0; i < bindings.length; i += 2) bind(bindings[i], bindings[i + 1]);
  return out;
}
