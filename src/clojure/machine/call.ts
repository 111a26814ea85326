import { objects } from '../data/nil';
import { arityError, castError, nullPointer, wrongType } from '../data/throwable';
import { isObj, type Fn, type Obj, type Value } from '../data/value';
import { restartable } from './restart';

/** `value` as something that JavaScript can call, and that may suspend. `source` words where a nil came from. */
export function asFn(value: Value, source?: string): Fn {
  return typeof value === 'function' ? value : invoker(value, source);
}

function invoker(value: Value, source = '"f"'): Fn {
  if (isObj(value) && value.invoke !== undefined) return (...args) => value.invoke!(...args);
  // The JVM casts the operator before it evaluates the operands, but finds nil only on the call.
  if (value !== null) throw castError(value, 'clojure.lang.IFn');
  return (...args) => {
    const reason = source === '' ? '' : ` because ${source} is null`;
    throw nullPointer(
      `Cannot invoke "clojure.lang.IFn.invoke(${objects(args.length)})"${reason}`,
    ).because(wrongType(null, 'clojure.lang.IFn'));
  };
}

/** `lookup`, in the resumable form that an `invoke` method needs. */
export const lookUpIn = restartable((target: Value, key: Value, notFound?: Value): Value => {
  if (!isObj(target) || target.lookup === undefined) return notFound ?? null;
  if (notFound === null && target.lookupOrNil !== undefined) return target.lookupOrNil(key);
  return target.lookup(key, notFound ?? null);
});

/** Keywords, symbols, maps and sets are called with one argument and perhaps a default. */
export function checkLookupArity(callee: Obj, args: readonly Value[], name?: string): void {
  if (args.length < 1 || args.length > 2) {
    throw arityError(name ?? callee.javaClass.name.replace('$', '/'), args.length, {
      name: callee.javaClass.name,
      counts: [1, 2],
    });
  }
}
