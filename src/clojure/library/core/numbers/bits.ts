import { illegalArgument, nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { classOf } from '../../../host/class-of';
import { isLong, SmallInteger, type Long } from '../../../numbers/boxed';
import { wrappedLong } from '../../../numbers/tower';
import { native, PURE, PURE_INLINE, type Native } from '../../../runtime/native';

function bitsOf(value: Value): Long {
  if (isLong(value)) return value;
  if (value instanceof SmallInteger) return value.value;
  if (value === null) throw nullPointer('Cannot invoke "Object.getClass()" because "x" is null');
  throw illegalArgument(`bit operation not supported for: class ${classOf(value).name}`);
}

const WORD = 2 ** 32;

/** `ints` does the work 32 bits at a time where both longs are small. */
function bitwise(
  name: string,
  doc: string,
  ints: (a: number, b: number) => number,
  longs: (a: bigint, b: bigint) => bigint,
): Native {
  const combine = (x: Value, y: Value): Value => {
    const a = bitsOf(x);
    const b = bitsOf(y);
    if (typeof a === 'number' && typeof b === 'number') {
      if ((a | 0) === a && (b | 0) === b) return ints(a, b);
      const result = ints(Math.floor(a / WORD), Math.floor(b / WORD)) * WORD + (ints(a, b) >>> 0);
      if (Number.isSafeInteger(result)) return result;
    }
    return wrappedLong(longs(BigInt(a), BigInt(b)));
  };
  const arities = { 2: combine, rest: (args: Value[]) => args.reduce((a, b) => combine(a, b)) };
  return native(name, '[x y] [x y & more]', doc, arities, PURE_INLINE);
}

/** Only the low six bits of a place count. */
function placeOf(n: Value): number {
  const place = bitsOf(n);
  return typeof place === 'number' ? place & 63 : Number(place & 63n);
}

const POWERS = Array.from({ length: 64 }, (_, place) => Number(1n << BigInt(place)));

function shiftLeft(x: Value, n: Value): Long {
  const bits = bitsOf(x);
  const shifted = Number(bits) * POWERS[placeOf(n)];
  return Number.isSafeInteger(shifted) ? shifted : wrappedLong(BigInt(bits) << BigInt(placeOf(n)));
}

function shiftRight(x: Value, n: Value): Long {
  const bits = bitsOf(x);
  if (typeof bits === 'number') return Math.floor(bits / POWERS[placeOf(n)]);
  return wrappedLong(bits >> BigInt(placeOf(n)));
}

function shiftInZeros(x: Value, n: Value): Long {
  const bits = bitsOf(x);
  if (bits >= 0) return shiftRight(bits, n);
  return wrappedLong(BigInt.asUintN(64, BigInt(bits)) >> BigInt(placeOf(n)));
}

function oneBit(name: string, doc: string, change: (bits: bigint, bit: bigint) => bigint): Native {
  const apply = (x: Value, n: Value): Value =>
    wrappedLong(change(BigInt(bitsOf(x)), 1n << BigInt(placeOf(n))));
  return native(name, '[x n]', doc, apply, PURE);
}

function flipAll(x: Value): Long {
  const bits = bitsOf(x);
  return typeof bits === 'number' && (bits | 0) === bits ? ~bits : wrappedLong(~BigInt(bits));
}

export const BITS = [
  bitwise(
    'bit-and',
    'The bits that are set in all of the longs.',
    (a, b) => a & b,
    (a, b) => a & b,
  ),
  bitwise(
    'bit-or',
    'The bits that are set in any of the longs.',
    (a, b) => a | b,
    (a, b) => a | b,
  ),
  bitwise(
    'bit-xor',
    'The bits that are set in an odd number of the longs.',
    (a, b) => a ^ b,
    (a, b) => a ^ b,
  ),
  bitwise(
    'bit-and-not',
    'The bits that are set in x and in none of the others.',
    (a, b) => a & ~b,
    (a, b) => a & ~b,
  ),
  native('bit-not', '[x]', 'Flips every bit.', flipAll, PURE_INLINE),
  native('bit-shift-left', '[x n]', 'Moves the bits n places up.', shiftLeft, PURE_INLINE),
  native(
    'bit-shift-right',
    '[x n]',
    'Moves the bits n places down, keeping the sign.',
    shiftRight,
    PURE_INLINE,
  ),
  native(
    'unsigned-bit-shift-right',
    '[x n]',
    'Moves the bits n places down, filling the top with zeros.',
    shiftInZeros,
    PURE_INLINE,
  ),
  oneBit('bit-set', 'x with bit n turned on. The lowest bit is bit 0.', (bits, bit) => bits | bit),
  oneBit(
    'bit-clear',
    'x with bit n turned off. The lowest bit is bit 0.',
    (bits, bit) => bits & ~bit,
  ),
  oneBit('bit-flip', 'x with bit n changed. The lowest bit is bit 0.', (bits, bit) => bits ^ bit),
  native(
    'bit-test',
    '[x n]',
    'Whether bit n of x is on. The lowest bit is bit 0.',
    (x, n) => placeOf(shiftRight(x, n)) % 2 === 1,
    PURE,
  ),
];
