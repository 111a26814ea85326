/** Java's ways of reading numbers from text, and its complaints. */
import { javaError, numberFormatError, type Throwable } from '../data/throwable';
import { BigDecimal } from './decimal';
import { scaleByTwos } from './elementary';

export function badInput(text: string, radix = 10): Throwable {
  const base = radix === 10 ? '' : ` under radix ${radix}`;
  return numberFormatError(`For input string: "${text}"${base}`);
}

/** Java takes the decimal digits of every script. Unicode has each script's in a row from zero. */
function asciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    if (digit.length > 1) return digit;
    let worth = 0;
    while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - worth - 1))) worth++;
    return String(worth % 10);
  });
}

/** An optional sign and then digits; null for anything else. */
export function integerIn(written: string, radix = 10): bigint | null {
  const text = /^\w*$/.test(written) ? written : asciiDigits(written);
  if (radix === 10) return /^[+-]?\d+$/.test(text) ? BigInt(text) : null;
  if (!/^[+-]?[\da-z]+$/i.test(text)) return null;
  let value = 0n;
  for (const digit of text.replace(/^[+-]/, '')) {
    const worth = parseInt(digit, radix);
    if (Number.isNaN(worth)) return null;
    value = value * BigInt(radix) + BigInt(worth);
  }
  return text.startsWith('-') ? -value : value;
}

/** `new BigInteger(text, radix)`. */
export function parseBigInteger(text: string, radix = 10): bigint {
  if (radix < 2 || radix > 36) throw numberFormatError('Radix out of range');
  const value = integerIn(text, radix);
  if (value !== null) return value;
  if (/.[+-]/s.test(text)) throw numberFormatError('Illegal embedded sign character');
  if (/^[+-]?$/.test(text)) throw numberFormatError('Zero length BigInteger');
  // Java reads an int's worth of digits at a time, counted from the end, and names only those.
  const digits = text.replace(/^[+-]?0*/, '');
  const size = Math.floor(31 / Math.log2(radix) - 1e-9);
  for (let end = digits.length % size || size; ; end += size) {
    const group = digits.slice(Math.max(0, end - size), end);
    if (integerIn(group, radix) === null) throw badInput(group, radix);
  }
}

const DECIMAL_DOUBLE = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?$/;
const HEX_DOUBLE = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fd]?$/i;

/** Java trims the control characters too. */
export const trimmed = (text: string): string => text.replace(/^[\0- ]+|[\0- ]+$/g, '');

/** What `Double.parseDouble` gives; null where it throws. */
export function doubleIn(written: string): number | null {
  const text = trimmed(written);
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  const decimal = DECIMAL_DOUBLE.exec(text);
  if (decimal !== null) return Number(decimal[1]);
  const hex = HEX_DOUBLE.exec(text);
  if (hex === null) return null;
  const [, sign, whole, part, power] = hex;
  const size = scaleByTwos(Number(`0x${whole}${part}`), Number(power) - 4 * part.length);
  return sign === '-' ? -size : size;
}

/** `new BigDecimal(text)`. */
export function parseDecimal(written: string): BigDecimal {
  const text = asciiDigits(written);
  if (/^$|^[+-]?[\d.]*[eE][+-]?$/.test(text)) {
    const message = `Index ${text.length} out of bounds for length ${text.length}`;
    const cause = javaError('java.lang.ArrayIndexOutOfBoundsException', message);
    throw javaError('java.lang.NumberFormatException', null, cause);
  }
  const [, sign, whole, part = '', rest] = /^([+-]?)(\d*)(?:\.(\d*))?(.*)$/s.exec(text)!;
  if (rest.startsWith('.'))
    throw numberFormatError('Character array contains more than one decimal point.');
  if (/^[^eE]/.test(rest)) {
    throw numberFormatError(
      `Character ${rest[0]} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  const power = rest.slice(1);
  if (power.replace(/^[+-]?0*/, '').length > 10)
    throw numberFormatError('Too many nonzero exponent digits.');
  if (!/^[+-]?\d*$/.test(power)) throw numberFormatError('Not a digit.');
  if ((Number(power) | 0) !== Number(power)) throw numberFormatError('Exponent overflow.');
  if (whole + part === '') throw numberFormatError('No digits found.');
  const scale = part.length - Number(power);
  if ((scale | 0) !== scale) throw numberFormatError('Scale out of range.');
  return new BigDecimal(BigInt(sign + whole + part), scale);
}
