import {
  arithmeticError,
  castError,
  nullPointer,
  numberFormatError,
  type Throwable,
  wrongType,
} from '../data/throwable';
import type { Value } from '../data/value';
import {
  BigInteger,
  Double,
  fitsLong,
  gcd,
  isLong,
  isNumber,
  long,
  Rank,
  Ratio,
  signOf,
  truncate,
  type Long,
  type Num,
} from './boxed';
import { BigDecimal } from './decimal';
import { currentContext } from './rounding';

export { truncate };

/** The arithmetic of one rank. Its operands are of that rank or a lower one, and no divisor is zero. */
export interface Operations {
  add(a: Num, b: Num): Num;
  subtract(a: Num, b: Num): Num;
  multiply(a: Num, b: Num): Num;
  divide(a: Num, b: Num): Num;
  quotient(a: Num, b: Num): Num;
  remainder(a: Num, b: Num): Num;
  /** Negative, zero or positive; NaN when the operands are unordered. */
  order(a: Num, b: Num): number;
}

/** `method` is the one that the JVM would find itself calling on a nil. */
export function asNumber(value: Value, method = 'Object.getClass'): Num {
  if (isNumber(value)) return value;
  if (value === null)
    throw nullPointer(`Cannot invoke "${method}()" because "x" is null`).because(
      wrongType(null, 'java.lang.Number'),
    );
  throw castError(value, 'java.lang.Number');
}

export const DOUBLE_VALUE = 'java.lang.Number.doubleValue';

export function toDouble(value: Value): number {
  if (typeof value === 'number') return value;
  if (value instanceof Double) return value.value;
  const number = asNumber(value, DOUBLE_VALUE);
  return isLong(number) ? Number(number) : number.toDouble();
}

const divideByZero = (): Throwable =>
  arithmeticError('Divide by zero').because({ kind: 'divide-by-zero' });

export function nonZero<Divisor extends Value>(divisor: Divisor): Divisor {
  if (typeof divisor === 'number' ? divisor === 0 : operate('order', divisor, 0) === 0)
    throw divideByZero();
  return divisor;
}

const big = (integer: bigint): Num => new BigInteger(integer);

/** `top / bottom` in lowest terms; `whole` makes the result when that is an integer. */
export function fraction(top: bigint, bottom: bigint, whole: (integer: bigint) => Num = big): Num {
  if (bottom === 0n) throw divideByZero();
  const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return bottom === common ? whole(top / common) : new Ratio(top / common, bottom / common);
}

export function checkedLong(integer: bigint): Long {
  if (!fitsLong(integer))
    throw arithmeticError('long overflow').because({ kind: 'overflow', type: 'long' });
  return long(integer);
}

export const wrappedLong = (integer: bigint): Long => long(BigInt.asIntN(64, integer));

/** `box` makes the results that can overflow, and `boxQuotient` those of division. */
function integers(
  box: (integer: bigint) => Num,
  boxQuotient: (integer: bigint) => Num,
): Operations {
  return {
    add: (a, b) => box(truncate(a) + truncate(b)),
    subtract: (a, b) => box(truncate(a) - truncate(b)),
    multiply: (a, b) => box(truncate(a) * truncate(b)),
    divide: (a, b) => fraction(truncate(a), truncate(b), boxQuotient),
    quotient: (a, b) => boxQuotient(truncate(a) / truncate(b)),
    remainder: (a, b) => boxQuotient(truncate(a) % truncate(b)),
    order: (a, b) => signOf(truncate(a) - truncate(b)),
  };
}

const top = (number: Num): bigint =>
  number instanceof Ratio ? number.numerator : truncate(number);
const bottom = (number: Num): bigint => (number instanceof Ratio ? number.denominator : 1n);

const RATIOS: Operations = {
  add: (a, b) => fraction(top(a) * bottom(b) + top(b) * bottom(a), bottom(a) * bottom(b)),
  subtract: (a, b) => fraction(top(a) * bottom(b) - top(b) * bottom(a), bottom(a) * bottom(b)),
  multiply: (a, b) => fraction(top(a) * top(b), bottom(a) * bottom(b)),
  divide: (a, b) => fraction(top(a) * bottom(b), bottom(a) * top(b)),
  quotient: (a, b) => big((top(a) * bottom(b)) / (bottom(a) * top(b))),
  remainder: (a, b) => RATIOS.subtract(a, RATIOS.multiply(RATIOS.quotient(a, b), b)),
  order: (a, b) => signOf(top(a) * bottom(b) - top(b) * bottom(a)),
};

/** An exact number as a BigDecimal. A ratio is divided out, which may need `with-precision`. */
export function toDecimal(number: Num): BigDecimal {
  if (number instanceof BigDecimal) return number;
  const whole = new BigDecimal(top(number), 0);
  if (!(number instanceof Ratio)) return whole;
  return whole.divide(new BigDecimal(number.denominator, 0), currentContext());
}

const DECIMALS: Operations = {
  add: (a, b) => toDecimal(a).add(toDecimal(b)).round(currentContext()),
  // Clojure negates first, and that rounds a decimal too.
  subtract: (a, b) =>
    DECIMALS.add(
      a,
      b instanceof BigDecimal ? b.negate().round(currentContext()) : RATIOS.subtract(0, b),
    ),
  multiply: (a, b) => toDecimal(a).multiply(toDecimal(b)).round(currentContext()),
  divide: (a, b) => toDecimal(a).divide(toDecimal(b), currentContext()),
  quotient: (a, b) => toDecimal(a).quotient(toDecimal(b), currentContext()),
  remainder: (a, b) => toDecimal(a).remainder(toDecimal(b), currentContext()),
  order: (a, b) => toDecimal(a).order(toDecimal(b)),
};

function wholeQuotient(a: Num, b: Num): number {
  const quotient = toDouble(a) / toDouble(b);
  if (!Number.isFinite(quotient)) throw numberFormatError('Infinite or NaN');
  return Math.trunc(quotient) + 0;
}

export const DOUBLES: Operations = {
  add: (a, b) => new Double(toDouble(a) + toDouble(b)),
  subtract: (a, b) => new Double(toDouble(a) - toDouble(b)),
  multiply: (a, b) => new Double(toDouble(a) * toDouble(b)),
  divide: (a, b) => new Double(toDouble(a) / toDouble(b)),
  quotient: (a, b) => new Double(wholeQuotient(a, b)),
  remainder: (a, b) => new Double(toDouble(a) - wholeQuotient(a, b) * toDouble(b)),
  order(a, b) {
    const x = toDouble(a);
    const y = toDouble(b);
    return x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN;
  },
};

const wrap = (integer: bigint): bigint => BigInt.asIntN(64, integer);

/** The JVM does this within 64 bits, so `Long/MIN_VALUE` can stay negative as a denominator. */
function divideLongs(a: Num, b: Num): Num {
  let [common, rest] = [truncate(a), truncate(b)];
  while (rest !== 0n) [common, rest] = [rest, common % rest];
  const [over, under] = [wrap(truncate(a) / common), wrap(truncate(b) / common)];
  if (under === 1n) return long(over);
  return under < 0n ? new Ratio(wrap(-over), wrap(-under)) : new Ratio(over, under);
}

/** `box` makes the results that can overflow. A boxed long is subtracted by adding its negation. */
function longOperations(box: (integer: bigint) => Num): Operations {
  return {
    ...integers(box, wrappedLong),
    subtract(a, b) {
      const negated = box(-truncate(b));
      return (isLong(negated) ? box : big)(truncate(a) + truncate(negated));
    },
    divide: divideLongs,
  };
}

/** What happens when arithmetic on longs leaves 64 bits: `+`, `+'` and `unchecked-add`. */
export const Overflow = {
  throws: longOperations(checkedLong),
  promotes: longOperations((integer) => (fitsLong(integer) ? long(integer) : big(integer))),
  wraps: longOperations(wrappedLong),
};

const ABOVE_LONG = {
  [Rank.bigint]: integers(big, big),
  [Rank.ratio]: RATIOS,
  [Rank.decimal]: DECIMALS,
  [Rank.double]: DOUBLES,
};

const rankOf = (number: Num): Rank => (isLong(number) ? Rank.long : number.rank);

/** Applies the operation of whichever rank suits both operands. */
export function operate<Name extends keyof Operations>(
  name: Name,
  a: Value,
  b: Value,
  longs: Operations = Overflow.throws,
): ReturnType<Operations[Name]> {
  const x = asNumber(b === null ? b : a);
  const y = asNumber(b);
  const rank = Math.max(rankOf(x), rankOf(y)) as Rank;
  const operations = rank === Rank.long ? longs : ABOVE_LONG[rank];
  return operations[name](x, y) as ReturnType<Operations[Name]>;
}
