/** Giving a name a meaning in a namespace, with the JVM's rules for a name that has one. */
import { illegalState } from '../data/throwable';
import type { JavaClass } from '../host/java-class';
import type { Namespace } from './namespace';
import { runtime } from './runtime';
import { Var } from './var';

/** A name from the core or a class may be hidden, with a warning. Another library's may not. */
function checkReplacement(ns: Namespace, name: string, replacement: string): void {
  const hidden = ns.find(name);
  if (hidden === null || (hidden instanceof Var && hidden.ns === ns)) return;
  const clash = `${name} already refers to: ${hidden.toText()} in namespace: ${ns.name}`;
  if (hidden instanceof Var && hidden.ns !== runtime().core) throw illegalState(clash);
  runtime().warn(`WARNING: ${clash}, being replaced by: ${replacement}`);
}

export function internVar(ns: Namespace, name: string): Var {
  checkReplacement(ns, name, `#'${ns.name}/${name}`);
  return ns.intern(name);
}

export function referVar(ns: Namespace, name: string, target: Var): void {
  if (target.ns !== runtime().core && ns.find(name) !== target)
    checkReplacement(ns, name, target.toText());
  ns.mappings.set(name, target);
}

/** A class may only take the place of an older one of the same full name. */
export function importClass(ns: Namespace, type: JavaClass): JavaClass {
  const name = type.name.slice(type.name.lastIndexOf('.') + 1);
  const hidden = ns.find(name);
  if (hidden !== null && (hidden instanceof Var || hidden.name !== type.name))
    throw illegalState(`${name} already refers to: ${hidden.toText()} in namespace: ${ns.name}`);
  ns.mappings.set(name, type);
  return type;
}
