import { javaClass } from '../host/java-class';
import { compareNumbers } from '../numbers/arithmetic';
import { isNumber } from '../numbers/boxed';
import { asBoolean, BoxedBoolean, unboxed } from './boxed-boolean';
import { hashInt, hashLongHalves, stringHashCode } from './murmur3';
import { asString, castError } from './throwable';
import { identityHash, isObj, type Obj, type Value } from './value';

export type Sameness = (a: Value, b: Value) => boolean;

/** Keeps a failed `implementing` from telling the type checker that the value is no `Obj`. */
type Implementing = { readonly implementing: unknown };

/** Whether `value` is an object of the class or interface with this name. */
export function implementing(value: Value, name: string): value is Obj & Implementing {
  return isObj(value) && value.javaClass.ancestry.has(javaClass(name));
}

/** `value`, or else the JVM's failure to cast it to the class or interface with this name. */
export function instanceOf(value: Value, name: string): Obj {
  if (implementing(value, name)) return value;
  throw castError(value, name);
}

/** Clojure's `=`. */
export function equiv(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === 'object') {
    if (a === null) return false;
    // A persistent collection decides, on whichever side it stands.
    const defers = a.conj === undefined && isObj(b) && b.conj !== undefined;
    return defers ? b.equiv(a) : a.equiv(b);
  }
  return (
    isObj(b) && (isNumber(b) || b.conj !== undefined || b instanceof BoxedBoolean) && b.equiv(a)
  );
}

/** Java's `equals`. */
export function javaEquals(a: Value, b: Value): boolean {
  return a === b || (isObj(a) ? a.equals(b) : a === unboxed(b));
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
  if (typeof a === 'boolean') return Number(a) - Number(asBoolean(b));
  if (isObj(a) && a.compareTo !== undefined) return a.compareTo(b);
  throw castError(a, 'java.lang.Comparable');
}
