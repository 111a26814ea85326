import { Obj } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { runtime, type Runtime } from '../runtime/runtime';

const MULTIPLIER = 0x5deece66dn;
const HALF = 2 ** 24;

/** `java.util.Random`: the 48-bit linear congruential generator that Java's documentation fixes. */
export class JavaRandom extends Obj {
  /** The state in two halves of 24 bits, whose products fit a double exactly. */
  private high = 0;
  private low = 0;
  /** Gaussians are made in pairs. */
  spareGaussian: number | null = null;

  constructor(
    seed: bigint,
    private readonly className = 'java.util.Random',
  ) {
    super();
    this.setSeed(seed);
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  setSeed(seed: bigint): void {
    const state = Number(BigInt.asUintN(48, seed ^ MULTIPLIER));
    this.high = Math.floor(state / HALF);
    this.low = state % HALF;
    this.spareGaussian = null;
  }

  /** Up to 32 random bits, as an int. */
  next(bits: number): number {
    const low = this.low * 0xece66d + 11;
    this.high = (this.high * 0xece66d + this.low * 0x5de + Math.floor(low / HALF)) % HALF;
    this.low = low % HALF;
    return (((this.high << 8) | (this.low >> 16)) >>> (32 - bits)) | 0;
  }

  /** From 0 up to a positive `bound`. */
  nextInt(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor(this.next(31) * (bound / 2 ** 31));
    for (;;) {
      const drawn = this.next(31);
      if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  nextBytes(count: number): number[] {
    let word = 0;
    return Array.from({ length: count }, (_, i) => {
      word = i % 4 === 0 ? this.next(32) : word >> 8;
      return (word << 24) >> 24;
    });
  }
}

const generators = new WeakMap<Runtime, JavaRandom>();

/** The source of all that is random in a run and has no seed. It starts the same in every run. */
export function sharedRandom(): JavaRandom {
  let generator = generators.get(runtime());
  if (generator === undefined) generators.set(runtime(), (generator = new JavaRandom(42n)));
  return generator;
}
