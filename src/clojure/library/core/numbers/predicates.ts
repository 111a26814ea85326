import { illegalArgument } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { Double, Float, isFixedInteger, isInteger, isNumber, Ratio } from '../../../numbers/boxed';
import { intValue } from '../../../numbers/casts';
import { BigDecimal } from '../../../numbers/decimal';
import { toDouble } from '../../../numbers/tower';
import { native, PURE, PURE_INLINE, type Native } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';

function isEven(x: Value): boolean {
  if (typeof x === 'number') return x % 2 === 0;
  if (!isInteger(x)) throw illegalArgument(`Argument must be an integer: ${str(x)}`);
  return intValue(x) % 2 === 0;
}

function kind(name: string, parameter: string, what: string, test: (x: Value) => boolean): Native {
  return native(name, `[${parameter}]`, `Whether ${parameter} is ${what}.`, test, PURE);
}

const FIXED = 'a long, an int, a short or a byte';

export const PREDICATES = [
  kind('number?', 'x', 'a number', isNumber),
  kind('integer?', 'n', 'an integer of any size', isInteger),
  kind('int?', 'x', FIXED, isFixedInteger),
  kind('pos-int?', 'x', `${FIXED}, and above zero`, (x) => isFixedInteger(x) && toDouble(x) > 0),
  kind('neg-int?', 'x', `${FIXED}, and below zero`, (x) => isFixedInteger(x) && toDouble(x) < 0),
  kind(
    'nat-int?',
    'x',
    `${FIXED}, and not below zero`,
    (x) => isFixedInteger(x) && toDouble(x) >= 0,
  ),
  kind('double?', 'x', 'a double', (x) => x instanceof Double && !(x instanceof Float)),
  kind('float?', 'n', 'a double or a float', (x) => x instanceof Double),
  kind('ratio?', 'n', 'a ratio', (x) => x instanceof Ratio),
  kind('decimal?', 'n', 'a BigDecimal', (x) => x instanceof BigDecimal),
  kind(
    'rational?',
    'n',
    'an integer, a ratio or a BigDecimal',
    (x) => isNumber(x) && !(x instanceof Double),
  ),
  native('even?', '[n]', 'Whether the integer n divides by two.', isEven),
  native('odd?', '[n]', 'Whether the integer n leaves one when divided by two.', (x) => !isEven(x)),
  native('NaN?', '[num]', 'Whether num is ##NaN.', (x) => Number.isNaN(toDouble(x)), PURE_INLINE),
  native(
    'infinite?',
    '[num]',
    'Whether num, as a double, is ##Inf or ##-Inf.',
    (x) => Math.abs(toDouble(x)) === Infinity,
    PURE_INLINE,
  ),
];
