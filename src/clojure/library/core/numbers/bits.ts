import { illegalArgument, nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { classOf } from '../../../host/class-of';
import { isLong, long } from '../../../numbers/boxed';
import { native, PURE_INLINE, type Implementation } from '../../../runtime/native';

function bitsOf(value: Value): bigint {
  if (isLong(value)) return BigInt(value);
  if (value === null) throw nullPointer();
  throw illegalArgument(`bit operation not supported for: class ${classOf(value).name}`);
}

const onBits =
  (operate: (a: bigint, b: bigint) => bigint) =>
  (a: Value, b: Value): Value =>
    long(BigInt.asIntN(64, operate(bitsOf(a), bitsOf(b))));

const isInt = (value: Value): value is number => typeof value === 'number' && (value | 0) === value;

function bitwise(
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
): Implementation {
  const general = onBits(large);
  const combine = (a: Value, b: Value): Value =>
    isInt(a) && isInt(b) ? small(a, b) : general(a, b);
  return { 2: combine, rest: (args) => args.reduce((a, b) => combine(a, b)) };
}

const TWO_OR_MORE = '[x y] [x y & more]';

export const BITS = [
  native(
    'bit-and',
    TWO_OR_MORE,
    'The bits that are set in all of the longs.',
    bitwise(
      (a, b) => a & b,
      (a, b) => a & b,
    ),
    PURE_INLINE,
  ),
  native(
    'bit-or',
    TWO_OR_MORE,
    'The bits that are set in any of the longs.',
    bitwise(
      (a, b) => a | b,
      (a, b) => a | b,
    ),
    PURE_INLINE,
  ),
  native(
    'bit-xor',
    TWO_OR_MORE,
    'The bits that are set in an odd number of the longs.',
    bitwise(
      (a, b) => a ^ b,
      (a, b) => a ^ b,
    ),
    PURE_INLINE,
  ),
  native('bit-not', '[x]', 'Flips every bit.', (x) => long(~bitsOf(x)), PURE_INLINE),
  native(
    'bit-shift-left',
    '[x n]',
    'Moves the bits n places up.',
    onBits((x, n) => x << (n & 63n)),
    PURE_INLINE,
  ),
  native(
    'bit-shift-right',
    '[x n]',
    'Moves the bits n places down, keeping the sign.',
    onBits((x, n) => x >> (n & 63n)),
    PURE_INLINE,
  ),
];
