import type { Value } from '../../../data/value';
import { castTo } from '../../../host/classes/object/class';
import { javaClass } from '../../../host/java-class';
import {
  absolute,
  add,
  divide,
  greater,
  greaterOrEqual,
  less,
  lessOrEqual,
  maximum,
  minimum,
  modulo,
  multiply,
  negate,
  numbersEqual,
  quotient,
  remainder,
  subtract,
} from '../../../numbers/arithmetic';
import { isNumber } from '../../../numbers/boxed';
import { asNumber, Overflow } from '../../../numbers/tower';
import { native, PURE, PURE_INLINE, type Implementation } from '../../../runtime/native';

type Binary = (a: Value, b: Value) => Value;

const ONE_OR_MORE = '[x] [x y] [x y & more]';
const ANY_NUMBER = `[] ${ONE_OR_MORE}`;

const numberOrNil = (x: Value): Value =>
  isNumber(x) ? x : castTo(javaClass('java.lang.Number'), x);

function folding(combine: Binary, single: (x: Value) => Value, empty?: Value): Implementation {
  return {
    1: single,
    2: combine,
    rest: (args) => (args.length === 0 ? empty! : args.reduce((a, b) => combine(a, b))),
  };
}

function chained(holds: (a: Value, b: Value) => boolean): Implementation {
  return { 2: holds, rest: (args) => args.every((arg, i) => i === 0 || holds(args[i - 1], arg)) };
}

const { promotes } = Overflow;

export const ARITHMETIC = [
  native(
    '+',
    ANY_NUMBER,
    'Adds numbers. Throws if a sum of longs overflows.',
    folding(add, numberOrNil, 0),
    PURE_INLINE,
  ),
  native(
    '*',
    ANY_NUMBER,
    'Multiplies numbers. Throws if a product of longs overflows.',
    folding(multiply, numberOrNil, 1),
    PURE_INLINE,
  ),
  native(
    '-',
    ONE_OR_MORE,
    'Subtracts the others from x, or negates x alone.',
    folding(subtract, negate),
    PURE_INLINE,
  ),
  native(
    '/',
    ONE_OR_MORE,
    'Divides x by the others, or 1 by x alone. Integers give an exact ratio.',
    folding(divide, (x) => divide(1, x)),
    PURE_INLINE,
  ),
  native(
    "+'",
    ANY_NUMBER,
    'Like +, but grows into a BigInt instead of overflowing.',
    folding((a, b) => add(a, b, promotes), numberOrNil, 0),
    PURE_INLINE,
  ),
  native(
    "*'",
    ANY_NUMBER,
    'Like *, but grows into a BigInt instead of overflowing.',
    folding((a, b) => multiply(a, b, promotes), numberOrNil, 1),
    PURE_INLINE,
  ),
  native(
    "-'",
    ONE_OR_MORE,
    'Like -, but grows into a BigInt instead of overflowing.',
    folding(
      (a, b) => subtract(a, b === null ? b : asNumber(b), promotes),
      (x) => negate(x, promotes),
    ),
    PURE_INLINE,
  ),
  native('inc', '[x]', 'One more than x.', (x) => add(x, 1), PURE_INLINE),
  native('dec', '[x]', 'One less than x.', (x) => subtract(x, 1), PURE_INLINE),
  native(
    "inc'",
    '[x]',
    'Like inc, but grows into a BigInt instead of overflowing.',
    (x) => add(x, 1, promotes),
    PURE_INLINE,
  ),
  native(
    "dec'",
    '[x]',
    'Like dec, but grows into a BigInt instead of overflowing.',
    (x) => subtract(x, 1, promotes),
    PURE_INLINE,
  ),
  native('quot', '[num div]', 'Divides and rounds toward zero.', quotient, PURE_INLINE),
  native(
    'rem',
    '[num div]',
    'What quot leaves over. It has the sign of num.',
    remainder,
    PURE_INLINE,
  ),
  native('mod', '[num div]', 'The modulus. It has the sign of div.', modulo, PURE),
  native('abs', '[a]', 'The size of a without its sign.', absolute, PURE_INLINE),
  native(
    'max',
    ONE_OR_MORE,
    'The largest of the numbers.',
    folding(maximum, (x) => x),
    PURE_INLINE,
  ),
  native(
    'min',
    ONE_OR_MORE,
    'The smallest of the numbers.',
    folding(minimum, (x) => x),
    PURE_INLINE,
  ),
  native(
    '<',
    ONE_OR_MORE,
    'Whether each number is less than the next.',
    chained(less),
    PURE_INLINE,
  ),
  native(
    '<=',
    ONE_OR_MORE,
    'Whether no number is greater than the next.',
    chained(lessOrEqual),
    PURE_INLINE,
  ),
  native(
    '>',
    ONE_OR_MORE,
    'Whether each number is greater than the next.',
    chained(greater),
    PURE_INLINE,
  ),
  native(
    '>=',
    ONE_OR_MORE,
    'Whether no number is less than the next.',
    chained(greaterOrEqual),
    PURE_INLINE,
  ),
  native(
    '==',
    ONE_OR_MORE,
    'Whether the numbers have the same value, whatever their types.',
    chained(numbersEqual),
    PURE_INLINE,
  ),
  native('zero?', '[num]', 'Whether num is zero.', (x) => numbersEqual(x, 0), PURE_INLINE),
  native('pos?', '[num]', 'Whether num is above zero.', (x) => greater(x, 0), PURE_INLINE),
  native('neg?', '[num]', 'Whether num is below zero.', (x) => less(x, 0), PURE_INLINE),
];
