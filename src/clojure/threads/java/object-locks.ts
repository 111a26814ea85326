import { Keyword } from '../../data/names';
import type { Value } from '../../data/value';
import { runtime, type Runtime } from '../../runtime/runtime';
import { Var } from '../../runtime/var';
import { Lock } from './lock';

/** The locks of one run. Equal strings and numbers share one, since they have no identity here. */
const locksByRun = new WeakMap<Runtime, { locks: Map<Value, Lock>; uses: Map<string, number> }>();

/** What the program would call `target`: the var that holds it, or the constant that it is. */
function nameOf(target: Value): string | null {
  if (target instanceof Keyword) return target.toText();
  for (const found of runtime().currentNamespace.mappings.values())
    if (found instanceof Var && found.root === target) return found.symbol.name;
  return null;
}

/** The lock of `target`. `local` is the name that it has where it is being locked. */
export function lockOf(target: NonNullable<Value>, local: string | null = null): Lock {
  const known = locksByRun.get(runtime()) ?? { locks: new Map(), uses: new Map() };
  locksByRun.set(runtime(), known);
  let lock = known.locks.get(target);
  if (lock === undefined) {
    const name = nameOf(target) ?? local ?? 'an object';
    const number = (known.uses.get(name) ?? 0) + 1;
    known.uses.set(name, number);
    lock = new Lock(`the lock of ${name}${number > 1 ? ` (${number})` : ''}`);
    known.locks.set(target, lock);
  }
  return lock;
}
