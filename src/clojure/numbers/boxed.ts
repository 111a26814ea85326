import { hashLongHalves } from '../data/murmur3';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { doubleText } from './double-text';

export type Long = number | bigint;
export type Num = Long | BoxedNumber;

/** In mixed arithmetic, the operand of higher rank decides the kind of the result. */
export const Rank = { long: 0, bigint: 1, ratio: 2, double: 3 } as const;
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

const doubleBits = new DataView(new ArrayBuffer(8));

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
    return other instanceof Double && Object.is(other.value, this.value);
  }

  override hasheq(): number {
    return this.value === 0 ? 0 : this.hashCode();
  }

  override hashCode(): number {
    if (Number.isNaN(this.value)) return 0x7ff80000;
    doubleBits.setFloat64(0, this.value);
    return doubleBits.getInt32(0) ^ doubleBits.getInt32(4);
  }

  toText(): string {
    return doubleText(this.value);
  }

  override toLiteral(): string {
    if (Number.isFinite(this.value)) return this.toText();
    return Number.isNaN(this.value) ? '##NaN' : this.value > 0 ? '##Inf' : '##-Inf';
  }
}

/** `java.math.BigInteger`'s `hashCode`. */
export function bigIntegerHashCode(integer: bigint): number {
  const hex = (integer < 0n ? -integer : integer).toString(16);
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
    return isLong(other) ? BigInt(other) === this.value : this.equals(other);
  }

  override equals(other: Value): boolean {
    return other instanceof BigInteger && other.value === this.value;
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
    const size = this.numerator < 0n ? -this.numerator : this.numerator;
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
    const magnitude = Number(`${roundsUp ? digits + 1n : digits}e${-shift}`);
    return this.numerator < 0n ? -magnitude : magnitude;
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
