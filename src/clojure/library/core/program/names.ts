import { keyword, Keyword, Named, Sym, symbol } from '../../../data/names';
import { asString, cast, illegalArgument } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { native, PURE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import { Var } from '../../../runtime/var';

const asNamed = (value: Value): Named => cast(value, Named, 'clojure.lang.Named');
const optional = (ns: Value): string | null => (ns === null ? null : asString(ns));

function toSymbol(name: Value): Value {
  if (name instanceof Sym) return name;
  if (typeof name === 'string') return symbol(name);
  if (name instanceof Keyword) return new Sym(name.ns, name.name);
  if (name instanceof Var) return new Sym(name.ns.name, name.symbol.name);
  throw illegalArgument('no conversion to symbol');
}

function toKeyword(name: Value): Value {
  if (name instanceof Named) return Keyword.of(name.ns, name.name);
  return typeof name === 'string' ? keyword(name) : null;
}

export const NAMES = [
  native(
    'name',
    '[x]',
    'The name of a keyword or symbol, without its namespace. A string is its own name.',
    (x) => (typeof x === 'string' ? x : asNamed(x).name),
    PURE,
  ),
  native(
    'namespace',
    '[x]',
    'The namespace part of a keyword or symbol, or nil.',
    (x) => asNamed(x).ns,
    PURE,
  ),
  native(
    'symbol',
    '[name] [ns name]',
    'The symbol with that name.',
    { 1: toSymbol, 2: (ns, name) => new Sym(optional(ns), asString(name)) },
    PURE,
  ),
  native(
    'keyword',
    '[name] [ns name]',
    'The keyword with that name.',
    { 1: toKeyword, 2: (ns, name) => Keyword.of(optional(ns), asString(name)) },
    PURE,
  ),
  native('gensym', '[] [prefix-string]', 'A symbol that no other call has returned.', {
    0: () => runtime().gensym(),
    1: (prefix) => runtime().gensym(str(prefix)),
  }),
];
