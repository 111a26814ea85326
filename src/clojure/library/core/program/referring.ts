/** Bringing other namespaces' vars, and classes, into the current namespace. */
import { get } from '../../../data/access';
import { keyword, Sym } from '../../../data/names';
import { toArray } from '../../../data/seq';
import {
  asString,
  classNotFound,
  illegalState,
  javaError,
  nullPointer,
} from '../../../data/throwable';
import { isObj, isTruthy, type Value } from '../../../data/value';
import { importClass, referVar } from '../../../runtime/mappings';
import type { Namespace } from '../../../runtime/namespace';
import { native, PURE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import type { Var } from '../../../runtime/var';
import { asSymbol } from './names';
import { findNamespace, theNamespace } from './namespaces';

function publicVar(source: Namespace, name: Value): Var {
  const found = name instanceof Sym ? source.findInterned(name.fullName) : null;
  if (found !== null && !found.isPrivate) return found;
  const fault = found === null ? 'does not exist' : 'is not public';
  throw javaError('java.lang.IllegalAccessError', `${str(name)} ${fault}`);
}

function refer(name: Value, filters: Value): null {
  const source = findNamespace(name);
  if (source === null) throw javaError('java.lang.Exception', `No namespace: ${str(name)}`);
  const filter = (key: string): Value => get(filters, keyword(key));
  const listed = isTruthy(filter('refer')) ? filter('refer') : filter('only');
  const everything = listed === null || filter('refer') === keyword('all');
  if (!everything && !(isObj(listed) && listed.sequential)) {
    const message = ':only/:refer value must be a sequential collection of symbols';
    throw javaError('java.lang.Exception', message);
  }
  const excluded = new Set(toArray(filter('exclude')).map(str));
  const names = everything ? [...source.publics()].map(({ symbol }) => symbol) : toArray(listed);
  const renames = filter('rename');
  const referred = names
    .filter((wanted) => !excluded.has(str(wanted)))
    .map((wanted) => [asSymbol(get(renames, wanted, wanted)), publicVar(source, wanted)] as const);
  const here = runtime().currentNamespace;
  for (const [local, target] of referred) referVar(here, local.name, target);
  return null;
}

function alias(short: Value, target: Value): null {
  const ns = theNamespace(target);
  if (short === null) throw nullPointer('Expecting Symbol + Namespace');
  const { aliases, name } = runtime().currentNamespace;
  const key = asSymbol(short).fullName;
  const taken = aliases.get(key) ?? ns;
  if (taken !== ns)
    throw illegalState(`Alias ${key} already exists in namespace ${name}, aliasing ${taken.name}`);
  aliases.set(key, ns);
  return null;
}

function importNamed(name: Value): Value {
  const type = runtime().findClass(asString(name));
  if (type === null) throw classNotFound(asString(name));
  return importClass(runtime().currentNamespace, type);
}

export const REFERRING = [
  native('alias', '[alias namespace-sym]', 'Gives another namespace a short name here.', alias),
];

export const REFERRING_INTERNALS = [
  native('refer-filtered', '[ns-sym filters]', 'Does the work of refer.', refer),
  native('import-class', '[name]', 'Does the work of import.', importNamed, PURE),
];
