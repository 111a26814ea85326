/**
 * Powers, logarithms and trigonometry, rounded to the nearest double in all but freak cases.
 *
 * The JVM's results nearly always are, whereas JavaScript's are a last digit off for up to one
 * argument in ten (10 to the -5 is 0.000009999999999999999), and differ from browser to browser.
 * So the work is done in twice the precision.
 */
import { scratch } from './boxed';

/** The sum of a double and a correction far smaller than it. */
type Wide = readonly [high: number, low: number];

const ONE: Wide = [1, 0];
const LN2: Wide = [Math.LN2, 2.3190468138462996e-17];
const LOG10E: Wide = [Math.LOG10E, 1.098319650216765e-17];
const HALF_PI = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];

function sum(a: number, b: number): Wide {
  const high = a + b;
  const ofB = high - a;
  return [high, a - (high - ofB) + (b - ofB)];
}

/** The upper 26 bits of a double, whose products are exact. */
function upper(x: number): number {
  const spread = x * 134217729;
  return spread - (spread - x);
}

function product(a: number, b: number): Wide {
  const high = a * b;
  const a1 = upper(a);
  const b1 = upper(b);
  return [high, a1 * b1 - high + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1)];
}

function plus(a: Wide, b: Wide): Wide {
  const main = sum(a[0], b[0]);
  return sum(main[0], main[1] + a[1] + b[1]);
}

function times(a: Wide, b: Wide): Wide {
  const main = product(a[0], b[0]);
  return sum(main[0], main[1] + a[0] * b[1] + a[1] * b[0]);
}

function over(a: Wide, b: Wide): Wide {
  const guess = a[0] / b[0];
  const back = product(guess, b[0]);
  return sum(guess, (a[0] - back[0] - back[1] + a[1] - guess * b[1]) / b[0]);
}

/** 1 + x/d(1) * (1 + x/d(2) * (1 + ...)). Plain doubles do for the far terms. */
function series(x: Wide, divisor: (n: number) => number): Wide {
  let tail = 1;
  for (let n = 20; n > 6; n--) tail = 1 + (x[0] / divisor(n)) * tail;
  let total: Wide = [tail, 0];
  for (let n = 6; n > 0; n--) total = plus(ONE, over(times(x, total), [divisor(n), 0]));
  return total;
}

/** Java's `Math.scalb`. The steps keep each factor finite, and only the last one rounds. */
export function scaleByTwos(value: number, power: number): number {
  const size = Math.min(2200, Math.abs(power));
  let result = value;
  for (let step = size % 512, left = size; left > 0; left -= step, step = 512) {
    result = power < 0 ? result / 2 ** step : result * 2 ** step;
  }
  return result;
}

/** e to the `x`, as a number near 1 and a power of two. */
function exponential(x: Wide): [Wide, number] {
  const twos = Math.round(x[0] / Math.LN2);
  return [series(plus(x, times(LN2, [-twos, 0])), (n) => n), twos];
}

function roundedExponential(x: Wide): number {
  const [near, twos] = exponential(x);
  return scaleByTwos(near[0], twos);
}

function logarithm(x: number): Wide {
  const step = x - 1;
  if (Math.abs(step) < 1e-8) return sum(step, step * step * (step / 3 - 0.5));
  const guess = Math.log(x);
  const [near, twos] = exponential([-guess, 0]);
  const ratio = times(near, [scaleByTwos(x, twos), 0]);
  return sum(guess, ratio[0] - 1 + ratio[1]);
}

const isOrdinary = (x: number): boolean => x > 0 && x < Infinity;

export const exp = (x: number): number =>
  Math.abs(x) < 750 ? roundedExponential([x, 0]) : Math.exp(x);
export const log = (x: number): number => (isOrdinary(x) ? logarithm(x)[0] : Math.log(x));
export const log10 = (x: number): number =>
  isOrdinary(x) ? times(logarithm(x), LOG10E)[0] : Math.log(x);

function wholePower(base: number, exponent: number): Wide {
  if (exponent === 0) return ONE;
  const root = wholePower(base, exponent >> 1);
  return exponent % 2 === 0 ? times(root, root) : times(times(root, root), [base, 0]);
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const rough = base ** exponent;
  const size = Math.abs(rough);
  if (!isOrdinary(size) || size === 1) return rough;
  if (exponent === 0.5) return Math.sqrt(base);
  if (Number.isInteger(exponent) && Math.abs(exponent) < 1024 && size > 1e-280 && size < 1e280) {
    const power = wholePower(base, Math.abs(exponent));
    return (exponent < 0 ? over(ONE, power) : power)[0];
  }
  return Math.sign(rough) * roundedExponential(times(logarithm(Math.abs(base)), [exponent, 0]));
}

/** The sine of `x` plus so many right angles. */
function sine(x: number, quarters: number): Wide {
  const turns = Math.round(x / HALF_PI[0]);
  const rest = HALF_PI.reduce<Wide>((left, part) => plus(left, product(part, -turns)), [x, 0]);
  const square = times(rest, [-rest[0], -rest[1]]);
  const quadrant = (turns + quarters) & 3;
  const [high, low] =
    quadrant % 2 === 0
      ? times(
          rest,
          series(square, (n) => 2 * n * (2 * n + 1)),
        )
      : series(square, (n) => 2 * n * (2 * n - 1));
  return quadrant < 2 ? [high, low] : [-high, -low];
}

const isModerate = (x: number): boolean => Math.abs(x) > 1e-20 && Math.abs(x) < 1e15;

export const sin = (x: number): number => (isModerate(x) ? sine(x, 0)[0] : Math.sin(x));
export const cos = (x: number): number => (isModerate(x) ? sine(x, 1)[0] : Math.cos(x));
export const tan = (x: number): number =>
  isModerate(x) ? over(sine(x, 0), sine(x, 1))[0] : Math.tan(x);

export function hypot(x: number, y: number): number {
  const rough = Math.hypot(x, y);
  return rough > 1e-140 && rough < 1e140 ? Math.sqrt(plus(product(x, x), product(y, y))[0]) : rough;
}

/** Java ends with a step of Halley's method from just above the root, which sets the last digit. */
export function cbrt(x: number): number {
  if (!isOrdinary(Math.abs(x))) return x;
  scratch.setFloat64(0, Math.cbrt(x));
  scratch.setUint32(0, scratch.getUint32(0) + 1);
  scratch.setUint32(4, 0);
  const guess = scratch.getFloat64(0);
  const other = x / (guess * guess);
  return guess + guess * ((other - guess) / (2 * guess + other));
}
