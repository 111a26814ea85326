/**
 * Doubles and floats as JDK 17 prints them. Its digits always read back as the same number, but are
 * not always the fewest that do: 2e23 prints as 1.9999999999999998E23.
 */

/** The number `d.ddd` times ten to the `exponent`. */
export interface Digits {
  readonly digits: string;
  readonly exponent: number;
}

/** A positive number as `units` steps of two to the `power`, the gap between it and the next. */
export function binaryParts(size: number, isFloat = false): { units: bigint; power: number } {
  const view = new DataView(new ArrayBuffer(8));
  if (isFloat) view.setFloat32(4, size);
  else view.setFloat64(0, size);
  const [width, least] = isFloat ? [23n, -149] : [52n, -1074];
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> width);
  const fraction = bits % (1n << width);
  if (biased === 0) return { units: fraction, power: least };
  return { units: fraction + (1n << width), power: least + biased - 1 };
}

const bitLength = (integer: bigint): number => integer.toString(2).length;

function digitsOf(integer: bigint, lastExponent: number): Digits {
  const text = String(integer);
  return { digits: text.replace(/0+$/, ''), exponent: lastExponent + text.length - 1 };
}

/** A whole number below 2^63 keeps all digits but those well inside the gap to the next. */
function wholeDigits(whole: bigint, power: number): Digits {
  const dropped = power > 2 ? String(1n << BigInt(power - 2)).length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  return digitsOf((whole + unit / 2n) / unit, dropped);
}

/** Long division, until the digits so far are nearer to this number than to its neighbours. */
function dividedDigits(units: bigint, power: number): Digits {
  const length = bitLength(units);
  const leading = Number(units) / 2 ** (length - 1);
  // The JDK's guess at the exponent is one too high for some numbers, and that shows in the result.
  let exponent = Math.floor(
    (leading - 1.5) * 0.289529654 + 0.176091259 + (power + length - 1) * 0.301029995663981,
  );
  const isPowerOfTwo = (units & (units - 1n)) === 0n;
  const marginPower = power - (isPowerOfTwo ? 2 : 1);
  const twos = Math.min(marginPower, exponent);
  const scaled = (two: number, five: number): bigint =>
    (5n ** BigInt(Math.max(five, 0))) << BigInt(two - twos);
  let rest = units * scaled(power, -exponent);
  let margin = scaled(marginPower, -exponent);
  const divisor = scaled(exponent, exponent);
  const whole = 10n * divisor;

  // Where the operands fit an int or a long the JDK works in those, and lets the margin overflow.
  const fivesLength = (count: number): number => (count > 0 ? bitLength(5n ** BigInt(count)) : 0);
  const needed = Math.max(
    length + power - twos + fivesLength(-exponent),
    exponent - twos + 1 + fivesLength(Math.max(exponent, 0) + 1),
  );
  const word = needed < 32 ? 32 : needed < 64 ? 64 : null;
  const wrap = (integer: bigint): bigint =>
    word === null ? integer : BigInt.asIntN(word, integer);

  let digits = 0n;
  for (let first = true; ; first = false, exponent--) {
    digits = digits * 10n + rest / divisor;
    rest = (rest % divisor) * 10n;
    margin = wrap(margin * 10n);
    const lost = !first && margin <= 0n;
    const canStop = lost || rest < margin;
    const canRoundUp =
      lost || (word === null ? rest + margin >= whole : wrap(rest + margin) > whole);
    if (!canStop && !canRoundUp) continue;
    const shown = digits === 0n && !canRoundUp ? exponent - 1 : exponent;
    if (first && (shown < -3 || shown >= 8)) continue;
    const beyondHalf = 2n * rest - whole;
    const nearerAbove = beyondHalf > 0n || (beyondHalf === 0n && digits % 2n === 1n);
    return digitsOf(canRoundUp && (!canStop || nearerAbove) ? digits + 1n : digits, exponent);
  }
}

/** The digits that Java shows for a positive, finite number. */
export function decimalDigits(size: number, isFloat = false): Digits {
  const { units, power } = binaryParts(size, isFloat);
  return Number.isInteger(size) && size < 2 ** 63
    ? wholeDigits(BigInt(size), power)
    : dividedDigits(units, power);
}

/** Plain from 0.001 up to ten million, and with an exponent otherwise. */
function text(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (value < 0) return `-${text(-value, isFloat)}`;
  const { digits, exponent } = decimalDigits(value, isFloat);
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || 0}E${exponent}`;
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  const point = exponent + 1;
  return `${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || 0}`;
}

/** Java's `Double.toString`. */
export function doubleText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) {
    // For a short number in the plain range, JavaScript's digits are the same.
    const short = String(value);
    if (short.length < 16) return Number.isInteger(value) ? `${short}.0` : short;
  }
  return text(value, false);
}

/** Java's `Float.toString`. */
export function floatText(value: number): string {
  return text(value, true);
}
