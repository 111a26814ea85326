import { compareNumbers } from '../numbers/arithmetic';
import { isNumber } from '../numbers/boxed';
import { hashInt, hashLongHalves, stringHashCode } from './murmur3';
import { asString, castError } from './throwable';
import { identityHash, isObj, type Value } from './value';

/** Clojure's `=`. */
export function equiv(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === 'object') return a !== null && a.equiv(b);
  return typeof b === 'object' && b !== null && isNumber(b) && b.equiv(a);
}

/** Java's `equals`. */
export function javaEquals(a: Value, b: Value): boolean {
  return a === b || (isObj(a) && a.equals(b));
}

function halves(long: number | bigint): [high: number, low: number] {
  if (typeof long === 'number') return [Math.floor(long / 2 ** 32) | 0, long | 0];
  return [Number(BigInt.asIntN(32, long >> 32n)), Number(BigInt.asIntN(32, long))];
}

/** Clojure's `hash`. */
export function hash(value: Value): number {
  switch (typeof value) {
    case 'object':
      return value === null ? 0 : value.hasheq();
    case 'number':
      return hashLongHalves(Math.floor(value / 2 ** 32) | 0, value | 0);
    case 'bigint':
      return hashLongHalves(...halves(value));
    case 'string':
      return hashInt(stringHashCode(value));
    default:
      return javaHashCode(value);
  }
}

export function javaHashCode(value: Value): number {
  switch (typeof value) {
    case 'object':
      return value === null ? 0 : value.hashCode();
    case 'string':
      return stringHashCode(value);
    case 'boolean':
      return value ? 1231 : 1237;
    case 'function':
      return identityHash(value);
    default: {
      const [high, low] = halves(value);
      return high ^ low;
    }
  }
}

/** Java's `String.compareTo`, whose result is a difference and not just a sign. */
export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** Clojure's `compare`. */
export function compare(a: Value, b: Value): number {
  if (a === b) return 0;
  if (a === null) return -1;
  if (b === null) return 1;
  if (isNumber(a)) return compareNumbers(a, b);
  if (typeof a === 'string') return compareStrings(a, asString(b));
  if (typeof a === 'boolean') {
    if (typeof b !== 'boolean') throw castError(b, 'java.lang.Boolean');
    return a ? 1 : -1;
  }
  if (isObj(a) && a.compareTo !== undefined) return a.compareTo(b);
  throw castError(a, 'java.lang.Comparable');
}
