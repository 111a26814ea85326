import { EMPTY_MAP } from '../../../data/array-map';
import type { AbstractMap } from '../../../data/abstract-map';
import { Sym } from '../../../data/names';
import { cast, illegalState, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { Namespace } from '../../../runtime/namespace';
import { native, PURE } from '../../../runtime/native';
import { internVar, resolve } from '../../../runtime/resolve';
import { runtime } from '../../../runtime/runtime';
import { asVar } from './vars';

const asSymbol = (value: Value): Sym => cast(value, Sym, 'clojure.lang.Symbol');
const findNamespace = (name: Value): Namespace | null =>
  runtime().namespaces.get(asSymbol(name).fullName) ?? null;

function theNamespace(value: Value): Namespace {
  const found = value instanceof Namespace ? value : findNamespace(value);
  if (found === null)
    throw javaError('java.lang.Exception', `No namespace: ${asSymbol(value).fullName} found`);
  return found;
}

function publics(ns: Value): Value {
  return [...theNamespace(ns).publics()].reduce<AbstractMap>(
    (all, found) => all.assoc(found.symbol, found),
    EMPTY_MAP,
  );
}

function alias(short: Value, target: Value): null {
  const { aliases, name } = runtime().currentNamespace;
  const [key, ns] = [asSymbol(short).name, theNamespace(target)];
  const taken = aliases.get(key) ?? ns;
  if (taken !== ns)
    throw illegalState(`Alias ${key} already exists in namespace ${name}, aliasing ${taken.name}`);
  aliases.set(key, ns);
  return null;
}

function intern(ns: Value, name: Value, value?: Value): Value {
  const made = internVar(theNamespace(ns), asSymbol(name).name);
  if (value !== undefined) made.bindRoot(value);
  if (asSymbol(name).meta !== null) made.resetMeta(asSymbol(name).meta);
  return made;
}

export const NAMESPACES = [
  native(
    'in-ns',
    '[name]',
    'Makes the named namespace the current one, creating it if need be.',
    (name) =>
      runtime()
        .coreVar('*ns*')
        .set(runtime().namespace(asSymbol(name).fullName)),
  ),
  native(
    'create-ns',
    '[sym]',
    'The named namespace, created if need be.',
    (name) => runtime().namespace(asSymbol(name).fullName),
    PURE,
  ),
  native('find-ns', '[sym]', 'The named namespace, or nil.', findNamespace, PURE),
  native(
    'the-ns',
    '[x]',
    'The namespace that x is or names. Throws if there is none.',
    theNamespace,
    PURE,
  ),
  native(
    'ns-name',
    '[ns]',
    'The name of a namespace, as a symbol.',
    (ns) => new Sym(null, theNamespace(ns).name),
    PURE,
  ),
  native(
    'ns-publics',
    '[ns]',
    'A map from name to var of what a namespace defines and does not hide.',
    publics,
  ),
  native(
    'ns-resolve',
    '[ns sym]',
    'The var or class that sym means in ns, or nil.',
    (ns, name) => resolve(asSymbol(name), theNamespace(ns)),
    PURE,
  ),
  native(
    'resolve',
    '[sym]',
    'The var or class that sym means here, or nil. It cannot see locals.',
    (name) => resolve(asSymbol(name)),
    PURE,
  ),
  native(
    'alias',
    '[alias namespace-sym]',
    'Gives another namespace a short name in this one.',
    alias,
    PURE,
  ),
  native(
    'intern',
    '[ns name] [ns name val]',
    'Finds or makes a var in ns, and sets it to val if that is given.',
    intern,
  ),
];

export const NAMESPACE_INTERNALS = [
  native(
    'refer-var',
    '[name var]',
    'Makes name mean var in the current namespace.',
    (name, target) => {
      runtime().currentNamespace.mappings.set(asSymbol(name).name, asVar(target));
      return null;
    },
    PURE,
  ),
];
