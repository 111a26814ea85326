/** The casts that the JVM makes of a call's arguments, for library code to fail as it does. */
import { instanceOf } from '../../../data/equality';
import { nilError } from '../../../data/nil';
import type { Obj, Value } from '../../../data/value';
import { asFn } from '../../../machine/call';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';

/** `fn`, unless it fails the JVM's cast to a function. Nil passes. */
export function callable(fn: Value): Value {
  asFn(fn);
  return fn;
}

/** `target`, on which the JVM calls `method` of `type`, once it has cast it and the argument `fn`. */
export function receiver(
  target: Value,
  type: string,
  method: string,
  local: string,
  fn: Value = null,
): Obj {
  const checked = target === null ? null : instanceOf(target, type);
  callable(fn);
  if (checked === null) throw nilError(`${type}.${method}`, local);
  return checked;
}

export const CAST_INTERNALS = [
  native(
    'callable',
    '[f]',
    'f, which must be nil or something that can be called.',
    callable,
    PURE_INLINE,
  ),
  native(
    'as-receiver',
    '[x type method local] [x type method local f]',
    'x, which must be of the class named type. The others word the error for a nil.',
    (x, type, method, local, fn) =>
      receiver(x, type as string, method as string, local as string, fn),
    PURE,
  ),
  native(
    'as-instance',
    '[name x]',
    'x, which must be of the class with that name.',
    (name, x) => instanceOf(x, name as string),
    PURE,
  ),
];
