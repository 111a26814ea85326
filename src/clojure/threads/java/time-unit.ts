import type { Value } from '../../data/value';
import { toLong } from '../../numbers/arithmetic';
import { long } from '../../numbers/boxed';
import { NANOS_PER_MS } from '../scheduler';
import { Enumeration } from './enumeration';

const NANOS = {
  NANOSECONDS: 1,
  MICROSECONDS: 1e3,
  MILLISECONDS: 1e6,
  SECONDS: 1e9,
  MINUTES: 6e10,
  HOURS: 36e11,
  DAYS: 864e11,
};
const MOST = 2n ** 63n - 1n;

export const TIME_UNITS = new Enumeration('java.util.concurrent.TimeUnit', Object.keys(NANOS));

const nanosIn = (unit: Value): number => NANOS[TIME_UNITS.cast(unit).name as keyof typeof NANOS];

/** It rounds toward zero, and stops at the ends of a long's range. */
export function convert(amount: Value, from: Value, to: Value): Value {
  const exact = (BigInt(toLong(amount)) * BigInt(nanosIn(from))) / BigInt(nanosIn(to));
  return long(exact > MOST ? MOST : exact < -MOST ? -MOST - 1n : exact);
}

/** A time-out in milliseconds. One that overflows Java's clock means for ever. */
export function millis(amount: Value, unit: Value): number {
  const nanos = Number(toLong(amount)) * nanosIn(unit);
  return nanos >= Number(MOST) ? Infinity : nanos / NANOS_PER_MS;
}
