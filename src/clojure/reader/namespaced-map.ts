/** `#:ns{...}`, `#::{...}` and `#::alias{...}`. */
import { Keyword, Named, Sym } from '../data/names';
import { runtimeError } from '../data/throwable';
import type { Value } from '../data/value';
import { toText } from '../print/printer';
import type { ReaderContext } from './context';
import { mapLiteral } from './literals';
import type { Scanner } from './scanner';

/** Reads on from `#:`, up to and including the opening brace. */
export function readMapNamespace(
  scanner: Scanner,
  context: ReaderContext,
  readForm: () => Value,
): string {
  const edn = scanner.dialect === 'edn';
  const auto = !edn && scanner.accept(':');
  if (!edn && scanner.skipSpace() && !(auto && scanner.peek() === '{'))
    throw runtimeError('Namespaced map must specify a namespace');
  const name = !edn && scanner.peek() === '{' ? null : readForm();
  const valid = (name instanceof Sym && name.ns === null) || (auto && name === null);
  scanner.skipSpace();
  if (!scanner.accept('{') && (valid || !edn))
    throw runtimeError('Namespaced map must specify a map');
  if (!valid)
    throw runtimeError(
      `Namespaced map must specify a valid namespace: ${name === null ? 'null' : toText(name)}`,
    );
  const ns = auto ? context.namespaceFor(name && toText(name)) : toText(name);
  if (ns === null) throw runtimeError(`Unknown auto-resolved namespace alias: ${toText(name)}`);
  return ns;
}

/** Puts each key that has no namespace in `ns`. The namespace `_` asks for none. */
export function namespacedMap(ns: string, pairs: readonly Value[]): Value {
  if (pairs.length % 2 === 1)
    throw runtimeError('Namespaced map literal must contain an even number of forms');
  const qualified = (key: Value): Value => {
    if (!(key instanceof Named) || (key.ns !== null && key.ns !== '_')) return key;
    const owner = key.ns === null ? ns : null;
    return key instanceof Keyword ? Keyword.of(owner, key.name) : new Sym(owner, key.name);
  };
  return mapLiteral(pairs.map((form, i) => (i % 2 === 0 ? qualified(form) : form)));
}
