/** How `reduce` and `reduce-kv` find what a program has given their protocols. */
import { metaOf } from '../data/access';
import type { Fn, MapLike, Value } from '../data/value';
import { classOf } from '../host/class-of';
import type { JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { runtime } from '../runtime/runtime';
import { extensionFor, interfaceOf, part } from './protocol';

/** By protocol, which each `extend` replaces, and then by class. */
const answers = new WeakMap<MapLike, Map<JavaClass | null, boolean>>();

function isImplemented(protocol: MapLike, type: JavaClass | null): boolean {
  if (type?.isSubclassOf(interfaceOf(protocol))) return true;
  const extension = extensionFor(protocol, type);
  return extension !== null && part(metaOf(extension), 'bundled') === null;
}

/**
 * The function of a protocol of `clojure.core.protocols`, if the program has implemented it for
 * `coll`. The extensions that come with that namespace only lead back to the core, so they don't count.
 */
export function customReducer(name: string, method: string, coll: Value): Fn | null {
  const ns = runtime().namespaces.get('clojure.core.protocols');
  const owner = ns?.findInterned(name);
  if (!owner?.hasRoot) return null;
  const protocol = owner.linked as MapLike;
  const type = coll === null ? null : classOf(coll);
  let byClass = answers.get(protocol);
  if (byClass === undefined) answers.set(protocol, (byClass = new Map()));
  if (!byClass.has(type)) byClass.set(type, isImplemented(protocol, type));
  return byClass.get(type) ? asFn(ns!.intern(method).linked) : null;
}
