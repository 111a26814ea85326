import { keyword, Keyword, Named, splitName, Sym, symbol } from '../../../data/names';
import { asString, cast, illegalArgument } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { munge } from '../../../host/class-of';
import { callMethod } from '../../../host/class-table';
import { native, PURE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import { Var } from '../../../runtime/var';
import { receiver } from '../collections/casts';

export const asSymbol = (value: Value): Sym => cast(value, Sym, 'clojure.lang.Symbol');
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

function findKeyword(name: Value): Value {
  if (name instanceof Keyword) return name;
  if (name instanceof Sym) return Keyword.find(name.ns, name.name);
  return typeof name === 'string' ? Keyword.find(...splitName(name)) : null;
}

/** The JVM lets a symbol's name be nil, and prints it as `null`. */
class NamelessSymbol extends Sym {}

/** A part of the name of a keyword, a symbol, or a type of the program's that is `Named`. */
function partOf(value: Value, part: 'name' | 'ns'): Value {
  if (value instanceof Named) return value[part];
  const method = part === 'name' ? 'getName' : 'getNamespace';
  return callMethod(method, receiver(value, 'clojure.lang.Named', `${method}()`, 'x'), []);
}

function nameOf(value: Value): Value {
  if (typeof value === 'string') return value;
  return value instanceof NamelessSymbol ? null : partOf(value, 'name');
}

function qualifiedSymbol(ns: Value, name: Value): Sym {
  if (name === null) return new NamelessSymbol(optional(ns), 'null');
  return new Sym(optional(ns), asString(name));
}

export const NAMES = [
  native(
    'name',
    '[x]',
    'The name of a keyword or symbol, without its namespace. A string is its own name.',
    nameOf,
  ),
  native('namespace', '[x]', 'The namespace part of a keyword or symbol, or nil.', (x) =>
    partOf(x, 'ns'),
  ),
  native(
    'symbol',
    '[name] [ns name]',
    'The symbol with that name.',
    { 1: toSymbol, 2: qualifiedSymbol },
    PURE,
  ),
  native(
    'keyword',
    '[name] [ns name]',
    'The keyword with that name.',
    { 1: toKeyword, 2: (ns, name) => Keyword.of(optional(ns), asString(name)) },
    PURE,
  ),
  native(
    'find-keyword',
    '[name] [ns name]',
    'The keyword with that name if the program has used it already, and otherwise nil.',
    { 1: findKeyword, 2: (ns, name) => Keyword.find(optional(ns), asString(name)) },
    PURE,
  ),
  native('munge', '[s]', 'A symbol or string spelled with what Java allows in a name.', (name) =>
    name instanceof Sym ? symbol(munge(name.fullName)) : munge(str(name)),
  ),
  native('namespace-munge', '[ns]', 'The name of the Java package for a namespace.', (ns) =>
    str(ns).replaceAll('-', '_'),
  ),
  native('gensym', '[] [prefix-string]', 'A symbol that no other call has returned.', {
    0: () => runtime().gensym(),
    1: (prefix) => runtime().gensym(str(prefix)),
  }),
];
