/** Turning values into Java's primitives, for the arrays and vectors that hold those. */
import { Double, Float, SmallInteger } from '../numbers/boxed';
import { byteCast, charCast, floatCast, intCast, intValue } from '../numbers/casts';
import { longCast, longValue, shortCast } from '../numbers/casts';
import { toDouble } from '../numbers/tower';
import type { Primitive } from './array-class';
import { Char } from './char';
import { cast, castError } from './throwable';
import { isTruthy, type Value } from './value';

const WIDTHS = { byte: 8, short: 16, int: 32 } as const;

/** As `Number.intValue` and its kin do it: whole numbers wrap, and nothing is out of range. */
export function narrowed(type: Primitive, value: Value): Value {
  switch (type) {
    case 'long':
      return longValue(value);
    case 'double':
      return value instanceof Double && !(value instanceof Float)
        ? value
        : new Double(toDouble(value));
    case 'float':
      return new Float(Math.fround(toDouble(value)));
    case 'char':
      return cast(value, Char, 'java.lang.Character');
    case 'boolean':
      if (typeof value !== 'boolean') throw castError(value, 'java.lang.Boolean');
      return value;
    default:
      return SmallInteger.of(intValue(value, WIDTHS[type]), WIDTHS[type]);
  }
}

const CASTS: Record<Primitive, (value: Value) => Value> = {
  boolean: isTruthy,
  byte: byteCast,
  char: charCast,
  short: shortCast,
  int: intCast,
  long: longCast,
  float: (value) => new Float(floatCast(value)),
  double: (value) => value,
};

/** As the core function of the primitive's name does it, with a check of the range. */
export function converted(type: Primitive, value: Value): Value {
  return narrowed(type, CASTS[type](value));
}

export function zeroOf(type: Primitive | null): Value {
  return type === null ? null : converted(type, type === 'boolean' ? false : 0);
}
