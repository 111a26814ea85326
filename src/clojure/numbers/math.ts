/** What `java.lang.Math` computes, on plain doubles and longs. `clojure.math` shares it. */
import { arithmeticError } from '../data/throwable';
import { Double, scratch, type Long } from './boxed';
import { longValue } from './casts';
import { binaryParts } from './double-text';
import { cbrt, cos, exp, hypot, log, log10, pow, scaleByTwos, sin, tan } from './elementary';

const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0);

export const copySign = (size: number, sign: number): number =>
  isNegative(sign) ? -Math.abs(size) : Math.abs(size);

export const round = (x: number): Long => longValue(new Double(Math.round(x)));

function rint(x: number): number {
  return copySign(Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x), x);
}

function ieeeRemainder(x: number, y: number): number {
  const size = Math.abs(y);
  let rest = Math.abs(x) % (2 * size);
  // Half way between two multiples, the even one counts as nearer.
  if (rest > size / 2) rest = rest - size >= size / 2 ? rest - size - size : rest - size;
  return isNegative(x) ? -rest : rest;
}

export function nextAfter(start: number, direction: number, isFloat = false): number {
  if (!(start < direction || start > direction)) return start === direction ? direction : NaN;
  if (start === 0) return copySign(ulp(0, isFloat), direction);
  const step = start < direction === start > 0 ? 1 : -1;
  if (isFloat) {
    scratch.setFloat32(0, start);
    scratch.setInt32(0, scratch.getInt32(0) + step);
    return scratch.getFloat32(0);
  }
  scratch.setFloat64(0, start);
  scratch.setBigInt64(0, scratch.getBigInt64(0) + BigInt(step));
  return scratch.getFloat64(0);
}

export function ulp(x: number, isFloat = false): number {
  const size = Math.abs(x);
  return Number.isFinite(x) ? scaleByTwos(1, binaryParts(size, isFloat).power) : size;
}

export function exponentOf(x: number, isFloat = false): number {
  if (isFloat) scratch.setFloat32(0, x);
  else scratch.setFloat64(0, x);
  const bits = scratch.getUint16(0) & 0x7fff;
  return isFloat ? (bits >> 7) - 127 : (bits >> 4) - 1023;
}

export function nonZeroDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw arithmeticError('/ by zero');
  return divisor;
}

export const floorMod = (x: bigint, y: bigint): bigint => ((x % nonZeroDivisor(y)) + y) % y;
export const floorDiv = (x: bigint, y: bigint): bigint => (x - floorMod(x, y)) / y;

/** The methods that take only doubles, by their names in Java. */
export const ON_DOUBLES = {
  sin,
  cos,
  tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  exp,
  expm1: Math.expm1,
  log,
  log10,
  log1p: Math.log1p,
  pow,
  sqrt: Math.sqrt,
  cbrt,
  hypot,
  ceil: Math.ceil,
  floor: Math.floor,
  rint,
  IEEEremainder: ieeeRemainder,
  toRadians: (degrees: number): number => degrees * (Math.PI / 180),
  toDegrees: (radians: number): number => radians * (180 / Math.PI),
};

/** Exact results that must fit the type of the operands, by their names in Java less `Exact`. */
export const EXACT = {
  add: (x: bigint, y: bigint): bigint => x + y,
  subtract: (x: bigint, y: bigint): bigint => x - y,
  multiply: (x: bigint, y: bigint): bigint => x * y,
  increment: (x: bigint): bigint => x + 1n,
  decrement: (x: bigint): bigint => x - 1n,
  negate: (x: bigint): bigint => -x,
};
