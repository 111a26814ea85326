import type { AbstractMap } from '../../../data/abstract-map';
import { contains } from '../../../data/access';
import { EMPTY_MAP } from '../../../data/array-map';
import { EMPTY_HASH_MAP } from '../../../data/hash-map';
import { listOf } from '../../../data/list';
import { Sym, symbol } from '../../../data/names';
import { notNil, withField } from '../../../data/nil';
import { asString, illegalArgument, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { once } from '../../../machine/restart';
import { internVar } from '../../../runtime/mappings';
import { CORE, Namespace, type Mapping } from '../../../runtime/namespace';
import { native, PURE } from '../../../runtime/native';
import { preload, resolveLoading } from '../../../runtime/resolve';
import { runtime } from '../../../runtime/runtime';
import { Var } from '../../../runtime/var';
import { preloadedLibraries } from './evaluation';
import { asSymbol } from './names';

export function findNamespace(name: Value): Namespace | null {
  const { fullName } = asSymbol(notNil(name, 'Object.hashCode()', 'key'));
  preload(fullName);
  return runtime().namespaces.get(fullName) ?? null;
}

export function theNamespace(value: Value): Namespace {
  const found = value instanceof Namespace ? value : findNamespace(value);
  if (found === null)
    throw javaError('java.lang.Exception', `No namespace: ${asSymbol(value).fullName} found`);
  return found;
}

const createNamespace = (name: Value): Namespace =>
  findNamespace(name) ?? runtime().namespace(asSymbol(name).fullName);

function removeNamespace(name: Value): Value {
  const found = findNamespace(name);
  if (found?.name === CORE) throw illegalArgument('Cannot remove clojure namespace');
  if (found !== null) runtime().namespaces.delete(found.name);
  return found;
}

const bySymbol = (entries: Iterable<readonly [string, Value]>, empty: AbstractMap): AbstractMap =>
  [...entries].reduce((all, [name, value]) => all.assoc(new Sym(null, name), value), empty);

/** A function that gives those of a namespace's mappings that `keep` accepts. */
function view(name: string, doc: string, keep: (mapped: Mapping, ns: Namespace) => boolean) {
  return native(name, '[ns]', `A map from name to ${doc}.`, (target) => {
    const ns = theNamespace(target);
    const kept = ns.entries().filter(([, mapped]) => keep(mapped, ns));
    // Even a small map has the order of the big one that it is taken from.
    return EMPTY_MAP.conj(bySymbol(kept, EMPTY_HASH_MAP));
  });
}

const isOwn = (mapped: Mapping, ns: Namespace): mapped is Var =>
  mapped instanceof Var && mapped.ns === ns;

function simpleName(name: Value, verb: string): string {
  const { ns, name: simple } = asSymbol(name);
  if (ns !== null) throw illegalArgument(`Can't ${verb} namespace-qualified symbol`);
  return simple;
}

function intern(target: Value, name: Value, value?: Value): Value {
  const ns = theNamespace(target);
  const made = once(() => internVar(ns, simpleName(name, 'intern')));
  if (value !== undefined) made.changeRoot(value);
  const { meta } = asSymbol(name);
  if (meta !== null) made.describe(meta);
  return made;
}

function resolveIn(ns: Value, env: Value, name: Value): Value {
  if (contains(env, name)) return null;
  const within = theNamespace(ns);
  return resolveLoading(asSymbol(withField(name, 'ns', 'sym')), within);
}

function findVar(qualified: Value): Value {
  const { ns, name } = asSymbol(qualified);
  if (ns === null) throw illegalArgument('Symbol must be namespace-qualified');
  const owner = findNamespace(symbol(ns));
  if (owner === null) throw illegalArgument(`No such namespace: ${ns}`);
  return owner.findInterned(name);
}

export const NAMESPACES = [
  native(
    'in-ns',
    '[name]',
    'Makes the named namespace the current one, creating it if need be.',
    (name) => runtime().coreVar('*ns*').set(createNamespace(name)),
  ),
  native('create-ns', '[sym]', 'The named namespace, created if need be.', createNamespace),
  native('find-ns', '[sym]', 'The named namespace, or nil.', findNamespace),
  native('remove-ns', '[sym]', 'Forgets the named namespace, and returns it.', removeNamespace),
  native(
    'the-ns',
    '[x]',
    'The namespace that x is or names. Throws if there is none.',
    theNamespace,
  ),
  native('ns-name', '[ns]', 'The name of a namespace, as a symbol.', (ns) =>
    symbol(theNamespace(ns).name),
  ),
  view('ns-map', 'var or class of every name that has a meaning in a namespace', () => true),
  view('ns-interns', 'var of what a namespace defines', isOwn),
  view(
    'ns-publics',
    'var of what a namespace defines and does not hide',
    (mapped, ns) => isOwn(mapped, ns) && !mapped.isPrivate,
  ),
  view(
    'ns-refers',
    'var of what a namespace has from others',
    (mapped, ns) => mapped instanceof Var && mapped.ns !== ns,
  ),
  view('ns-imports', 'class of what a namespace has imported', (found) => !(found instanceof Var)),
  native('ns-aliases', '[ns]', 'A map from alias to namespace, as set in ns.', (ns) =>
    bySymbol(theNamespace(ns).aliases, EMPTY_MAP),
  ),
  native('ns-unalias', '[ns sym]', 'Removes an alias from a namespace.', (ns, name) => {
    theNamespace(ns).aliases.delete(asSymbol(name).fullName);
    return null;
  }),
  native('ns-unmap', '[ns sym]', 'Takes away the meaning of a name in ns.', (ns, name) => {
    theNamespace(ns).unmap(simpleName(name, 'unintern'));
    return null;
  }),
  native(
    'ns-resolve',
    '[ns sym] [ns env sym]',
    'The var or class that sym means in ns; nil if there is none, or if env has sym.',
    { 2: (ns, name) => resolveIn(ns, null, name), 3: resolveIn },
  ),
  native(
    'resolve',
    '[sym] [env sym]',
    'The var or class that sym means here; nil if there is none, or if env has sym. It cannot see locals.',
    {
      1: (name) => resolveIn(runtime().currentNamespace, null, name),
      2: (env, name) => resolveIn(runtime().currentNamespace, env, name),
    },
  ),
  native('find-var', '[sym]', 'The var that a qualified symbol names, or nil.', findVar),
  native(
    'intern',
    '[ns name] [ns name val]',
    'Finds or makes a var in ns, and sets it to val if that is given.',
    intern,
  ),
];

export const NAMESPACE_INTERNALS = [
  native('namespace-list', '[]', 'The namespaces that a program may know of.', () => {
    preloadedLibraries().forEach(preload);
    return listOf([...runtime().namespaces.values()].filter((ns) => ns !== runtime().internal));
  }),
  native('library-list', '[]', 'The names of the libraries that count as loaded.', () => {
    const { loadedLibraries, ownLibraries } = runtime();
    const names = [...preloadedLibraries(), ...loadedLibraries, ...ownLibraries];
    return listOf(names.filter((name) => name !== CORE).map(symbol));
  }),
  native(
    'own-library?',
    '[name]',
    'Whether the program has made or loaded the library of that name.',
    (name) => runtime().ownLibraries.has(asString(name)),
    PURE,
  ),
  native(
    'note-library',
    '[name]',
    'Counts a namespace as loaded.',
    (name) => {
      runtime().ownLibraries.add(asSymbol(name).fullName);
      return null;
    },
    PURE,
  ),
];
