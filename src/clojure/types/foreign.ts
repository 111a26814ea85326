import { instanceOf } from '../data/equality';
import type { Value } from '../data/value';
import { callMethod } from '../host/class-table';

/** Casts `target` to an interface that the program may have implemented itself, and calls a method. */
export function foreign(target: Value, type: string, method: string, ...args: Value[]): Value {
  return callMethod(method, instanceOf(target, type), args);
}
