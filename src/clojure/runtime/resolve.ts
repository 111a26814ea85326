/** What a symbol means in a namespace. */
import { Sym } from '../data/names';
import { JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { callBack, once } from '../machine/restart';
import type { ReaderContext } from '../reader/context';
import { CORE, type Mapping, type Namespace } from './namespace';
import { runtime } from './runtime';

/** The names that the JVM's REPL refers in `user`, and where they come from. */
const REPL_NAMES = new Map([
  ...['apropos', 'dir', 'doc', 'find-doc', 'pst', 'source'].map(
    (name) => [name, 'clojure.repl'] as const,
  ),
  ['pp', 'clojure.pprint'],
  ['pprint', 'clojure.pprint'],
]);

export const REPL_LIBRARIES: ReadonlySet<string> = new Set(REPL_NAMES.values());

export function resolveNamespace(name: string, from: Namespace): Namespace | null {
  return from.aliases.get(name) ?? runtime().namespaces.get(name) ?? null;
}

export function resolve(name: Sym, from = runtime().currentNamespace): Mapping | null {
  if (name.ns !== null) return resolveNamespace(name.ns, from)?.findInterned(name.name) ?? null;
  if (name.name.indexOf('.') > 0)
    return runtime().findClass(name.name) ?? from.findInterned(name.name);
  const mapped = from.find(name.name);
  if (mapped !== null) return mapped;
  // These two work even in a namespace that has not referred the core.
  if (name.name === 'ns' || name.name === 'in-ns') return runtime().core.findInterned(name.name);
  return null;
}

/** Loads a namespace that the JVM has loaded before any program starts. For a restartable native. */
export function preload(name: string): void {
  if (name.startsWith('clojure.') && name !== CORE)
    callBack(asFn(runtime().internal.intern('load-preloaded').deref()), name);
}

/**
 * As `resolve`, but it loads what the JVM would have already. For a restartable native, to which
 * it gives the same answer after a restart, whatever has been defined meanwhile.
 */
export function resolveLoading(name: Sym, from = runtime().currentNamespace): Mapping | null {
  if (name.ns !== null) preload(name.ns);
  const found = once(() => resolve(name, from));
  const library = REPL_NAMES.get(name.fullName);
  if (found !== null || library === undefined || !runtime().isRepl || from.name !== 'user')
    return found;
  return resolveLoading(new Sym(library, name.name), from);
}

export function resolveClass(name: string): JavaClass | null {
  const found = resolve(new Sym(null, name));
  return found instanceof JavaClass ? found : null;
}

function qualify(name: Sym): Sym {
  const from = runtime().currentNamespace;
  if (name.ns !== null) {
    const owner = resolveClass(name.ns) ?? resolveNamespace(name.ns, from);
    return owner === null ? name : new Sym(owner.name, name.name);
  }
  if (name.name.indexOf('.') > 0) return name;
  const found = resolve(name, from);
  if (found instanceof JavaClass) return new Sym(null, found.name);
  return new Sym(found === null ? from.name : found.ns.name, found?.symbol.name ?? name.name);
}

/** The reader's view of the running program. */
export const RUNTIME_CONTEXT: ReaderContext = {
  qualify,
  namespaceFor(alias) {
    const from = runtime().currentNamespace;
    return alias === null ? from.name : (from.aliases.get(alias)?.name ?? null);
  },
  nextId: () => runtime().next('id'),
};
