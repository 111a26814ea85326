/**
 * The calls of Clojure's own Java that the JVM's macros expand into. Each is compiled as a call of
 * the function that does that work here, so the tracer sees it as such.
 */
import { listOf } from '../data/list';
import { Sym } from '../data/names';
import type { Value } from '../data/value';
import { CORE, INTERNAL } from '../runtime/namespace';
import { tagOf } from './hints';

/** By the class that is named or hinted, the method, and its number of arguments. */
const INTRINSICS = new Map([
  ['clojure.lang.LockingTransaction runInTransaction 1', new Sym(INTERNAL, 'in-transaction')],
  ['clojure.lang.LockingTransaction isRunning 0', new Sym(INTERNAL, 'transaction-running?')],
  ['^clojure.lang.MultiFn addMethod 2', new Sym(INTERNAL, 'add-method')],
  ['^clojure.lang.Volatile deref 0', new Sym(CORE, 'deref')],
  ['^clojure.lang.Volatile reset 1', new Sym(CORE, 'vreset!')],
]);

/** The form that stands for `(. target method operands...)`, or null. */
export function intrinsic(target: Value, method: string, operands: Value[]): Value {
  const find = (type: Value, mark: string): Sym | undefined =>
    type instanceof Sym
      ? INTRINSICS.get(`${mark}${type.name} ${method} ${operands.length}`)
      : undefined;
  const forClass = find(target, '');
  if (forClass !== undefined) return listOf([forClass, ...operands]);
  const forObject = find(tagOf(target), '^');
  return forObject === undefined ? null : listOf([forObject, target, ...operands]);
}
