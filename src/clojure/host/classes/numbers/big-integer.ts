import { arrayOf, JavaArray } from '../../../data/array';
import { arithmeticError, cast, illegalArgument, numberFormatError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import {
  BigInteger,
  gcd,
  isFixedInteger,
  JavaBigInteger,
  long,
  magnitude,
  signOf,
  SmallInteger,
  type Width,
} from '../../../numbers/boxed';
import { intValue } from '../../../numbers/casts';
import { BigDecimal } from '../../../numbers/decimal';
import { parseBigInteger } from '../../../numbers/parse';
import { JavaRandom } from '../../../numbers/random';
import type { ClassSpec } from '../../class-table';
import { inRadix } from './integers';
import {
  bitCount,
  bitLength,
  constants,
  intArgument,
  longArgument,
  lowestSetBit,
  members,
  noConstructor,
  type Member,
} from './members';

const NAME = 'java.math.BigInteger';
const big = (integer: bigint): JavaBigInteger => new JavaBigInteger(integer);
export const bigArgument = (value: Value): bigint => cast(value, JavaBigInteger, NAME).value;
const pair = (a: bigint, b: bigint): Value => arrayOf(NAME, [big(a), big(b)]);

/** The bits that differ from the sign bit. */
const significant = (integer: bigint): bigint => (integer < 0n ? ~integer : integer);

function divisor(integer: bigint): bigint {
  if (integer === 0n) throw arithmeticError('BigInteger divide by zero');
  return integer;
}

function modulo(integer: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw arithmeticError('BigInteger: modulus not positive');
  return ((integer % modulus) + modulus) % modulus;
}

function modInverse(integer: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [modulo(integer, modulus), modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  if (a !== 1n) throw arithmeticError('BigInteger not invertible.');
  return modulo(x, modulus);
}

function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const factor = exponent < 0n ? modInverse(base, modulus) : modulo(base, modulus);
  let result = 1n;
  for (const bit of magnitude(exponent).toString(2))
    result = (result * result * (bit === '1' ? factor : 1n)) % modulus;
  return result;
}

export function squareRoot(integer: bigint): bigint {
  if (integer < 0n) throw arithmeticError('Negative BigInteger');
  if (integer === 0n) return 0n;
  for (let root = 1n << BigInt((bitLength(integer) + 1) >> 1); ;) {
    const better = (root + integer / root) >> 1n;
    if (better >= root) return root;
    root = better;
  }
}

/** Miller and Rabin's test with these is known to be right for every number of up to 24 digits. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

function isPrime(candidate: bigint): boolean {
  if (candidate < 2n || WITNESSES.some((prime) => candidate % prime === 0n))
    return WITNESSES.includes(candidate);
  const twos = lowestSetBit(candidate - 1n);
  return WITNESSES.every((witness) => {
    let power = modPow(witness, candidate >> BigInt(twos), candidate);
    if (power === 1n) return true;
    for (let i = 1; i < twos && power !== candidate - 1n; i++) power = (power * power) % candidate;
    return power === candidate - 1n;
  });
}

function nextPrime(start: bigint): bigint {
  if (start < 0n) throw arithmeticError(`start < 0: ${start}`);
  let candidate = start + 1n;
  while (!isPrime(candidate)) candidate++;
  return candidate;
}

function fromBytes(bytes: readonly Value[]): bigint {
  return bytes.reduce<bigint>((sum, byte) => (sum << 8n) | BigInt(intValue(byte) & 255), 0n);
}

function toBytes(integer: bigint): Value {
  const length = (bitLength(significant(integer)) >> 3) + 1;
  const byte = (i: number): number =>
    Number(BigInt.asIntN(8, integer >> BigInt(8 * (length - 1 - i))));
  return arrayOf(
    'byte',
    Array.from({ length }, (_, i) => SmallInteger.of(byte(i), 8)),
  );
}

function randomBits(count: number, random: JavaRandom): bigint {
  if (count < 0) throw illegalArgument('numBits must be non-negative');
  return BigInt.asUintN(count, fromBytes(random.nextBytes(Math.ceil(count / 8))));
}

function randomPrime(bits: number, random: JavaRandom): bigint {
  if (bits < 2) throw arithmeticError('bitLength < 2');
  for (;;) {
    const candidate = randomBits(bits, random) | (1n << BigInt(bits - 1));
    if (isPrime(candidate)) return candidate;
  }
}

function bitAt(place: Value): bigint {
  if (intArgument(place) < 0) throw arithmeticError('Negative bit address');
  return 1n << BigInt(intArgument(place));
}

/** `longValueExact` and its kin. `complain` is given the name of the type that is too narrow. */
export function exactValues<Self>(
  integerOf: (self: Self) => bigint,
  complain: (type: string) => string,
): Record<string, Member<Self>> {
  return members<Width | 64, Member<Self>>(
    { byte: 8, short: 16, int: 32, long: 64 },
    (width, name) => (self) => {
      const integer = integerOf(self);
      if (BigInt.asIntN(width, integer) !== integer)
        throw arithmeticError(complain(name.replace('ValueExact', '')));
      return width === 64 ? long(integer) : SmallInteger.of(Number(integer), width);
    },
    'ValueExact',
  );
}

type Binary = (a: bigint, b: bigint) => bigint;

const ARITHMETIC: Record<string, Binary> = {
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  remainder: (a, b) => a % divisor(b),
};

const BINARY: Record<string, Binary> = {
  ...ARITHMETIC,
  subtract: (a, b) => a - b,
  divide: (a, b) => a / divisor(b),
  mod: modulo,
  modInverse,
  gcd,
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a > b ? a : b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  andNot: (a, b) => a & ~b,
};

const UNARY: Record<string, (a: bigint) => bigint> = {
  abs: magnitude,
  negate: (a) => -a,
  not: (a) => ~a,
  sqrt: squareRoot,
  nextProbablePrime: nextPrime,
};

type Method = Member<BigInteger>;

const JAVA_BIG_INTEGER = {
  construct: [
    (source) => {
      if (!(source instanceof JavaArray)) {
        if (typeof source !== 'string') throw noConstructor(NAME);
        return big(parseBigInteger(source));
      }
      if (source.items.length === 0) throw numberFormatError('Zero length BigInteger');
      return big(BigInt.asIntN(8 * source.items.length, fromBytes(source.items)));
    },
    (first, second) => {
      if (typeof first === 'string' && isFixedInteger(second))
        return big(parseBigInteger(first, intArgument(second)));
      if (second instanceof JavaRandom) return big(randomBits(intArgument(first), second));
      if (!(second instanceof JavaArray)) throw noConstructor(NAME);
      const [sign, size] = [intArgument(first), fromBytes(second.items)];
      if (Math.abs(sign) > 1) throw numberFormatError('Invalid signum value');
      if (sign === 0 && size !== 0n) throw numberFormatError('signum-magnitude mismatch');
      return big(BigInt(sign) * size);
    },
  ],
  fields: constants(members({ ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n }, big)),
  statics: {
    valueOf: (x: Value) => big(longArgument(x)),
    probablePrime: (bits, random) =>
      big(randomPrime(intArgument(bits), cast(random, JavaRandom, 'java.util.Random'))),
  },
  methods: {
    ...members(
      BINARY,
      (compute): Method =>
        (self, other) =>
          big(compute(self.value, bigArgument(other))),
    ),
    ...members(
      UNARY,
      (compute): Method =>
        (self) =>
          big(compute(self.value)),
    ),
    ...exactValues<BigInteger>(
      (self) => self.value,
      (type) => `BigInteger out of ${type} range`,
    ),
    pow({ value }, exponent) {
      if (intArgument(exponent) < 0) throw arithmeticError('Negative exponent');
      return big(value ** BigInt(intArgument(exponent)));
    },
    modPow: ({ value }, exponent, modulus) =>
      big(modPow(value, bigArgument(exponent), bigArgument(modulus))),
    divideAndRemainder: ({ value }, other) =>
      pair(value / divisor(bigArgument(other)), value % bigArgument(other)),
    sqrtAndRemainder: ({ value }) => pair(squareRoot(value), value - squareRoot(value) ** 2n),
    shiftLeft: ({ value }, by) => big(value << BigInt(intArgument(by))),
    shiftRight: ({ value }, by) => big(value >> BigInt(intArgument(by))),
    testBit: ({ value }, place) => (value & bitAt(place)) !== 0n,
    setBit: ({ value }, place) => big(value | bitAt(place)),
    clearBit: ({ value }, place) => big(value & ~bitAt(place)),
    flipBit: ({ value }, place) => big(value ^ bitAt(place)),
    signum: ({ value }) => signOf(value),
    bitLength: ({ value }) => bitLength(significant(value)),
    bitCount: ({ value }) => bitCount(significant(value)),
    getLowestSetBit: ({ value }) => lowestSetBit(value),
    isProbablePrime: ({ value }, certainty) =>
      intArgument(certainty) <= 0 || isPrime(magnitude(value)),
    compareTo: ({ value }, other) => signOf(value - bigArgument(other)),
    toString: ({ value }: BigInteger, radix: Value) => inRadix(value, radix),
    toByteArray: ({ value }) => toBytes(value),
  },
} satisfies ClassSpec<BigInteger>;

const bigIntArgument = (value: Value): bigint =>
  cast(value, BigInteger, 'clojure.lang.BigInt').value;

const BIG_INT = {
  fields: constants({ ZERO: new BigInteger(0n), ONE: new BigInteger(1n) }),
  statics: {
    valueOf: (x: Value) => new BigInteger(longArgument(x)),
    fromLong: (x) => new BigInteger(longArgument(x)),
    fromBigInteger: (x) => new BigInteger(bigArgument(x)),
  },
  methods: {
    ...members(
      { ...ARITHMETIC, quotient: BINARY.divide },
      (compute): Method =>
        (self, other) =>
          new BigInteger(compute(self.value, bigIntArgument(other))),
    ),
    lt: ({ value }, other) => value < bigIntArgument(other),
    bitLength: ({ value }) => bitLength(significant(value)),
    toBigInteger: ({ value }) => big(value),
    toBigDecimal: ({ value }) => new BigDecimal(value, 0),
  },
} satisfies ClassSpec<BigInteger>;

export const BIG_INTEGER_CLASSES = { [NAME]: JAVA_BIG_INTEGER, 'clojure.lang.BigInt': BIG_INT };
