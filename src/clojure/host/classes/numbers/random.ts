import { JavaArray } from '../../../data/array';
import { castError, illegalArgument, unsupported } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { Double, Float, long, SmallInteger } from '../../../numbers/boxed';
import { floatCast } from '../../../numbers/casts';
import { nextAfter } from '../../../numbers/math';
import { JavaRandom, sharedRandom } from '../../../numbers/random';
import { toDouble } from '../../../numbers/tower';
import type { ClassSpec } from '../../class-table';
import { intArgument, longArgument } from './members';

function checkRange<N extends number | bigint>(
  origin: N,
  bound: N,
  complaint = 'bound must be greater than origin',
): void {
  if (!(origin < bound && Number(bound) - Number(origin) < Infinity))
    throw illegalArgument(complaint);
}

const POSITIVE = 'bound must be positive';
const FINITE = 'bound must be finite and positive';

/** An integer from `origin` up to `bound`, made of draws of `width` bits. */
function integerBetween(origin: bigint, bound: bigint, width: number, draw: () => bigint): bigint {
  checkRange(origin, bound);
  const span = bound - origin;
  const half = 1n << BigInt(width - 1);
  for (;;) {
    const drawn = draw();
    if ((span & (span - 1n)) === 0n) return origin + (drawn & (span - 1n));
    if (span > half) {
      if (drawn >= origin && drawn < bound) return drawn;
    } else {
      const positive = BigInt.asUintN(width, drawn) >> 1n;
      if (positive - (positive % span) + span <= half) return origin + (positive % span);
    }
  }
}

function longBetween(self: JavaRandom, origin: bigint, bound: bigint): Value {
  return long(integerBetween(origin, bound, 64, () => self.nextLong()));
}

function doubleBetween(self: JavaRandom, origin: number, bound: number, complaint?: string): Value {
  checkRange(origin, bound, complaint);
  return new Double(
    Math.min(self.nextDouble() * (bound - origin) + origin, nextAfter(bound, -Infinity)),
  );
}

function floatBetween(self: JavaRandom, origin: number, bound: number, complaint?: string): Value {
  checkRange(origin, bound, complaint);
  const { fround } = Math;
  const drawn = fround(fround((self.next(24) / 2 ** 24) * fround(bound - origin)) + origin);
  return new Float(Math.min(drawn, nextAfter(bound, -Infinity, true)));
}

/** Marsaglia's polar method, as Java's documentation prescribes. */
function gaussian(self: JavaRandom): number {
  const spare = self.spareGaussian;
  self.spareGaussian = null;
  if (spare !== null) return spare;
  for (;;) {
    const [x, y] = [2 * self.nextDouble() - 1, 2 * self.nextDouble() - 1];
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const factor = Math.sqrt((-2 * Math.log(square)) / square);
    self.spareGaussian = y * factor;
    return x * factor;
  }
}

const RANDOM = {
  construct: [
    () => new JavaRandom(sharedRandom().nextLong()),
    (seed) => new JavaRandom(longArgument(seed)),
  ],
  methods: {
    setSeed(self, seed) {
      self.setSeed(longArgument(seed));
      return null;
    },
    nextInt: [
      (self) => SmallInteger.of(self.next(32)),
      (self, bound) => {
        checkRange(0, intArgument(bound), POSITIVE);
        return SmallInteger.of(self.nextInt(intArgument(bound)));
      },
      (self, origin, bound) => {
        const [from, to] = [origin, bound].map((end) => BigInt(intArgument(end)));
        return SmallInteger.of(Number(integerBetween(from, to, 32, () => BigInt(self.next(32)))));
      },
    ],
    nextLong: [
      (self) => long(self.nextLong()),
      (self, bound) => {
        checkRange(0n, longArgument(bound), POSITIVE);
        return longBetween(self, 0n, longArgument(bound));
      },
      (self, origin, bound) => longBetween(self, longArgument(origin), longArgument(bound)),
    ],
    nextDouble: [
      (self) => new Double(self.nextDouble()),
      (self, bound) => doubleBetween(self, 0, toDouble(bound), FINITE),
      (self, origin, bound) => doubleBetween(self, toDouble(origin), toDouble(bound)),
    ],
    nextFloat: [
      (self) => floatBetween(self, 0, 1),
      (self, bound) => floatBetween(self, 0, floatCast(bound), FINITE),
      (self, origin, bound) => floatBetween(self, floatCast(origin), floatCast(bound)),
    ],
    nextBoolean: (self) => self.next(1) !== 0,
    nextGaussian: (self) => new Double(gaussian(self)),
    nextBytes(self, target) {
      if (!(target instanceof JavaArray) || target.primitive !== 'byte')
        throw castError(target, '[B');
      const { items } = target;
      self.nextBytes(items.length).forEach((byte, i) => (items[i] = SmallInteger.of(byte, 8)));
      return null;
    },
  },
} satisfies ClassSpec<JavaRandom>;

const SECURE = 'java.security.SecureRandom';
const THREAD_LOCAL = 'java.util.concurrent.ThreadLocalRandom';
const unseeded = (className: string) => (): Value =>
  new JavaRandom(sharedRandom().nextLong(), className);

const threadLocalRandoms = new WeakMap<JavaRandom, Value>();

const THREAD_LOCAL_RANDOM: ClassSpec<JavaRandom> = {
  statics: {
    current() {
      const source = sharedRandom();
      if (!threadLocalRandoms.has(source)) threadLocalRandoms.set(source, unseeded(THREAD_LOCAL)());
      return threadLocalRandoms.get(source)!;
    },
  },
  methods: {
    setSeed(_self, _seed) {
      throw unsupported();
    },
  },
};

/** The subclasses are as predictable as everything else in a run. */
export const RANDOM_CLASSES = {
  'java.util.Random': RANDOM,
  [SECURE]: { construct: unseeded(SECURE) },
  [THREAD_LOCAL]: THREAD_LOCAL_RANDOM,
};
