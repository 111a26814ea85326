/** What `/`, `=` and the casts do to a primitive double: see `compiler/primitive-doubles.ts`. */
import { nilError } from '../../../data/nil';
import { wrongType } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { Double, SmallInteger, type Width } from '../../../numbers/boxed';
import { byteCast, charCast, intCast, outOfRange, shortCast } from '../../../numbers/casts';
import { divide } from '../../../numbers/arithmetic';
import { doubleText } from '../../../numbers/double-text';
import { DOUBLE_VALUE, toDouble } from '../../../numbers/tower';
import { native, PURE_INLINE, type Native } from '../../../runtime/native';

function divideFreely(x: Value, y: Value): Value {
  return x instanceof Double || y instanceof Double
    ? new Double(toDouble(x) / toDouble(y))
    : divide(x, y);
}

function cast(type: string, least: number, most: number, boxed: (x: Value) => Value): Native {
  function checked(x: Value): Value {
    if (!(x instanceof Double)) return boxed(x);
    const { value } = x;
    if (value < least || value > most || (type === 'byte' && Number.isNaN(value)))
      throw outOfRange(type, doubleText(value));
    return boxed(value | 0);
  }
  return native(
    `primitive-${type}`,
    '[x]',
    'Checks the range before it rounds.',
    checked,
    PURE_INLINE,
  );
}

function integerCast(type: string, width: Width, boxed: (x: Value) => number): Native {
  const limit = 2 ** (width - 1);
  return cast(type, -limit, limit - 1, (x) => SmallInteger.of(boxed(x), width));
}

function besideDouble(x: Value, local: Value): Value {
  if (x !== null) return x;
  throw nilError(`${DOUBLE_VALUE}()`, local as string).because(wrongType(null, 'java.lang.Number'));
}

const isNaNDouble = (x: Value): boolean => x instanceof Double && Number.isNaN(x.value);

export const PRIMITIVE_DOUBLES = [
  native(
    'primitive-equal',
    '[x same]',
    'Whether x equals itself.',
    (x) => !isNaNDouble(x),
    PURE_INLINE,
  ),
  native(
    'primitive-unequal',
    '[x same]',
    'Whether x differs from itself.',
    isNaNDouble,
    PURE_INLINE,
  ),
  native(
    'primitive-divide',
    '[x y] [x y & more]',
    'Like /, but a double over zero is infinite or NaN.',
    { 2: divideFreely, rest: (args) => args.reduce((x, y) => divideFreely(x, y)) },
    PURE_INLINE,
  ),
  native(
    'beside-double',
    '[x local]',
    'x, which is about to be unboxed, and which the JVM knows as local.',
    besideDouble,
    PURE_INLINE,
  ),
  integerCast('int', 32, intCast),
  integerCast('short', 16, shortCast),
  integerCast('byte', 8, byteCast),
  cast('char', 0, 0xffff, charCast),
];
