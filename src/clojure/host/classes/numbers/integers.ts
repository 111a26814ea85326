/** `Long`, `Integer`, `Short` and `Byte`. */
import { primitiveClass } from '../../../data/array-class';
import { javaHashCode } from '../../../data/equality';
import { asString, numberFormatError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import {
  isLong,
  long,
  signOf,
  SmallInteger,
  truncate,
  type Num,
  type Width,
} from '../../../numbers/boxed';
import { byteCast, shortCast } from '../../../numbers/casts';
import { nonZeroDivisor } from '../../../numbers/math';
import { badInput, integerIn } from '../../../numbers/parse';
import { asNumber } from '../../../numbers/tower';
import type { ClassSpec } from '../../class-table';
import {
  bitCount,
  bitLength,
  constants,
  intArgument,
  longArgument,
  lowestSetBit,
  members,
  noConstructor,
  noOverload,
  sameClass,
  withArityOf,
} from './members';

function digitsOf(text: Value, radix: number): bigint {
  if (text === null) throw numberFormatError('Cannot parse null string');
  const written = asString(text);
  if (radix < 2) throw numberFormatError(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw numberFormatError(`radix ${radix} greater than Character.MAX_RADIX`);
  const integer = integerIn(written, radix);
  if (integer === null) throw badInput(written, radix);
  return integer;
}

export function inRadix(integer: bigint, radix: Value): string {
  const base = intArgument(radix);
  return integer.toString(base < 2 || base > 36 ? 10 : base);
}

const PRIMITIVES = { 8: 'byte', 16: 'short', 32: 'int', 64: 'long' } as const;

const ARGUMENTS = {
  8: (x: Value) => BigInt(byteCast(asNumber(x))),
  16: (x: Value) => BigInt(shortCast(asNumber(x))),
  32: (x: Value) => BigInt(intArgument(x)),
  64: longArgument,
};

class IntegerType {
  /** Casts an argument to the type. */
  readonly take: (value: Value) => bigint;

  constructor(readonly width: Width | 64) {
    this.take = ARGUMENTS[width];
  }

  /** The low bits of `integer`. */
  box(integer: bigint): Num {
    const bits = BigInt.asIntN(this.width, integer);
    return this.width === 64 ? long(bits) : SmallInteger.of(Number(bits), this.width);
  }

  unsigned(value: Value): bigint {
    return BigInt.asUintN(this.width, this.take(value));
  }

  parse(text: Value, radix = 10): Num {
    const integer = digitsOf(text, radix);
    if (BigInt.asIntN(this.width, integer) === integer) return this.box(integer);
    if (this.width >= 32 || BigInt.asIntN(32, integer) !== integer)
      throw badInput(asString(text), radix);
    throw numberFormatError(`Value out of range. Value:"${asString(text)}" Radix:${radix}`);
  }

  parseUnsigned(text: Value, radix = 10): Num {
    const integer = digitsOf(text, radix);
    const written = asString(text);
    if (written.startsWith('-'))
      throw numberFormatError(`Illegal leading minus sign on unsigned string ${written}.`);
    if (integer >> BigInt(this.width) === 0n) return this.box(integer);
    const type = this.width === 32 ? 'int' : 'long';
    throw numberFormatError(`String value ${written} exceeds range of unsigned ${type}.`);
  }

  /** Reads `0x1F`, `#1F` and `017` as well as decimals. */
  decode(text: string): Num {
    if (text === '') throw numberFormatError('Zero length string');
    const [, sign, prefix, digits] = /^([+-]?)(0x|#|0(?=.)|)(.*)$/is.exec(text)!;
    if (/^[+-]/.test(digits)) throw numberFormatError('Sign character in wrong position');
    return this.parse(sign.replace('+', '') + digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16);
  }

  /** The constructor and `valueOf`, which take text or an integer. Null if `value` is neither. */
  convert(value: Value): Num | null {
    if (typeof value === 'string' || value === null) return this.parse(value);
    const suits =
      value instanceof SmallInteger
        ? this.width >= 32 || value.width === this.width
        : this.width >= 32 && isLong(value);
    return suits ? this.box(this.take(value)) : null;
  }

  /** Java's `compare`, which for the narrow types is the difference. */
  order(a: bigint, b: bigint): number {
    return this.width < 32 ? Number(a - b) : signOf(a - b);
  }
}

/** What only `Long` and `Integer` have. */
function wideStatics(type: IntegerType, short: string): ClassSpec['statics'] {
  const { width, take } = type;
  const unsigned = (x: Value): bigint => type.unsigned(x);
  const reversed = (x: Value, group: RegExp): Num =>
    type.box(
      BigInt(`0b${unsigned(x).toString(2).padStart(width, '0').match(group)!.reverse().join('')}`),
    );
  const rotated = (x: Value, by: number): Num => {
    const shifted = unsigned(x) << BigInt(by & (width - 1));
    return type.box(shifted | (shifted >> BigInt(width)));
  };
  const arithmetic: Record<string, (...values: bigint[]) => bigint> = {
    sum: (a, b) => a + b,
    max: (a, b) => (a > b ? a : b),
    min: (a, b) => (a < b ? a : b),
    lowestOneBit: (a) => a & -a,
  };
  return {
    ...members(arithmetic, (compute) =>
      withArityOf(compute, (args) => type.box(compute(...args.map(take)))),
    ),
    toString: [(x: Value) => String(take(x)), (x: Value, radix: Value) => inRadix(take(x), radix)],
    toUnsignedString: [(x) => String(unsigned(x)), (x, radix) => inRadix(unsigned(x), radix)],
    toBinaryString: (x) => unsigned(x).toString(2),
    toOctalString: (x) => unsigned(x).toString(8),
    toHexString: (x) => unsigned(x).toString(16),
    [`parseUnsigned${short}`]: [
      (text: Value) => type.parseUnsigned(text),
      (text: Value, radix: Value) => type.parseUnsigned(text, intArgument(radix)),
    ],
    divideUnsigned: (a, b) => type.box(unsigned(a) / nonZeroDivisor(unsigned(b))),
    remainderUnsigned: (a, b) => type.box(unsigned(a) % nonZeroDivisor(unsigned(b))),
    signum: (x) => signOf(take(x)),
    bitCount: (x) => bitCount(unsigned(x)),
    highestOneBit: (x) => type.box((1n << BigInt(bitLength(unsigned(x)))) >> 1n),
    numberOfLeadingZeros: (x) => width - bitLength(unsigned(x)),
    numberOfTrailingZeros: (x) => (take(x) === 0n ? width : lowestSetBit(unsigned(x))),
    reverse: (x) => reversed(x, /./g),
    reverseBytes: (x) => reversed(x, /.{8}/g),
    rotateLeft: (x, by) => rotated(x, intArgument(by)),
    rotateRight: (x, by) => rotated(x, -intArgument(by)),
  };
}

function integerClass(name: string, short: string, width: Width | 64): ClassSpec<Num> {
  const type = new IntegerType(width);
  const least = -(1n << BigInt(width - 1));
  const parseInRadix = (text: Value, radix: Value): Num => type.parse(text, intArgument(radix));
  function valueOf(value: Value): Num {
    const made = type.convert(value);
    if (made === null) throw noOverload('valueOf', 1);
    return made;
  }
  return {
    construct(value) {
      const made = type.convert(value);
      if (made === null) throw noConstructor(name);
      return made instanceof SmallInteger ? new SmallInteger(made.value, made.width) : made;
    },
    fields: {
      ...constants({
        MIN_VALUE: type.box(least),
        MAX_VALUE: type.box(~least),
        SIZE: width,
        BYTES: width / 8,
      }),
      TYPE: () => primitiveClass(PRIMITIVES[width]),
    },
    statics: {
      [`parse${short}`]: [(text: Value) => type.parse(text), parseInRadix],
      valueOf: [valueOf, parseInRadix],
      decode: (text) => type.decode(asString(text)),
      toString: (x: Value) => String(type.take(x)),
      hashCode: (x) => javaHashCode(type.box(type.take(x))),
      compare: (a, b) => type.order(type.take(a), type.take(b)),
      compareUnsigned: (a, b) => type.order(type.unsigned(a), type.unsigned(b)),
      ...(width < 64 && { toUnsignedLong: (x: Value) => long(type.unsigned(x)) }),
      ...(width < 32
        ? { toUnsignedInt: (x: Value) => SmallInteger.of(Number(type.unsigned(x))) }
        : wideStatics(type, short)),
    },
    methods: {
      compareTo: (self, other) => type.order(truncate(self), truncate(sameClass(self, other))),
    },
  };
}

export const INTEGER_CLASSES = {
  'java.lang.Long': integerClass('java.lang.Long', 'Long', 64),
  'java.lang.Integer': integerClass('java.lang.Integer', 'Int', 32),
  'java.lang.Short': integerClass('java.lang.Short', 'Short', 16),
  'java.lang.Byte': integerClass('java.lang.Byte', 'Byte', 8),
};
