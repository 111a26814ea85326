/** Clojure's arithmetic. Small longs, the common case, never reach the tower. */
import { illegalArgument } from '../data/throwable';
import type { Value } from '../data/value';
import { BoxedNumber, Double, fitsLong, long, type Long, type Num } from './boxed';
import { asNumber, operate, Overflow, toDouble, truncate } from './tower';

const SAFE = Number.MAX_SAFE_INTEGER;

export function add(a: Value, b: Value, longs = Overflow.throws): Num {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return operate('add', a, b, longs);
}

export function subtract(a: Value, b: Value, longs = Overflow.throws): Num {
  if (typeof a === 'number' && typeof b === 'number') {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  }
  return operate('subtract', a, b, longs);
}

export function multiply(a: Value, b: Value, longs = Overflow.throws): Num {
  if (typeof a === 'number' && typeof b === 'number') {
    // Adding zero turns -0 into 0, here and below.
    const product = a * b + 0;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  return operate('multiply', a, b, longs);
}

export function divide(a: Value, b: Value): Num {
  if (typeof a === 'number' && typeof b === 'number' && a % b === 0) return a / b + 0;
  return operate('divide', a, b);
}

export function quotient(a: Value, b: Value): Num {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) return (a - (a % b)) / b + 0;
  return operate('quotient', a, b);
}

export function remainder(a: Value, b: Value): Num {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) return (a % b) + 0;
  return operate('remainder', a, b);
}

export function modulo(a: Value, b: Value): Num {
  const rest = remainder(a, b);
  return numbersEqual(rest, 0) || less(0, a) === less(0, b) ? rest : add(rest, b);
}

export function negate(value: Value, longs = Overflow.throws): Num {
  return value instanceof Double ? new Double(-value.value) : subtract(0, value, longs);
}

export function less(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : operate('order', a, b) < 0;
}

export function lessOrEqual(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a <= b : operate('order', a, b) <= 0;
}

export function greater(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a > b : operate('order', a, b) > 0;
}

export function greaterOrEqual(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a >= b : operate('order', a, b) >= 0;
}

/** Clojure's `==`. */
export function numbersEqual(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a === b : operate('order', a, b) === 0;
}

export function compareNumbers(a: Value, b: Value): number {
  return less(a, b) ? -1 : less(b, a) ? 1 : 0;
}

const isNaNValue = (value: Value): boolean => value instanceof Double && Number.isNaN(value.value);

export function maximum(a: Value, b: Value): Value {
  return greater(a, b) || isNaNValue(a) ? a : b;
}

export function minimum(a: Value, b: Value): Value {
  return less(a, b) || isNaNValue(a) ? a : b;
}

/** Clojure's `long`. */
export function toLong(value: Value): Long {
  const number = asNumber(value);
  if (!(number instanceof BoxedNumber)) return number;
  const whole = truncate(number);
  if (!fitsLong(whole)) throw illegalArgument(`Value out of range for long: ${number.toText()}`);
  return long(whole);
}

/** Any number as an index or a count, rounded toward zero as Java's casts do. */
export function toIndex(value: Value): number {
  return typeof value === 'number' ? value : Math.trunc(toDouble(value)) || 0;
}
