import { arithmeticError, numberFormatError } from '../data/throwable';
import type { Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { bigIntegerHashCode, BoxedNumber, gcd, magnitude, Rank, signOf } from './boxed';
import { binaryParts } from './double-text';
import { divideRounding, type MathContext, type Rounding } from './rounding';

/** A larger power of ten takes minutes to make, with no step at which to stop the program. */
const MOST_DIGITS = 10_000_000;

export function powerOfTen(exponent: number): bigint {
  if (exponent > MOST_DIGITS) throw arithmeticError('BigInteger would overflow supported range');
  return 10n ** BigInt(exponent);
}

/** `java.math.BigDecimal`, written `1.50M`: `unscaled` divided by ten to the `scale`. */
export class BigDecimal extends BoxedNumber {
  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {
    super();
    if ((scale | 0) !== scale) throw arithmeticError(scale > 0 ? 'Underflow' : 'Overflow');
  }

  /** The exact value of a double, which for 0.1 has 55 digits. */
  static ofDouble(value: number): BigDecimal {
    if (!Number.isFinite(value)) throw numberFormatError('Infinite or NaN');
    if (Number.isInteger(value)) return new BigDecimal(BigInt(value), 0);
    const { units, power } = binaryParts(Math.abs(value));
    const unscaled = units * 5n ** BigInt(-power);
    return new BigDecimal(value < 0 ? -unscaled : unscaled, -power).stripZeros();
  }

  get javaClass(): JavaClass {
    return javaClass('java.math.BigDecimal');
  }

  get rank(): Rank {
    return Rank.decimal;
  }

  /** How many digits `unscaled` has. */
  get precision(): number {
    return String(magnitude(this.unscaled)).length;
  }

  /** The power of ten of the first digit. */
  get exponent(): number {
    return this.precision - this.scale - 1;
  }

  toDouble(): number {
    return Number(`${this.unscaled}e${-this.scale}`);
  }

  truncate(): bigint {
    return this.exponent < 0 ? 0n : this.setScale(0, 'DOWN').unscaled;
  }

  setScale(scale: number, rounding: Rounding = 'UNNECESSARY'): BigDecimal {
    if (this.unscaled === 0n) return new BigDecimal(0n, scale);
    const unit = powerOfTen(Math.abs(scale - this.scale));
    return new BigDecimal(
      scale >= this.scale ? this.unscaled * unit : divideRounding(this.unscaled, unit, rounding),
      scale,
    );
  }

  round(context: MathContext): BigDecimal {
    const excess = context.precision === 0 ? 0 : this.precision - context.precision;
    // Rounding 999 up gives a digit too many again.
    return excess <= 0 ? this : this.setScale(this.scale - excess, context.rounding).round(context);
  }

  /** Drops trailing zeros, as long as the scale stays at `least` or above. */
  stripZeros(least = -Infinity): BigDecimal {
    if (this.unscaled === 0n) return new BigDecimal(0n, Number.isFinite(least) ? least : 0);
    const digits = String(this.unscaled);
    let zeros = 0;
    while (zeros < this.scale - least && digits[digits.length - 1 - zeros] === '0') zeros++;
    return this.setScale(this.scale - zeros);
  }

  /** The same value, with the scale as near to `preferred` as `precision` digits allow. */
  preferScale(preferred: number, precision = 0): BigDecimal {
    if (this.scale >= preferred || this.unscaled === 0n) return this.stripZeros(preferred);
    const room = precision === 0 ? Infinity : Math.max(0, precision - this.precision);
    return this.setScale(Math.min(preferred, this.scale + room));
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.scale);
  }

  add(other: BigDecimal): BigDecimal {
    const scale = Math.max(this.scale, other.scale);
    return new BigDecimal(this.setScale(scale).unscaled + other.setScale(scale).unscaled, scale);
  }

  multiply(other: BigDecimal): BigDecimal {
    return new BigDecimal(this.unscaled * other.unscaled, this.scale + other.scale);
  }

  divideToScale(divisor: BigDecimal, scale: number, rounding: Rounding): BigDecimal {
    const shift = scale + divisor.scale - this.scale;
    const top = this.unscaled * powerOfTen(Math.max(shift, 0));
    const bottom = divisor.unscaled * powerOfTen(Math.max(-shift, 0));
    return new BigDecimal(divideRounding(top, bottom, rounding), scale);
  }

  /** The power of ten of the first digit of this over `divisor`. */
  private quotientExponent(divisor: BigDecimal): number {
    if (divisor.unscaled === 0n)
      throw arithmeticError(this.unscaled === 0n ? 'Division undefined' : 'Division by zero');
    const [top, bottom] = [this, divisor].map(
      ({ unscaled, precision }) => new BigDecimal(magnitude(unscaled), precision),
    );
    return this.exponent - divisor.exponent - (top.order(bottom) < 0 ? 1 : 0);
  }

  divide(divisor: BigDecimal, context: MathContext): BigDecimal {
    const exponent = this.quotientExponent(divisor);
    const preferred = this.scale - divisor.scale;
    if (context.precision > 0) {
      const scale = context.precision - 1 - exponent;
      const result = this.divideToScale(divisor, scale, context.rounding).round(context);
      return result.multiply(divisor).order(this) === 0 ? result.stripZeros(preferred) : result;
    }
    // The division ends if the divisor's own factors are twos and fives, of which it has fewer than bits.
    const own = magnitude(divisor.unscaled) / gcd(this.unscaled, divisor.unscaled);
    const places = own.toString(2).length;
    if (powerOfTen(places) % own !== 0n) {
      throw arithmeticError(
        'Non-terminating decimal expansion; no exact representable decimal result.',
      );
    }
    return this.divideToScale(divisor, preferred + places, 'DOWN').stripZeros(preferred);
  }

  /** Java's `divideToIntegralValue`. */
  quotient(divisor: BigDecimal, { precision }: MathContext): BigDecimal {
    const preferred = this.scale - divisor.scale;
    if (this.quotientExponent(divisor) < 0) return new BigDecimal(0n, preferred);
    const whole = this.divideToScale(divisor, 0, 'DOWN').stripZeros();
    if (precision > 0 && whole.precision > precision) throw arithmeticError('Division impossible');
    return whole.preferScale(preferred, precision);
  }

  remainder(divisor: BigDecimal, context: MathContext): BigDecimal {
    return this.add(this.quotient(divisor, context).multiply(divisor).negate());
  }

  /** -1, 0 or 1, by value alone. */
  order(other: BigDecimal): number {
    if (this.scale === other.scale) return signOf(this.unscaled - other.unscaled);
    const [sign, otherSign] = [signOf(this.unscaled), signOf(other.unscaled)];
    if (sign !== otherSign || sign === 0) return Math.sign(sign - otherSign);
    return (
      sign * Math.sign(this.exponent - other.exponent) || signOf(this.add(other.negate()).unscaled)
    );
  }

  override equiv(other: Value): boolean {
    return other instanceof BigDecimal && this.order(other) === 0;
  }

  override equals(other: Value): boolean {
    return (
      other instanceof BigDecimal && other.unscaled === this.unscaled && other.scale === this.scale
    );
  }

  override hasheq(): number {
    return this.stripZeros().hashCode();
  }

  override hashCode(): number {
    return (Math.imul(31, bigIntegerHashCode(this.unscaled)) + this.scale) | 0;
  }

  /** Java's `toPlainString`. */
  toPlainText(): string {
    if (this.scale <= 0) return String(this.setScale(0).unscaled);
    const digits = String(magnitude(this.unscaled)).padStart(this.scale + 1, '0');
    const sign = this.unscaled < 0n ? '-' : '';
    return `${sign}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  /** With an exponent where one is called for, which is then a multiple of `step`. */
  toText(step = 1): string {
    if (this.scale >= 0 && this.exponent >= -6) return this.toPlainText();
    const power = (this.unscaled === 0n ? Math.ceil : Math.floor)(this.exponent / step) * step;
    const digits = new BigDecimal(this.unscaled, this.scale + power).toPlainText();
    return power === 0 ? digits : `${digits}E${power > 0 ? '+' : ''}${power}`;
  }

  override toLiteral(): string {
    return `${this.toText()}M`;
  }
}
