/** Clojure's arithmetic. Small longs, the common case, never reach the tower. */
import type { Value } from '../data/value';
import { Double, Float, SmallInteger, type Long, type Num } from './boxed';
import { longCast } from './casts';
import { BigDecimal } from './decimal';
import { currentContext } from './rounding';
import { asNumber, DOUBLES, nonZero, operate, Overflow, toDouble } from './tower';

const SAFE = Number.MAX_SAFE_INTEGER;

/** Whether either is an Integer, a Short or a Byte, which get a second try as longs. */
const eitherIsSmall = (a: Value, b: Value): boolean =>
  a instanceof SmallInteger || b instanceof SmallInteger;
const widen = (value: Value): Value => (value instanceof SmallInteger ? value.value : value);

/** The next most common case: a double, with another or with a small long. */
const areDoubles = (a: Value, b: Value): boolean =>
  typeof a === 'number'
    ? b instanceof Double
    : a instanceof Double && (typeof b === 'number' || b instanceof Double);

const isNaNValue = (value: Value): boolean => value instanceof Double && Number.isNaN(value.value);

function order(a: Value, b: Value): number {
  const x = widen(a);
  const y = widen(b);
  if (typeof x === 'number' && typeof y === 'number') return x - y;
  return areDoubles(x, y) ? DOUBLES.order(asNumber(x), asNumber(y)) : operate('order', x, y);
}

export function add(a: Value, b: Value, longs = Overflow.throws): Num {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  if (areDoubles(a, b)) return new Double(toDouble(a) + toDouble(b));
  return eitherIsSmall(a, b) ? add(widen(a), widen(b), longs) : operate('add', a, b, longs);
}

export function subtract(a: Value, b: Value, longs = Overflow.throws): Num {
  if (typeof a === 'number' && typeof b === 'number') {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  }
  if (areDoubles(a, b)) return new Double(toDouble(a) - toDouble(b));
  return eitherIsSmall(a, b)
    ? subtract(widen(a), widen(b), longs)
    : operate('subtract', a, b, longs);
}

export function multiply(a: Value, b: Value, longs = Overflow.throws): Num {
  if (typeof a === 'number' && typeof b === 'number') {
    // Adding zero turns -0 into 0, here and below.
    const product = a * b + 0;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  if (areDoubles(a, b)) return new Double(toDouble(a) * toDouble(b));
  return eitherIsSmall(a, b)
    ? multiply(widen(a), widen(b), longs)
    : operate('multiply', a, b, longs);
}

export function divide(a: Value, b: Value): Num {
  if (typeof a === 'number' && typeof b === 'number' && a % b === 0) return a / b + 0;
  if (areDoubles(a, b) && toDouble(b) !== 0) return new Double(toDouble(a) / toDouble(b));
  if (isNaNValue(a)) return asNumber(a);
  return isNaNValue(b) ? asNumber(b) : operate('divide', a, nonZero(b));
}

export function quotient(a: Value, b: Value): Num {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) return (a - (a % b)) / b + 0;
  return eitherIsSmall(a, b) ? quotient(widen(a), widen(b)) : operate('quotient', a, nonZero(b));
}

export function remainder(a: Value, b: Value): Num {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) return (a % b) + 0;
  return eitherIsSmall(a, b) ? remainder(widen(a), widen(b)) : operate('remainder', a, nonZero(b));
}

export function modulo(a: Value, b: Value): Num {
  const rest = remainder(a, b);
  return numbersEqual(rest, 0) || less(0, a) === less(0, b) ? rest : add(rest, b);
}

export function negate(value: Value, longs = Overflow.throws): Num {
  if (value instanceof BigDecimal) return value.negate().round(currentContext());
  return value instanceof Double ? new Double(-value.value) : subtract(0, value, longs);
}

export function less(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : order(a, b) < 0;
}

export function lessOrEqual(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a <= b : order(a, b) <= 0;
}

export function greater(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a > b : order(b, a) < 0;
}

export function greaterOrEqual(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a >= b : order(a, b) >= 0;
}

/** Clojure's `==`. */
export function numbersEqual(a: Value, b: Value): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a === b;
  // Unlike the other operations, it minds a wrong type before a nil.
  return order(a === null ? a : asNumber(a), b === null ? b : asNumber(b)) === 0;
}

export function compareNumbers(a: Value, b: Value): number {
  return less(a, b) ? -1 : less(b, a) ? 1 : 0;
}

/** Of two doubles, as against floats, 0.0 is the larger and -0.0 the smaller. */
const areDoubleZeros = (a: Value, b: Value): boolean =>
  a instanceof Double && a.value === 0 && a.equiv(b) && !(a instanceof Float || b instanceof Float);
const isMinusZero = (value: Value): boolean => Object.is(toDouble(value), -0);

export function maximum(a: Value, b: Value): Value {
  if (isNaNValue(a) || isNaNValue(b)) return isNaNValue(a) ? a : b;
  return greater(a, b) || (areDoubleZeros(a, b) && isMinusZero(b)) ? a : b;
}

export function minimum(a: Value, b: Value): Value {
  if (isNaNValue(a) || isNaNValue(b)) return isNaNValue(a) ? a : b;
  return less(a, b) || (areDoubleZeros(a, b) && isMinusZero(a)) ? a : b;
}

export function absolute(value: Value): Num {
  if (value instanceof Double) return new Double(Math.abs(value.value));
  if (less(value, 0)) return negate(value, Overflow.wraps);
  return value instanceof BigDecimal ? value.round(currentContext()) : add(value, 0);
}

/** Clojure's `long`, for numbers only. */
export function toLong(value: Value): Long {
  return longCast(asNumber(value));
}

/** Any number as an index or a count, rounded toward zero as Java's casts do. */
export function toIndex(value: Value): number {
  return typeof value === 'number' ? value : Math.trunc(toDouble(value)) || 0;
}
