import { intIndex } from '../../../data/access';
import { Char } from '../../../data/char';
import { arithmeticError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { add, multiply, negate, subtract } from '../../../numbers/arithmetic';
import { Double, Float, SmallInteger, type Width } from '../../../numbers/boxed';
import { intValue, longValue } from '../../../numbers/casts';
import { Overflow, toDouble } from '../../../numbers/tower';
import { native, PURE_INLINE, type Native } from '../../../runtime/native';

type Operation = (x: Value, y: Value) => Value;

const { wraps } = Overflow;
const arglist = (operation: { length: number }): string =>
  operation.length === 1 ? '[x]' : '[x y]';

function unchecked(name: string, doc: string, operation: Operation): Native {
  return native(`unchecked-${name}`, arglist(operation), doc, operation, PURE_INLINE);
}

function onInts(name: string, does: string, operation: (x: number, y: number) => number): Native {
  return native(
    `unchecked-${name}-int`,
    arglist(operation),
    `${does}, wrapping around at 32 bits.`,
    (x, y = 0) => SmallInteger.of(operation(intIndex(x), intIndex(y)) | 0),
    PURE_INLINE,
  );
}

/** The operation on longs, and its twin on ints. */
function both(
  name: string,
  does: string,
  longs: Operation,
  ints: (x: number, y: number) => number,
): Native[] {
  return [unchecked(name, `${does}, wrapping around at 64 bits.`, longs), onInts(name, does, ints)];
}

function divisor(int: number): number {
  if (int === 0) throw arithmeticError('/ by zero');
  return int;
}

function narrowing(name: string, width: Width): Native {
  return unchecked(name, `The low ${width} bits of x, with a sign.`, (x) =>
    SmallInteger.of(x instanceof Char && width === 32 ? x.code : intValue(x, width), width),
  );
}

export const UNCHECKED = [
  ...both(
    'add',
    'Adds',
    (x, y) => add(x, y, wraps),
    (x, y) => x + y,
  ),
  ...both(
    'subtract',
    'Subtracts',
    (x, y) => subtract(x, y, wraps),
    (x, y) => x - y,
  ),
  ...both('multiply', 'Multiplies', (x, y) => multiply(x, y, wraps), Math.imul),
  ...both(
    'inc',
    'One more than x',
    (x) => add(x, 1, wraps),
    (x) => x + 1,
  ),
  ...both(
    'dec',
    'One less than x',
    (x) => subtract(x, 1, wraps),
    (x) => x - 1,
  ),
  ...both(
    'negate',
    'Changes the sign of x',
    (x) => negate(x, wraps),
    (x) => -x,
  ),
  onInts('divide', 'Divides and rounds toward zero', (x, y) => x / divisor(y)),
  onInts('remainder', 'What dividing x by y leaves over', (x, y) => x % divisor(y)),
  narrowing('byte', 8),
  narrowing('short', 16),
  narrowing('int', 32),
  unchecked('long', 'x as a long, whether or not it fits.', longValue),
  unchecked('char', 'The character whose code is the low 16 bits of x.', (x) =>
    x instanceof Char ? x : Char.of(intValue(longValue(x)) & 0xffff),
  ),
  unchecked(
    'float',
    'x as a float, infinite if it is too large.',
    (x) => new Float(Math.fround(toDouble(x))),
  ),
  unchecked('double', 'x as a double.', (x) => new Double(toDouble(x))),
];
