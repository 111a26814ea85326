import type { Value } from '../../data/value';
import { Double, SmallInteger } from '../../numbers/boxed';
import { intCast, longCast } from '../../numbers/casts';
import { scaleByTwos } from '../../numbers/elementary';
import {
  copySign,
  EXACT,
  exponentOf,
  floorDiv,
  floorMod,
  nextAfter,
  ON_DOUBLES,
  round,
  ulp,
} from '../../numbers/math';
import { sharedRandom } from '../../numbers/random';
import { checkedLong, toDouble, wrappedLong } from '../../numbers/tower';
import type { Library } from '../../runtime/library-image';
import { native, PURE_INLINE, type Native } from '../../runtime/native';

function math(
  name: string,
  parameters: string,
  doc: string,
  compute: (x: Value, y: Value) => Value,
): Native {
  return native(name, `[${parameters}]`, doc, compute, PURE_INLINE);
}

function onDoubles(
  name: string,
  parameters: string,
  doc: string,
  compute: (x: number, y: number) => number,
): Native {
  return math(
    name,
    parameters,
    doc,
    (x, y) =>
      new Double(
        y === undefined
          ? (compute as (x: number) => number)(toDouble(x))
          : compute(toDouble(x), toDouble(y)),
      ),
  );
}

/** One that has the same name in Java. */
function same(name: keyof typeof ON_DOUBLES, parameters: string, doc: string): Native {
  return onDoubles(name, parameters, doc, ON_DOUBLES[name]);
}

const wide = (x: Value): bigint => BigInt(longCast(x));

function exact(name: keyof typeof EXACT, parameters: string, doc: string): Native {
  return math(
    `${name}-exact`,
    parameters,
    `${doc} Throws if that does not fit a long.`,
    (x, y = 0) => checkedLong(EXACT[name](wide(x), wide(y))),
  );
}

const natives = [
  same('sin', 'a', 'The sine of an angle in radians.'),
  same('cos', 'a', 'The cosine of an angle in radians.'),
  same('tan', 'a', 'The tangent of an angle in radians.'),
  same('asin', 'a', 'The angle from -pi/2 to pi/2 whose sine is a.'),
  same('acos', 'a', 'The angle from 0 to pi whose cosine is a.'),
  same('atan', 'a', 'The angle from -pi/2 to pi/2 whose tangent is a.'),
  same('atan2', 'y x', 'The angle from -pi to pi at which the point (x, y) lies.'),
  same('sinh', 'x', 'The hyperbolic sine.'),
  same('cosh', 'x', 'The hyperbolic cosine.'),
  same('tanh', 'x', 'The hyperbolic tangent.'),
  same('exp', 'a', 'e to the power a.'),
  same('expm1', 'x', 'One less than (exp x), accurate even for a tiny x.'),
  same('log', 'a', 'The logarithm to base e.'),
  same('log10', 'a', 'The logarithm to base 10.'),
  same('log1p', 'x', 'The log of one more than x, accurate even for a tiny x.'),
  same('pow', 'a b', 'a to the power b, as a double.'),
  same('sqrt', 'a', 'The square root; ##NaN below zero.'),
  same('cbrt', 'a', 'The cube root.'),
  same('hypot', 'x y', 'The distance from (0, 0) to (x, y).'),
  same('ceil', 'a', 'Rounds up to a whole double.'),
  same('floor', 'a', 'Rounds down to a whole double.'),
  same('rint', 'a', 'Rounds to the nearest whole double. A half goes to the even one.'),
  math('round', 'a', 'Rounds to the nearest long. A half goes up.', (a) => round(toDouble(a))),
  onDoubles('to-radians', 'deg', 'Turns degrees into radians.', ON_DOUBLES.toRadians),
  onDoubles('to-degrees', 'r', 'Turns radians into degrees.', ON_DOUBLES.toDegrees),
  onDoubles(
    'IEEE-remainder',
    'dividend divisor',
    'How far dividend lies from the nearest multiple of divisor.',
    ON_DOUBLES.IEEEremainder,
  ),
  onDoubles(
    'signum',
    'd',
    '-1.0 below zero and 1.0 above. A zero or ##NaN stays as it is.',
    Math.sign,
  ),
  onDoubles(
    'copy-sign',
    'magnitude sign',
    'A double as large as the first, with the sign of the second.',
    copySign,
  ),
  onDoubles('ulp', 'd', 'The gap between d and the next double further from zero.', (d) => ulp(d)),
  onDoubles(
    'next-after',
    'start direction',
    'The neighbour of start on the side of direction.',
    nextAfter,
  ),
  onDoubles('next-up', 'd', 'The double just above d.', (d) => nextAfter(d, Infinity)),
  onDoubles('next-down', 'd', 'The double just below d.', (d) => nextAfter(d, -Infinity)),
  math('get-exponent', 'd', 'The power of two with which d is stored.', (d) =>
    SmallInteger.of(exponentOf(toDouble(d))),
  ),
  math(
    'scalb',
    'd scaleFactor',
    'd times 2 to the power scaleFactor.',
    (d, power) => new Double(scaleByTwos(toDouble(d), intCast(power))),
  ),
  math(
    'random',
    '',
    'A double from 0 up to 1. Every run draws the same series.',
    () => new Double(sharedRandom().nextDouble()),
  ),
  math('floor-div', 'x y', 'Divides longs and rounds down.', (x, y) =>
    wrappedLong(floorDiv(wide(x), wide(y))),
  ),
  math('floor-mod', 'x y', 'What floor-div leaves over. It has the sign of y.', (x, y) =>
    wrappedLong(floorMod(wide(x), wide(y))),
  ),
  exact('add', 'x y', 'x plus y.'),
  exact('subtract', 'x y', 'x minus y.'),
  exact('multiply', 'x y', 'x times y.'),
  exact('increment', 'a', 'One more than a.'),
  exact('decrement', 'a', 'One less than a.'),
  exact('negate', 'a', 'a with its sign changed.'),
];

export default { natives, sources: ['constants.clj'] } satisfies Library;
