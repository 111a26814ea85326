import { hashLongHalves } from '../data/murmur3';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { doubleText, floatText } from './double-text';

export type Long = number | bigint;
export type Num = Long | BoxedNumber;

/** In mixed arithmetic, the operand of higher rank decides the kind of the result. */
export const Rank = { long: 0, bigint: 1, ratio: 2, decimal: 3, double: 4 } as const;
export type Rank = (typeof Rank)[keyof typeof Rank];

/** Every number that is not a long. */
export abstract class BoxedNumber extends Obj {
  abstract get rank(): Rank;
  abstract toDouble(): number;
  /** Rounds toward zero. */
  abstract truncate(): bigint;
  abstract override toText(): string;

  /** The form that the reader reads back. */
  toLiteral(): string {
    return this.toText();
  }
}

export function isLong(value: Value): value is Long {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isNumber(value: Value): value is Num {
  return isLong(value) || value instanceof BoxedNumber;
}

export function fitsLong(integer: bigint): boolean {
  return BigInt.asIntN(64, integer) === integer;
}

/** The one representation of a long that is known to fit 64 bits. */
export function long(integer: bigint): Long {
  const small = Number(integer);
  return Number.isSafeInteger(small) ? small : integer;
}

/** Clojure's `int?`: a Long, an Integer, a Short or a Byte. */
export function isFixedInteger(value: Value): value is Long | SmallInteger {
  return isLong(value) || value instanceof SmallInteger;
}

/** Clojure's `integer?`. */
export function isInteger(value: Value): value is Long | SmallInteger | BigInteger {
  return isFixedInteger(value) || value instanceof BigInteger;
}

/** Rounds toward zero. */
export function truncate(number: Num): bigint {
  return isLong(number) ? BigInt(number) : number.truncate();
}

export const magnitude = (integer: bigint): bigint => (integer < 0n ? -integer : integer);
export const signOf = (integer: bigint): number => (integer < 0n ? -1 : integer > 0n ? 1 : 0);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return magnitude(a);
}

export type Width = 8 | 16 | 32;
const CLASS_BY_WIDTH = { 8: 'java.lang.Byte', 16: 'java.lang.Short', 32: 'java.lang.Integer' };

/** A Byte, a Short or an Integer. Only its class tells it from a long: arithmetic makes it one. */
export class SmallInteger extends BoxedNumber {
  /** As on the JVM, those from -128 to 127 are made once, which `identical?` can see. */
  private static readonly cache: SmallInteger[] = [];

  constructor(
    readonly value: number,
    readonly width: Width,
  ) {
    super();
  }

  static of(value: number, width: Width = 32): SmallInteger {
    if (value < -128 || value > 127) return new SmallInteger(value, width);
    return (SmallInteger.cache[(width >> 4) * 256 + value + 128] ??= new SmallInteger(
      value,
      width,
    ));
  }

  get javaClass(): JavaClass {
    return javaClass(CLASS_BY_WIDTH[this.width]);
  }

  get rank(): Rank {
    return Rank.long;
  }

  toDouble(): number {
    return this.value;
  }

  truncate(): bigint {
    return BigInt(this.value);
  }

  override equiv(other: Value): boolean {
    if (typeof other === 'number') return other === this.value;
    return isInteger(other) && !isLong(other) && other.toDouble() === this.value;
  }

  override equals(other: Value): boolean {
    return (
      other instanceof SmallInteger && other.width === this.width && other.value === this.value
    );
  }

  override hasheq(): number {
    return hashLongHalves(this.value >> 31, this.value);
  }

  override hashCode(): number {
    return this.value;
  }

  toText(): string {
    return String(this.value);
  }
}

/** What the JVM has as a primitive int, as an Integer. All else stays as it is. */
export const boxInt = (value: Value): Value =>
  typeof value === 'number' && (value | 0) === value ? SmallInteger.of(value) : value;

/** Room in which to read a floating-point number's bits. */
export const scratch = new DataView(new ArrayBuffer(8));

export class Double extends BoxedNumber {
  constructor(readonly value: number) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Double');
  }

  get rank(): Rank {
    return Rank.double;
  }

  toDouble(): number {
    return this.value;
  }

  truncate(): bigint {
    if (Number.isNaN(this.value)) return 0n;
    return BigInt(Math.trunc(Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, this.value))));
  }

  override equiv(other: Value): boolean {
    return other instanceof Double && other.value === this.value;
  }

  override equals(other: Value): boolean {
    return (
      other instanceof Double &&
      other.constructor === this.constructor &&
      Object.is(other.value, this.value)
    );
  }

  override hasheq(): number {
    return this.value === 0 ? 0 : this.hashCode();
  }

  override hashCode(): number {
    if (Number.isNaN(this.value)) return 0x7ff80000;
    scratch.setFloat64(0, this.value);
    return scratch.getInt32(0) ^ scratch.getInt32(4);
  }

  toText(): string {
    return doubleText(this.value);
  }

  override toLiteral(): string {
    if (Number.isFinite(this.value)) return this.toText();
    return Number.isNaN(this.value) ? '##NaN' : this.value > 0 ? '##Inf' : '##-Inf';
  }
}

/** Arithmetic takes it as the double of the same value, which must be one that a float can hold. */
export class Float extends Double {
  override get javaClass(): JavaClass {
    return javaClass('java.lang.Float');
  }

  override hashCode(): number {
    if (Number.isNaN(this.value)) return 0x7fc00000;
    scratch.setFloat32(0, this.value);
    return scratch.getInt32(0);
  }

  override toText(): string {
    return floatText(this.value);
  }
}

/** `java.math.BigInteger`'s `hashCode`. */
export function bigIntegerHashCode(integer: bigint): number {
  const hex = magnitude(integer).toString(16);
  const padded = hex.padStart(Math.ceil(hex.length / 8) * 8, '0');
  let hash = 0;
  for (let i = 0; i < padded.length; i += 8) {
    hash = (Math.imul(hash, 31) + parseInt(padded.slice(i, i + 8), 16)) | 0;
  }
  return integer < 0n ? -hash | 0 : hash;
}

/** `clojure.lang.BigInt`, written `1N`. */
export class BigInteger extends BoxedNumber {
  constructor(readonly value: bigint) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.BigInt');
  }

  get rank(): Rank {
    return Rank.bigint;
  }

  toDouble(): number {
    return Number(this.value);
  }

  truncate(): bigint {
    return this.value;
  }

  override equiv(other: Value): boolean {
    return isInteger(other) && truncate(other) === this.value;
  }

  override equals(other: Value): boolean {
    return (
      other instanceof BigInteger &&
      other.constructor === this.constructor &&
      other.value === this.value
    );
  }

  private get halves(): [high: number, low: number] {
    return [Number(BigInt.asIntN(32, this.value >> 32n)), Number(BigInt.asIntN(32, this.value))];
  }

  override hasheq(): number {
    return fitsLong(this.value) ? hashLongHalves(...this.halves) : this.hashCode();
  }

  override hashCode(): number {
    return fitsLong(this.value) ? this.halves[0] ^ this.halves[1] : bigIntegerHashCode(this.value);
  }

  toText(): string {
    return String(this.value);
  }

  override toLiteral(): string {
    return `${this.value}N`;
  }
}

/** `java.math.BigInteger`. Arithmetic turns it into a BigInt. */
export class JavaBigInteger extends BigInteger {
  override get javaClass(): JavaClass {
    return javaClass('java.math.BigInteger');
  }

  override hashCode(): number {
    return bigIntegerHashCode(this.value);
  }

  override toLiteral(): string {
    return this.toText();
  }
}

/** Always in lowest terms, with a denominator above 1. */
export class Ratio extends BoxedNumber {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Ratio');
  }

  get rank(): Rank {
    return Rank.ratio;
  }

  /** The JVM goes by way of a decimal of 16 digits, so 2/3 becomes 0.6666666666666667. */
  toDouble(): number {
    const size = magnitude(this.numerator);
    const scaled = (shift: number): [bigint, bigint] =>
      shift >= 0
        ? [size * 10n ** BigInt(shift), this.denominator]
        : [size, this.denominator * 10n ** BigInt(-shift)];
    let shift = 16 - (String(size).length - String(this.denominator).length);
    let [top, bottom] = scaled(shift);
    if (top / bottom >= 10n ** 16n) [top, bottom] = scaled(--shift);
    const digits = top / bottom;
    const twiceRest = 2n * (top % bottom);
    const roundsUp = twiceRest > bottom || (twiceRest === bottom && digits % 2n === 1n);
    const rounded = Number(`${roundsUp ? digits + 1n : digits}e${-shift}`);
    return this.numerator < 0n ? -rounded : rounded;
  }

  truncate(): bigint {
    return this.numerator / this.denominator;
  }

  override equiv(other: Value): boolean {
    return (
      other instanceof Ratio &&
      other.numerator === this.numerator &&
      other.denominator === this.denominator
    );
  }

  override hashCode(): number {
    return bigIntegerHashCode(this.numerator) ^ bigIntegerHashCode(this.denominator);
  }

  toText(): string {
    return `${this.numerator}/${this.denominator}`;
  }
}
