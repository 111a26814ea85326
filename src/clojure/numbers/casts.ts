/** Conversions to Java's primitive types: Clojure's checked ones, and Java's own, which lose bits. */
import { Char } from '../data/char';
import { arithmeticError, castError, illegalArgument, type Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import { Double, fitsLong, isLong, isNumber, long, Ratio, SmallInteger, truncate } from './boxed';
import type { Long, Num, Width } from './boxed';
import { BigDecimal } from './decimal';
import { doubleText } from './double-text';
import { asNumber, DOUBLE_VALUE, toDouble, wrappedLong } from './tower';

export const MAX_LONG = 2n ** 63n - 1n;
export const MIN_LONG = -(2n ** 63n);
export const MAX_FLOAT = 3.4028234663852886e38;

export function outOfRange(type: string, value: Num | string): Throwable {
  const shown = typeof value === 'object' ? value.toText() : value;
  return illegalArgument(`Value out of range for ${type}: ${shown}`);
}

const numberOrCode = (value: Value): Num =>
  value instanceof Char ? value.code : asNumber(value, DOUBLE_VALUE);

/** Java's `longValue`: a double stops at the ends of the range, and all else wraps around. */
export function longValue(value: Value): Long {
  const number = asNumber(value, 'java.lang.Number.longValue');
  if (isLong(number)) return number;
  if (number instanceof SmallInteger) return number.value;
  if (!(number instanceof Double)) return wrappedLong(number.truncate());
  if (Math.abs(number.value) >= 2 ** 63) return number.value > 0 ? MAX_LONG : MIN_LONG;
  const whole = Math.trunc(number.value) || 0;
  return Number.isSafeInteger(whole) ? whole : BigInt(whole);
}

/** Java's `intValue`, `shortValue` and `byteValue`. */
export function intValue(value: Value, width: Width = 32): number {
  const whole =
    value instanceof Double || value instanceof Ratio
      ? Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value.toDouble()))
      : longValue(value);
  const int = typeof whole === 'number' ? whole : Number(BigInt.asIntN(32, whole));
  return (int << (32 - width)) >> (32 - width);
}

/** Clojure's `long`. */
export function longCast(value: Value): Long {
  if (typeof value === 'number') return value;
  const number = numberOrCode(value);
  if (isLong(number) || number instanceof SmallInteger) return longValue(number);
  if (number instanceof Double || number instanceof BigDecimal) {
    const size = number.toDouble();
    if (Math.abs(size) > 2 ** 63) throw outOfRange('long', doubleText(size));
    return longValue(number instanceof Double ? number : new Double(size));
  }
  const whole = truncate(number);
  if (!fitsLong(whole)) throw outOfRange('long', whole);
  return long(whole);
}

/** Clojure's `int`. */
export function intCast(value: Value): number {
  if (value !== null && !isNumber(value) && !(value instanceof Char))
    throw castError(value, 'java.lang.Character');
  const whole = longCast(value ?? asNumber(value, 'java.lang.Character.charValue'));
  if (typeof whole !== 'number' || (whole | 0) !== whole)
    throw arithmeticError('integer overflow').because({ kind: 'overflow', type: 'int' });
  return whole;
}

function narrowCast(value: Value, type: string, least: number, most: number): number {
  const whole = longCast(value);
  if (whole >= least && whole <= most) return Number(whole);
  throw outOfRange(type, value instanceof Char ? value.toText() : asNumber(value));
}

export const shortCast = (value: Value): number => narrowCast(value, 'short', -0x8000, 0x7fff);
export const byteCast = (value: Value): number => narrowCast(value, 'byte', -0x80, 0x7f);

export function charCast(value: Value): Char {
  if (value instanceof Char) return value;
  const code = longValue(value);
  if (code < 0 || code > 0xffff) throw outOfRange('char', asNumber(value));
  return Char.of(Number(code));
}

export function floatCast(value: Value): number {
  const double = toDouble(value);
  if (Math.abs(double) > MAX_FLOAT) throw outOfRange('float', asNumber(value));
  return Math.fround(double);
}
