/** How decimals lose digits: `java.math.RoundingMode` and `MathContext`. */
import { arithmeticError } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { magnitude } from './boxed';

/** In the order of their ordinals. */
export const ROUNDINGS = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export class MathContext extends Obj {
  constructor(
    /** Significant digits; 0 for as many as it takes. */
    readonly precision: number,
    readonly rounding: Rounding,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.math.MathContext');
  }

  override equiv(other: Value): boolean {
    return other instanceof MathContext && other.toText() === this.toText();
  }

  override hashCode(): number {
    return this.precision + ROUNDINGS.indexOf(this.rounding) * 59;
  }

  override toText(): string {
    return `precision=${this.precision} roundingMode=${this.rounding}`;
  }
}

export const UNLIMITED = new MathContext(0, 'HALF_UP');

let contextSource = (): MathContext => UNLIMITED;

/** Lets the core library say where `*math-context*` is, which numbers know nothing of. */
export function readContextFrom(source: () => MathContext): void {
  contextSource = source;
}

/** What Clojure's arithmetic on decimals rounds to in the running thread. */
export function currentContext(): MathContext {
  return contextSource();
}

/** `top / bottom` as an integer. */
export function divideRounding(top: bigint, bottom: bigint, rounding: Rounding): bigint {
  const toward = top / bottom;
  const rest = top % bottom;
  if (rest === 0n) return toward;
  if (rounding === 'UNNECESSARY') throw arithmeticError('Rounding necessary');
  const negative = top < 0n !== bottom < 0n;
  const beyondHalf = 2n * magnitude(rest) - magnitude(bottom);
  const away = {
    UP: true,
    DOWN: false,
    CEILING: !negative,
    FLOOR: negative,
    HALF_UP: beyondHalf >= 0n,
    HALF_DOWN: beyondHalf > 0n,
    HALF_EVEN: beyondHalf > 0n || (beyondHalf === 0n && toward % 2n !== 0n),
  }[rounding];
  return away ? toward + (negative ? -1n : 1n) : toward;
}
