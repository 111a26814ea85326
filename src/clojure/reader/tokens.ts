/** The meaning of a run of characters: numbers, symbols and keywords. */
import { keyword, Keyword, symbol } from '../data/names';
import { numberFormatError, runtimeError } from '../data/throwable';
import type { Value } from '../data/value';
import { BigInteger, Double, fitsLong, long, type Num } from '../numbers/boxed';
import { parseBigInteger, parseDecimal } from '../numbers/parse';
import { fraction } from '../numbers/tower';
import type { ReaderContext } from './context';

const narrowest = (integer: bigint): Num =>
  fitsLong(integer) ? long(integer) : new BigInteger(integer);

export function parseNumber(token: string): Num {
  const sign = token[0] === '-' ? -1n : 1n;
  const body = token.replace(/^[+-]/, '');
  let match = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)(N?)$/i.exec(body);
  if (match !== null && match[2] !== 'n') {
    const integer = sign * BigInt(match[1].replace(/^0(?=\d)/, '0o'));
    return match[2] === 'N' ? new BigInteger(integer) : narrowest(integer);
  }
  if ((match = /^([1-9]\d?)r([\da-z]+)$/i.exec(body)))
    return narrowest(sign * parseBigInteger(match[2], Number(match[1])));
  if ((match = /^(\d+)\/(\d+)$/.exec(body)))
    return fraction(sign * BigInt(match[1]), BigInt(match[2]), narrowest);
  if (/^\d+(?=[.eEM])(\.\d*)?([eE][+-]?\d+)?M?$/.test(body))
    return token.endsWith('M') ? parseDecimal(token.slice(0, -1)) : new Double(Number(token));
  throw numberFormatError(`Invalid number: ${token}`);
}

const LITERALS = new Map<string, Value>([
  ['nil', null],
  ['true', true],
  ['false', false],
]);

function isWellFormed(token: string): boolean {
  const parts = /^:?([^\d/].*\/)?(\/|[^\d/][^/]*)$/s.exec(token);
  return (
    parts !== null && !parts[1]?.endsWith(':/') && !token.endsWith(':') && !token.includes('::', 1)
  );
}

export function parseName(token: string, context: ReaderContext): Value {
  const literal = LITERALS.get(token);
  if (literal !== undefined) return literal;
  if (isWellFormed(token)) {
    if (!token.startsWith(':')) return symbol(token);
    if (!token.startsWith('::')) return keyword(token.slice(1));
    const { ns: alias, name } = symbol(token.slice(2));
    const ns = context.namespaceFor(alias);
    if (ns !== null) return Keyword.of(ns, name);
  }
  throw runtimeError(`Invalid token: ${token}`);
}
