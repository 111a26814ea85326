import { arithmeticError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { absolute, maximum, minimum, toIndex } from '../../../numbers/arithmetic';
import {
  Double,
  Float,
  isFixedInteger,
  isLong,
  long,
  magnitude,
  SmallInteger,
  truncate,
} from '../../../numbers/boxed';
import { intCast, intValue, longValue, MIN_LONG } from '../../../numbers/casts';
import { BigDecimal } from '../../../numbers/decimal';
import { scaleByTwos } from '../../../numbers/elementary';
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
} from '../../../numbers/math';
import { sharedRandom } from '../../../numbers/random';
import { checkedLong, toDouble, wrappedLong } from '../../../numbers/tower';
import type { ClassSpec } from '../../class-table';
import {
  constants,
  intArgument,
  longArgument,
  members,
  noOverload,
  withArityOf,
  type Member,
} from './members';

const isInt = (x: Value): x is SmallInteger => x instanceof SmallInteger && x.width === 32;

/** For a method that has one overload for doubles and one for floats. */
function floating(
  name: string,
  args: Value[],
  compute: (values: number[], isFloat: boolean) => number,
): Double {
  if (!args.every((arg) => arg instanceof Double)) throw noOverload(name, args.length);
  const isFloat = args.every((arg) => arg instanceof Float);
  const result = compute(args.map(toDouble), isFloat);
  return isFloat ? new Float(Math.fround(result)) : new Double(result);
}

/** For a method that has one overload for longs and one for ints. */
function whole(name: string, compute: (...values: bigint[]) => bigint, checked: boolean): Member {
  return withArityOf(compute, (args) => {
    if (!args.every(isFixedInteger)) throw noOverload(name, args.length);
    const exact = compute(...args.map(truncate));
    const result = checked ? checkedLong(exact) : wrappedLong(exact);
    if (!args.every(isInt)) return result;
    return SmallInteger.of(checked ? intCast(result) : intValue(result));
  });
}

function extreme(name: 'max' | 'min', ofIntegers: (x: Value, y: Value) => Value): Member {
  return (x, y) => {
    if (!isFixedInteger(x) || !isFixedInteger(y))
      return floating(name, [x, y], (values) => Math[name](...values));
    return isInt(x) && isInt(y) ? ofIntegers(x, y) : longValue(ofIntegers(x, y));
  };
}

function abs(x: Value): Value {
  if (isLong(x)) return absolute(x);
  if (isInt(x)) return SmallInteger.of(Math.abs(x.value) | 0);
  return floating('abs', [x], ([value]) => Math.abs(value));
}

function absExact(x: Value): Value {
  if (x === MIN_LONG || (isInt(x) && x.value === -(2 ** 31))) {
    const type = isLong(x) ? 'Long' : 'Integer';
    throw arithmeticError(`Overflow to represent absolute value of ${type}.MIN_VALUE`);
  }
  return whole('absExact', magnitude, true)(x);
}

function fusedMultiplyAdd([a, b, c]: number[]): number {
  if (![a, b].every(Number.isFinite) || a === 0 || b === 0) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const { ofDouble } = BigDecimal;
  return ofDouble(a).multiply(ofDouble(b)).add(ofDouble(c)).toDouble();
}

export const MATH: ClassSpec = {
  fields: constants({ PI: new Double(Math.PI), E: new Double(Math.E) }),
  statics: {
    ...members<(x: number, y: number) => number, Member>(ON_DOUBLES, (compute) =>
      compute.length === 1
        ? (x) => new Double(compute(toDouble(x), 0))
        : (x, y) => new Double(compute(toDouble(x), toDouble(y))),
    ),
    ...members(EXACT, (compute, name) => whole(name, compute, true), 'Exact'),
    ...members({ floorDiv, floorMod }, (compute, name) => whole(name, compute, false)),
    abs,
    absExact,
    max: extreme('max', maximum),
    min: extreme('min', minimum),
    round(x) {
      const { value } = floating('round', [x], ([value]) => value);
      return x instanceof Float
        ? SmallInteger.of(intValue(new Double(Math.round(value))))
        : round(value);
    },
    random: () => new Double(sharedRandom().nextDouble()),
    signum: (x) => floating('signum', [x], ([value]) => Math.sign(value)),
    ulp: (x) => floating('ulp', [x], ([value], isFloat) => ulp(value, isFloat)),
    copySign: (x, y) => floating('copySign', [x, y], ([size, sign]) => copySign(size, sign)),
    nextUp: (x) => floating('nextUp', [x], ([from], isFloat) => nextAfter(from, Infinity, isFloat)),
    nextDown: (x) =>
      floating('nextDown', [x], ([from], isFloat) => nextAfter(from, -Infinity, isFloat)),
    nextAfter(x, y) {
      if (!(x instanceof Double && y instanceof Double)) throw noOverload('nextAfter', 2);
      return floating('nextAfter', [x], ([from], isFloat) => nextAfter(from, y.value, isFloat));
    },
    getExponent: (x) =>
      toIndex(floating('getExponent', [x], ([value], isFloat) => exponentOf(value, isFloat))),
    scalb(x, power) {
      if (!(x instanceof Double && isFixedInteger(power))) throw noOverload('scalb', 2);
      return floating('scalb', [x], ([value]) => scaleByTwos(value, intCast(power)));
    },
    fma: (a, b, c) => floating('fma', [a, b, c], fusedMultiplyAdd),
    toIntExact: (x) => SmallInteger.of(intArgument(x)),
    multiplyHigh: (x, y) => long((longArgument(x) * longArgument(y)) >> 64n),
  },
};
