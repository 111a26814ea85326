/** The meaning of a run of characters: numbers, characters, symbols and keywords. */
import { Char, CHAR_NAMES } from '../data/char';
import { keyword, Keyword, symbol } from '../data/names';
import { illegalArgument, numberFormatError, runtimeError } from '../data/throwable';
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

function codeIn(digits: string, radix: number): number {
  const wrong = [...digits].find((digit) => Number.isNaN(parseInt(digit, radix)));
  if (wrong !== undefined) throw illegalArgument(`Invalid digit: ${wrong}`);
  return parseInt(digits, radix);
}

export function parseChar(token: string): Char {
  if (token.length === 1) return Char.of(token.charCodeAt(0));
  for (const [char, name] of CHAR_NAMES) if (name === token) return Char.of(char.charCodeAt(0));
  if (token.startsWith('u')) {
    if (token.length !== 5) throw illegalArgument(`Invalid unicode character: \\${token}`);
    const code = codeIn(token.slice(1), 16);
    if (code < 0xd800 || code > 0xdfff) return Char.of(code);
    throw runtimeError(`Invalid character constant: \\u${code.toString(16)}`);
  }
  if (token.startsWith('o')) {
    if (token.length > 4)
      throw runtimeError(`Invalid octal escape sequence length: ${token.length - 1}`);
    const code = codeIn(token.slice(1), 8);
    if (code <= 0o377) return Char.of(code);
    throw runtimeError('Octal escape sequence must be in range [0, 377].');
  }
  throw runtimeError(`Unsupported character: \\${token}`);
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
