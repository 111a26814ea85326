import { AbstractMap } from '../../../data/abstract-map';
import { get, metaOf } from '../../../data/access';
import { list } from '../../../data/list';
import { isSymbol, keyword, Keyword, Named, Sym, symbol } from '../../../data/names';
import { toArray } from '../../../data/seq';
import { cast, javaError, type Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { AbstractVector } from '../../../data/vector';
import { core } from '../../../reader/syntax-quote';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';

const AS = keyword('as');
const OR = keyword('or');

/** The key that each name under `:keys`, `:syms` or `:strs` looks up. */
const SHORTHANDS = new Map<string, (ns: string | null, name: string) => Value>([
  ['keys', (ns, name) => Keyword.of(ns, name)],
  ['syms', (ns, name) => list(symbol('quote'), new Sym(ns, name))],
  ['strs', (_ns, name) => name],
]);

const unsupportedForm = (detail: string): Throwable =>
  javaError('java.lang.Exception', `Unsupported binding form${detail}`);

/** `pattern` as a map from what is bound to the key that it is found under. */
function spelledOut(pattern: AbstractMap): AbstractMap {
  let entries = pattern.dissoc(AS).dissoc(OR);
  pattern.forEach((key, names) => {
    if (!(key instanceof Keyword)) return;
    const keyFor = SHORTHANDS.get(key.name);
    if (keyFor === undefined) return;
    entries = entries.dissoc(key);
    for (const written of toArray(names)) {
      const name = cast(written, Named, 'clojure.lang.Named');
      entries = entries.assoc(name, keyFor(key.ns ?? name.ns, name.name));
    }
  });
  return entries;
}

/** The form that makes a map of `whole` if that is a seq of keyword arguments. */
function asMap(whole: Sym): Value {
  const of = (name: string): Value => list(core(name), whole);
  const choice = (test: string, ...arms: Value[]): Value => list(symbol('if'), of(test), ...arms);
  const arrayMap = (member: string): Sym => new Sym('clojure.lang.PersistentArrayMap', member);
  const ofPairs = list(arrayMap('createAsIfByAssoc'), of('to-array'));
  const ofFewer = choice('seq', of('first'), arrayMap('EMPTY'));
  return choice('seq?', choice('next', ofPairs, ofFewer), whole);
}

/** Turns patterns and values into names and values, alternating. */
export function destructure(bindings: readonly Value[]): Value[] {
  const out: Value[] = [];

  function hold(prefix: string, value: Value): Sym {
    const name = runtime().gensym(prefix);
    out.push(name, value);
    return name;
  }

  function bind(pattern: Value = null, value: Value): void {
    if (pattern instanceof Sym) out.push(pattern, value);
    else if (pattern instanceof AbstractVector) bindItems(toArray(pattern), hold('vec__', value));
    else if (pattern instanceof AbstractMap) bindEntries(pattern, hold('map__', value));
    else throw unsupportedForm(`: ${str(pattern)}`);
  }

  /** With a `&` it walks the seq, which realizes one cell past the last name; otherwise it uses `nth`. */
  function bindItems(parts: Value[], whole: Sym): void {
    const cursor = parts.some((part) => isSymbol(part, '&'))
      ? hold('seq__', list(core('seq'), whole))
      : null;
    const item = cursor && runtime().gensym('first__');
    let ended = false;
    for (let i = 0; i < parts.length; i++) {
      if (parts[i] === AS) return bind(parts[i + 1], whole);
      if (ended) throw unsupportedForm(', only :as can follow & parameter');
      if (cursor === null) bind(parts[i], list(core('nth'), whole, i, null));
      else if (isSymbol(parts[i], '&')) {
        bind(parts[++i], cursor);
        ended = true;
      } else {
        out.push(item, list(core('first'), cursor), cursor, list(core('next'), cursor));
        bind(parts[i], item);
      }
    }
  }

  function bindEntries(pattern: AbstractMap, whole: Sym): void {
    out.push(whole, asMap(whole));
    if (pattern.contains(AS)) out.push(pattern.lookup(AS, null), whole);
    const defaults = pattern.lookup(OR, null);
    spelledOut(pattern).forEach((target, key) => {
      const plain = target instanceof Sym && target.ns === null;
      const name =
        target instanceof Named && !plain ? new Sym(null, target.name, metaOf(target)) : target;
      const hasDefault = defaults instanceof AbstractMap && defaults.contains(name);
      bind(name, list(core('get'), whole, key, ...(hasDefault ? [get(defaults, name)] : [])));
    });
  }

  for (let i = 0; i + 1 < bindings.length; i += 2) bind(bindings[i], bindings[i + 1]);
  return out;
}
