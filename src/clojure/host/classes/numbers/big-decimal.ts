import { arrayOf } from '../../../data/array';
import { arithmeticError, cast } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import {
  Double,
  isFixedInteger,
  JavaBigInteger,
  magnitude,
  signOf,
  truncate,
} from '../../../numbers/boxed';
import { BigDecimal, powerOfTen } from '../../../numbers/decimal';
import { doubleText } from '../../../numbers/double-text';
import { parseDecimal } from '../../../numbers/parse';
import { MathContext, ROUNDINGS, UNLIMITED, type Rounding } from '../../../numbers/rounding';
import type { ClassSpec } from '../../class-table';
import { bigArgument, exactValues, squareRoot } from './big-integer';
import {
  constants,
  intArgument,
  longArgument,
  members,
  noConstructor,
  noOverload,
  type Member,
} from './members';
import { contextArgument, roundingArgument } from './rounding';

const NAME = 'java.math.BigDecimal';
const ONE = new BigDecimal(1n, 0);
const decimal = (value: Value): BigDecimal => cast(value, BigDecimal, NAME);

function construct(source: Value): BigDecimal {
  if (typeof source === 'string') return parseDecimal(source);
  if (source instanceof Double) return BigDecimal.ofDouble(source.value);
  if (isFixedInteger(source) || source instanceof JavaBigInteger)
    return new BigDecimal(truncate(source), 0);
  throw noConstructor(NAME);
}

function divideToScale(
  self: BigDecimal,
  divisor: BigDecimal,
  scale: number,
  rounding: Rounding,
): BigDecimal {
  if (divisor.unscaled === 0n) {
    const fitsLongs = self.precision + Math.max(0, scale + divisor.scale - self.scale) <= 18;
    throw arithmeticError(fitsLongs ? '/ by zero' : 'BigInteger divide by zero');
  }
  return self.divideToScale(divisor, scale, rounding);
}

/** With a precision, Java rounds after each multiplication, keeping a few digits to spare. */
function power(base: BigDecimal, exponent: number, context: MathContext): BigDecimal {
  const { precision, rounding } = context;
  const size = Math.abs(exponent);
  if (size > 999_999_999 || (exponent < 0 && precision === 0))
    throw arithmeticError('Invalid operation');
  if (precision === 0) return new BigDecimal(base.unscaled ** BigInt(size), base.scale * size + 0);
  if (String(size).length > precision) throw arithmeticError('Invalid operation');
  const working = new MathContext(precision + String(size).length + 1, rounding);
  let result = ONE;
  for (const bit of size.toString(2)) {
    result = result.multiply(result).round(working);
    if (bit === '1') result = result.multiply(base).round(working);
  }
  return (exponent < 0 ? ONE.divide(result, working) : result).round(context);
}

function root(square: BigDecimal, context: MathContext): BigDecimal {
  if (square.unscaled < 0n) throw arithmeticError('Attempted square root of negative BigDecimal');
  const scale = Math.ceil(square.scale / 2) + context.precision + 1;
  const widened = square.unscaled * powerOfTen(2 * scale - square.scale);
  const digits = squareRoot(widened);
  const isExact = digits * digits === widened;
  const mustBeExact = context.precision === 0 || context.rounding === 'UNNECESSARY';
  // One more digit stands for all that follow, so that the rounding sees them.
  const found = new BigDecimal(digits * 10n + (isExact ? 0n : 1n), scale + 1);
  const fits = context.precision === 0 || found.stripZeros().precision <= context.precision;
  if (mustBeExact && !(isExact && fits)) throw arithmeticError('Computed square root not exact.');
  return found
    .round(context)
    .stripZeros()
    .preferScale(Math.trunc(square.scale / 2) + 0, context.precision);
}

function movePoint({ unscaled, scale }: BigDecimal, left: number): BigDecimal {
  const moved = new BigDecimal(unscaled, scale + left);
  return moved.scale < 0 && left !== 0 ? moved.setScale(0) : moved;
}

/** These take a MathContext as an optional last argument. */
const BINARY: Record<string, (a: BigDecimal, b: BigDecimal, context: MathContext) => Value> = {
  add: (a, b, context) => a.add(b).round(context),
  subtract: (a, b, context) => a.add(b.negate()).round(context),
  multiply: (a, b, context) => a.multiply(b).round(context),
  divideToIntegralValue: (a, b, context) => a.quotient(b, context),
  remainder: (a, b, context) => a.remainder(b, context),
  divideAndRemainder: (a, b, context) =>
    arrayOf(NAME, [a.quotient(b, context), a.remainder(b, context)]),
};

const UNARY: Record<string, (a: BigDecimal) => BigDecimal> = {
  abs: (a) => new BigDecimal(magnitude(a.unscaled), a.scale),
  negate: (a) => a.negate(),
  plus: (a) => a,
};

type Overloads = Member<BigDecimal>[];

export const BIG_DECIMAL = {
  construct: [
    construct,
    (source, second) => {
      if (second instanceof MathContext) return construct(source).round(second);
      if (!(source instanceof JavaBigInteger)) throw noConstructor(NAME);
      return new BigDecimal(source.value, intArgument(second));
    },
    (unscaled, scale, context) =>
      new BigDecimal(bigArgument(unscaled), intArgument(scale)).round(contextArgument(context)),
  ],
  fields: constants({
    ZERO: new BigDecimal(0n, 0),
    ONE,
    TEN: new BigDecimal(10n, 0),
    ...Object.fromEntries(ROUNDINGS.map((name, number) => [`ROUND_${name}`, number])),
  }),
  statics: {
    valueOf: [
      (x: Value) => {
        if (x instanceof Double) return parseDecimal(doubleText(x.value));
        if (!isFixedInteger(x)) throw noOverload('valueOf', 1);
        return construct(x);
      },
      (unscaled: Value, scale: Value) => new BigDecimal(longArgument(unscaled), intArgument(scale)),
    ],
  },
  methods: {
    ...members(BINARY, (compute): Overloads => [
      (self, other) => compute(self, decimal(other), UNLIMITED),
      (self, other, context) => compute(self, decimal(other), contextArgument(context)),
    ]),
    ...members(UNARY, (compute): Overloads => [
      compute,
      (self, context) => compute(self).round(contextArgument(context)),
    ]),
    ...exactValues<BigDecimal>(
      (self) => self.setScale(0).unscaled,
      () => 'Overflow',
    ),
    divide: [
      (self, other) => self.divide(decimal(other), UNLIMITED),
      (self, other, how) =>
        how instanceof MathContext
          ? self.divide(decimal(other), how)
          : divideToScale(self, decimal(other), self.scale, roundingArgument(how)),
      (self, other, scale, mode) =>
        divideToScale(self, decimal(other), intArgument(scale), roundingArgument(mode)),
    ],
    pow: [
      (self, exponent) => power(self, intArgument(exponent), UNLIMITED),
      (self, exponent, context) => power(self, intArgument(exponent), contextArgument(context)),
    ],
    sqrt: (self, context) => root(self, contextArgument(context)),
    setScale: [
      (self, scale) => self.setScale(intArgument(scale)),
      (self, scale, mode) => self.setScale(intArgument(scale), roundingArgument(mode)),
    ],
    round: (self, context) => self.round(contextArgument(context)),
    stripTrailingZeros: (self) => self.stripZeros(),
    movePointLeft: (self, places) => movePoint(self, intArgument(places)),
    movePointRight: (self, places) => movePoint(self, -intArgument(places)),
    scaleByPowerOfTen: (self, places) =>
      new BigDecimal(self.unscaled, self.scale - intArgument(places)),
    min: (self, other) => (self.order(decimal(other)) <= 0 ? self : other),
    max: (self, other) => (self.order(decimal(other)) >= 0 ? self : other),
    compareTo: (self, other) => self.order(decimal(other)),
    signum: (self) => signOf(self.unscaled),
    scale: (self) => self.scale,
    precision: (self) => self.precision,
    unscaledValue: (self) => new JavaBigInteger(self.unscaled),
    ulp: (self) => new BigDecimal(1n, self.scale),
    toBigInteger: (self) => new JavaBigInteger(self.truncate()),
    toBigIntegerExact: (self) => new JavaBigInteger(self.setScale(0).unscaled),
    toPlainString: (self) => self.toPlainText(),
    toEngineeringString: (self) => self.toText(3),
  },
} satisfies ClassSpec<BigDecimal>;
