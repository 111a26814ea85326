/** `Double` and `Float`. */
import { primitiveClass } from '../../../data/array-class';
import { asString, nullPointer, numberFormatError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { Double, Float, long, scratch, SmallInteger } from '../../../numbers/boxed';
import { floatCast, MAX_FLOAT } from '../../../numbers/casts';
import { binaryParts } from '../../../numbers/double-text';
import { badInput, doubleIn, trimmed } from '../../../numbers/parse';
import { toDouble } from '../../../numbers/tower';
import type { ClassSpec } from '../../class-table';
import {
  constants,
  intArgument,
  longArgument,
  members,
  noConstructor,
  noOverload,
  sameClass,
} from './members';

function parse(value: Value): number {
  if (value === null) throw nullPointer('Cannot invoke "String.trim()" because "in" is null');
  const text = trimmed(asString(value));
  const parsed = doubleIn(text);
  if (parsed !== null) return parsed;
  if (text === '') throw numberFormatError('empty String');
  throw /^[+-]?\d*\.\d*\./.test(text) ? numberFormatError('multiple points') : badInput(text);
}

/** Java's total order, in which -0.0 is below 0.0 and NaN is above all. */
function order(a: number, b: number): number {
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && Object.is(a, -0)) ? -1 : 1;
}

function hexText(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (order(value, 0) < 0) return `-${hexText(-value, isFloat)}`;
  const { units, power } = binaryParts(value, isFloat);
  const digits = (isFloat ? units << 1n : units).toString(16).padStart(isFloat ? 7 : 14, '0');
  const exponent = value === 0 ? 0 : power + (isFloat ? 23 : 52);
  return `0x${digits[0]}.${digits.slice(1).replace(/0+$/, '') || 0}p${exponent}`;
}

function floatingClass(
  name: 'Double' | 'Float',
  limits: Record<string, number>,
  sizes: Record<string, number>,
  bits: ClassSpec['statics'],
): ClassSpec<Double> {
  const isFloat = name === 'Float';
  const box = (value: number): Double =>
    isFloat ? new Float(Math.fround(value)) : new Double(value);
  const take = isFloat ? floatCast : toDouble;
  function convert(value: Value, failure: () => unknown): Double {
    if (value instanceof Double) return box(value.value);
    if (typeof value === 'string' || value === null) return box(parse(value));
    throw failure();
  }
  return {
    construct: (value) => convert(value, () => noConstructor(`java.lang.${name}`)),
    fields: {
      ...constants(
        members({ ...limits, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity }, box),
      ),
      // A new box each time, or it would be equal to itself.
      NaN: () => box(NaN),
      ...constants(sizes),
      TYPE: () => primitiveClass(isFloat ? 'float' : 'double'),
    },
    statics: {
      ...bits,
      [`parse${name}`]: (text: Value) => box(parse(text)),
      valueOf: (value: Value) => convert(value, () => noOverload('valueOf', 1)),
      toString: (x: Value) => box(take(x)).toText(),
      toHexString: (x) => hexText(take(x), isFloat),
      hashCode: (x) => box(take(x)).hashCode(),
      isNaN: (x) => Number.isNaN(toDouble(x)),
      isInfinite: (x) => Math.abs(toDouble(x)) === Infinity,
      isFinite: (x) => Number.isFinite(toDouble(x)),
      compare: (a, b) => order(take(a), take(b)),
      sum: (a, b) => box(take(a) + take(b)),
      max: (a, b) => box(Math.max(take(a), take(b))),
      min: (a, b) => box(Math.min(take(a), take(b))),
    },
    methods: {
      isNaN: (self) => Number.isNaN(self.value),
      isInfinite: (self) => Math.abs(self.value) === Infinity,
      compareTo: (self, other) => order(self.value, sameClass(self, other).value),
    },
  };
}

function doubleBits(x: Value): Value {
  if (Number.isNaN(toDouble(x))) return 0x7ff8n << 48n;
  scratch.setFloat64(0, toDouble(x));
  return long(scratch.getBigInt64(0));
}

const floatBits = (x: Value): Value =>
  SmallInteger.of(new Float(Math.fround(toDouble(x))).hashCode());

export const FLOATING_CLASSES = {
  'java.lang.Double': floatingClass(
    'Double',
    {
      MAX_VALUE: Number.MAX_VALUE,
      MIN_VALUE: Number.MIN_VALUE,
      MIN_NORMAL: 2.2250738585072014e-308,
    },
    { SIZE: 64, BYTES: 8, MAX_EXPONENT: 1023, MIN_EXPONENT: -1022 },
    {
      doubleToLongBits: doubleBits,
      doubleToRawLongBits: doubleBits,
      longBitsToDouble(bits) {
        scratch.setBigInt64(0, longArgument(bits));
        return new Double(scratch.getFloat64(0));
      },
    },
  ),
  'java.lang.Float': floatingClass(
    'Float',
    { MAX_VALUE: MAX_FLOAT, MIN_VALUE: 1.4e-45, MIN_NORMAL: 1.17549435e-38 },
    { SIZE: 32, BYTES: 4, MAX_EXPONENT: 127, MIN_EXPONENT: -126 },
    {
      floatToIntBits: floatBits,
      floatToRawIntBits: floatBits,
      intBitsToFloat(bits) {
        scratch.setInt32(0, intArgument(bits));
        return new Float(scratch.getFloat32(0));
      },
    },
  ),
};
