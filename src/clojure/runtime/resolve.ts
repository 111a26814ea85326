/** What a symbol means in a namespace. */
import { Sym } from '../data/names';
import { JavaClass } from '../host/java-class';
import type { ReaderContext } from '../reader/context';
import type { Namespace } from './namespace';
import { runtime } from './runtime';
import { Var } from './var';

/** Classes outside `java.lang` that need no import. */
const IMPORTED = new Map([
  ['BigDecimal', 'java.math.BigDecimal'],
  ['BigInteger', 'java.math.BigInteger'],
  ['Callable', 'java.util.concurrent.Callable'],
]);

export function resolveNamespace(name: string, from: Namespace): Namespace | null {
  return from.aliases.get(name) ?? runtime().namespaces.get(name) ?? null;
}

export function resolve(name: Sym, from = runtime().currentNamespace): Var | JavaClass | null {
  if (name.ns !== null) return resolveNamespace(name.ns, from)?.findInterned(name.name) ?? null;
  if (name.name.indexOf('.') > 0)
    return runtime().findClass(name.name) ?? from.findInterned(name.name);
  const mapped = from.mappings.get(name.name);
  if (mapped !== undefined) return mapped;
  // These two work even in a namespace that has not referred the core.
  if (name.name === 'ns' || name.name === 'in-ns') return runtime().core.findInterned(name.name);
  return runtime().findClass(IMPORTED.get(name.name) ?? `java.lang.${name.name}`);
}

export function resolveClass(name: string): JavaClass | null {
  const found = resolve(new Sym(null, name));
  return found instanceof JavaClass ? found : null;
}

/** Makes a var in `ns`, warning as the JVM does when that hides a referred one. */
export function internVar(ns: Namespace, name: string): Var {
  const hidden = ns.mappings.get(name);
  if (hidden instanceof Var && hidden.ns !== ns) {
    const replacement = `#'${ns.name}/${name}`;
    runtime().options.write(
      `WARNING: ${name} already refers to: ${hidden.toText()} in namespace: ${ns.name}, being replaced by: ${replacement}\n`,
      'err',
    );
  }
  return ns.intern(name);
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
