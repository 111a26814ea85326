import type { Sym } from '../data/names';
import type { MapLike } from '../data/value';
import { SPECIAL_SYMBOLS } from '../reader/syntax-quote';
import { resolveNamespace } from '../runtime/resolve';
import { runtime } from '../runtime/runtime';
import type { Fault } from './fault';

/** Why `name` means nothing where `locals` are in scope. */
export function unknownName({ ns, name }: Sym, locals: MapLike): Fault {
  const here = runtime().currentNamespace;
  const owner = ns === null ? here : resolveNamespace(ns, here);
  if (owner === null) return { kind: 'unknown-namespace', namespace: ns! };
  const candidates = (): string[] => {
    const own = [...owner.publics()].map(({ symbol }) => symbol.name);
    if (ns !== null) return own;
    const names: string[] = [];
    locals.forEach((local) => names.push((local as Sym).name));
    const all = [...names, ...own, ...here.mappings.keys(), ...SPECIAL_SYMBOLS];
    // Macros make up names that end in a number.
    return [...all.filter((known) => !/__\d+/.test(known)), 'nil', 'true', 'false'];
  };
  return { kind: 'unknown-name', name, prefix: ns, candidates };
}
