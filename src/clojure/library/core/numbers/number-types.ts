import { Char } from '../../../data/char';
import { arithmeticError, asString, illegalArgument } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { multiply, toIndex, toLong } from '../../../numbers/arithmetic';
import {
  BigInteger,
  Double,
  fitsLong,
  isLong,
  isNumber,
  long,
  Ratio,
} from '../../../numbers/boxed';
import { asNumber, toDouble, truncate } from '../../../numbers/tower';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import { hashInt } from '../../../data/murmur3';

const isInteger = (x: Value): boolean => isLong(x) || x instanceof BigInteger;

function isEven(x: Value): boolean {
  if (typeof x === 'number') return x % 2 === 0;
  if (!isInteger(x)) throw illegalArgument(`Argument must be an integer: ${str(x)}`);
  return truncate(asNumber(x)) % 2n === 0n;
}

const wholeOf = (x: Value): number | bigint => (x instanceof Char ? x.code : toLong(x));

function toInt(x: Value): Value {
  const whole = wholeOf(x);
  if (typeof whole !== 'number' || (whole | 0) !== whole) throw arithmeticError('integer overflow');
  return whole;
}

function toChar(x: Value): Value {
  const code = wholeOf(x);
  if (code < 0 || code > 0xffff) throw illegalArgument(`Value out of range for char: ${code}`);
  return Char.of(Number(code));
}

/** The next of one fixed series in [0, 1), so that every run draws the same numbers. */
export function random(): number {
  return (hashInt(runtime().next('random')) >>> 0) / 2 ** 32;
}

function parseLong(value: Value): Value {
  const text = asString(value);
  return /^[+-]?\d+$/.test(text) && fitsLong(BigInt(text)) ? long(BigInt(text)) : null;
}

export const NUMBER_TYPES = [
  native('number?', '[x]', 'Whether x is a number.', isNumber, PURE),
  native('integer?', '[n]', 'Whether n is a long or a BigInt.', isInteger, PURE),
  native('int?', '[x]', 'Whether x is an integer of fixed size.', isLong, PURE),
  native('double?', '[x]', 'Whether x is a double.', (x) => x instanceof Double, PURE),
  native(
    'float?',
    '[n]',
    'Whether n is a floating-point number.',
    (x) => x instanceof Double,
    PURE,
  ),
  native('ratio?', '[n]', 'Whether n is a ratio.', (x) => x instanceof Ratio, PURE),
  native('even?', '[n]', 'Whether the integer n divides by two.', isEven),
  native('odd?', '[n]', 'Whether the integer n leaves one when divided by two.', (x) => !isEven(x)),
  native('long', '[x]', 'x as a long, rounded toward zero.', wholeOf, PURE_INLINE),
  native(
    'int',
    '[x]',
    'x as an integer that fits 32 bits, rounded toward zero.',
    toInt,
    PURE_INLINE,
  ),
  native('char', '[x]', 'The character with code x.', toChar, PURE_INLINE),
  native('double', '[x]', 'x as a double.', (x) => new Double(toDouble(x)), PURE_INLINE),
  native(
    'bigint',
    '[x]',
    'x as a BigInt, rounded toward zero.',
    (x) => new BigInteger(truncate(asNumber(x))),
    PURE,
  ),
  native('parse-long', '[s]', 'The long that s spells, or nil.', parseLong, PURE),
  native(
    'rand',
    '[] [n]',
    'A double from 0 up to n, or 1. Every run draws the same series.',
    (n) => multiply(n ?? 1, new Double(random())),
    PURE,
  ),
  native(
    'rand-int',
    '[n]',
    'An integer from 0 up to n. Every run draws the same series.',
    (n) => toIndex(multiply(n, new Double(random()))),
    PURE,
  ),
];
