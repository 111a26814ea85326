/** What the tables of the number classes share. */
import { castError, illegalArgument, type Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { intCast, longCast } from '../../../numbers/casts';
import { asNumber } from '../../../numbers/tower';
import { classOf } from '../../class-of';

export type Member<First = Value> = (first: First, ...rest: Value[]) => Value;

/** An argument for a parameter that has one type in all overloads, which any number is cast to. */
export const intArgument = (value: Value): number => intCast(asNumber(value));
export const longArgument = (value: Value): bigint => BigInt(longCast(asNumber(value)));

/** Where overloads differ in type nothing is cast, so an argument may suit none of them. */
export function noOverload(method: string, count: number): Throwable {
  return illegalArgument(`No matching method ${method} found taking ${count} args`);
}

export function noConstructor(className: string): Throwable {
  return illegalArgument(`No matching ctor found for class ${className}`);
}

/** The argument of `compareTo`. */
export function sameClass<Self extends NonNullable<Value>>(self: Self, other: Value): Self {
  if (other !== null && classOf(other) === classOf(self)) return other as Self;
  throw castError(other, classOf(self).name);
}

/** A table of static fields. */
export function constants(values: Readonly<Record<string, Value>>): Record<string, () => Value> {
  return members(values, (value) => () => value);
}

/** Makes a member of each entry, under the entry's name and `suffix`. */
export function members<Entry, Made>(
  entries: Readonly<Record<string, Entry>>,
  make: (entry: Entry, name: string) => Made,
  suffix = '',
): Record<string, Made> {
  return Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [name + suffix, make(entry, name + suffix)]),
  );
}

/** A member with as many parameters as `model`, which is how the class table tells overloads apart. */
export function withArityOf(model: { length: number }, call: (args: Value[]) => Value): Member {
  return model.length === 1 ? (x) => call([x]) : (x, y) => call([x, y]);
}

export const bitLength = (size: bigint): number => (size === 0n ? 0 : size.toString(2).length);
export const bitCount = (size: bigint): number => size.toString(2).replaceAll('0', '').length;
/** -1 for zero. */
export const lowestSetBit = (integer: bigint): number => bitLength(integer & -integer) - 1;
