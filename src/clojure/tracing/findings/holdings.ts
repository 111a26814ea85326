import { isObj, type Obj, type Value } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { isCollection } from '../../print/printer';
import type { Runtime } from '../../runtime/runtime';
import { Var } from '../../runtime/var';
import { Pending } from '../../threads/pending';
import { Reference } from '../../threads/reference';
import { knownItems } from '../known-items';
import { isLibrary } from './jobs';

/** The objects that `value` is or leads to, looking at no more than about `budget` values. */
export function reachedFrom(value: Value, budget: number): Obj[] {
  const queue = new Set([value]);
  for (const next of queue) {
    if (queue.size > budget) break;
    if (!isObj(next) || next instanceof Var) continue;
    if (next instanceof Reference || next instanceof Pending) queue.add(contents(next));
    else if (isCollection(next)) {
      const { items, rest } = knownItems(next, budget - queue.size);
      for (const item of [...items, rest]) queue.add(item);
    }
  }
  return [...queue].filter((one) => isObj(one));
}

/** With the observer off, since this is not the program looking at a failure. */
function contents(holder: Reference | Pending): Value {
  const { observer } = cpu;
  cpu.observer = null;
  const value = holder.inspect?.().value ?? null;
  cpu.observer = observer;
  return value;
}

/** The objects that the program's own vars lead to. */
export function heldByVars({ namespaces }: Runtime): Obj[] {
  return [...namespaces.values()]
    .filter((ns) => !isLibrary(ns.name))
    .flatMap((ns) =>
      [...ns.mappings.values()].flatMap((mapped) =>
        mapped instanceof Var && mapped.ns === ns ? reachedFrom(mapped.quietRoot, 10_000) : [],
      ),
    );
}
