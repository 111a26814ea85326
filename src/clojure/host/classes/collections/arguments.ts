/** What the methods of the collection classes make of their receivers and arguments. */
import { instanceOf } from '../../../data/equality';
import { toArray } from '../../../data/seq';
import { illegalArgument, unsupported } from '../../../data/throwable';
import { JavaContainer, textOf } from '../../../data/java/collection';
import type { Value } from '../../../data/value';
import { once } from '../../../machine/restart';
import { stepwise } from '../../../machine/stepwise';
import { toIndex } from '../../../numbers/arithmetic';
import { callMethod } from '../../class-table';

/** The receiver of a method that changes it. Clojure's collections have such methods, which throw. */
export function changeable<T>(self: Value, type: abstract new (...args: never[]) => T): T {
  if (self instanceof type && !(self instanceof JavaContainer && self.readOnly)) return self;
  throw unsupported();
}

/** The items of anything seqable, as they were the first time that this native ran. */
export function snapshot(coll: Value): Value[] {
  return coll instanceof JavaContainer ? once(() => coll.toArray()).slice() : toArray(coll);
}

export const itemsIn = (coll: Value): Value[] => snapshot(instanceOf(coll, 'java.util.Collection'));

/** `args`, which must be keys and values. */
export function paired(args: Value[]): Value[] {
  if (args.length % 2 === 1)
    throw illegalArgument(`No value supplied for key: ${textOf(args.at(-1)!)}`);
  return args;
}

export function capacity(size: Value, label = 'Illegal initial capacity'): number {
  if (toIndex(size) < 0) throw illegalArgument(`${label}: ${toIndex(size)}`);
  return toIndex(size);
}

/** Calls a method as one step of several. */
export const send = (target: Value, method: string, ...args: Value[]): Value =>
  stepwise(() => callMethod(method, target, args));

/** An object of a `java.util.function` interface, as a function. Clojure's own functions are none. */
export function functional(target: Value, type: string, method: string) {
  instanceOf(target, type);
  return (...args: Value[]): Value => send(target, method, ...args);
}

/** Makes a change as one step of several, for a method that returns nothing. */
export function step(change: () => unknown): null {
  return stepwise(() => {
    change();
    return null;
  });
}

/** The overloads of a factory such as `List/of`, which has one for each number of arguments. */
export function upTo(
  most: number,
  make: (args: Value[]) => Value,
): ((...args: Value[]) => Value)[] {
  return Array.from({ length: most + 1 }, (_, length) =>
    Object.defineProperty((...args: Value[]) => make(args), 'length', { value: length }),
  );
}

/** The overloads of one member. The linter takes them for typed only as the arguments of a call. */
export const overloads = <Member>(...members: NoInfer<Member>[]): Member[] => members;
