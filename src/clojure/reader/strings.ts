/** Strings, regexes and characters as they are written. */
import { Char, CHAR_NAMES } from '../data/char';
import { illegalArgument, runtimeError } from '../data/throwable';
import type { Scanner } from './scanner';

const ESCAPED = new Map(
  Object.entries({ t: '\t', r: '\r', n: '\n', b: '\b', f: '\f', '\\': '\\', '"': '"' }),
);

function codeIn(digits: string, radix: number): number {
  const invalid = digits.split('').find((digit) => Number.isNaN(parseInt(digit, radix)));
  if (invalid !== undefined) throw illegalArgument(`Invalid digit: ${invalid}`);
  return parseInt(digits, radix) || 0;
}

function octalCode(digits: string): number {
  const code = codeIn(digits, 8);
  if (code > 0o377) throw runtimeError('Octal escape sequence must be in range [0, 377].');
  return code;
}

function readEscape(scanner: Scanner): string {
  if (/\d/.test(scanner.peek())) return String.fromCharCode(octalCode(scanner.takeNumber(3)));
  const char = scanner.take();
  if (char === '')
    throw runtimeError('EOF while reading string').because({ kind: 'unclosed-string' });
  if (char === 'u') {
    if (!/[\da-f]/i.test(scanner.peek()))
      throw runtimeError(`Invalid unicode escape: \\u${scanner.take() || '\uffff'}`);
    const digits = scanner.takeNumber(4);
    const code = codeIn(digits, 16);
    if (digits.length < 4)
      throw illegalArgument(`Invalid character length: ${digits.length}, should be: 4`);
    return String.fromCharCode(code);
  }
  const meaning = ESCAPED.get(char);
  if (meaning === undefined) throw runtimeError(`Unsupported escape character: \\${char}`);
  return meaning;
}

/**
 * Reads on from an opening quote. A regex keeps its backslashes. In a file that is being loaded,
 * every kind of line ending reads as a newline.
 */
export function readQuoted(scanner: Scanner, kind: 'string' | 'regex', inFile: boolean): string {
  let text = '';
  for (;;) {
    const plain = scanner.takeWhile((char) => char !== '"' && char !== '\\');
    text += inFile ? plain.replace(/\r\n?/g, '\n') : plain;
    const stop = scanner.take();
    if (stop === '')
      throw runtimeError(`EOF while reading ${kind}`).because({ kind: 'unclosed-string' });
    if (stop === '"') return text;
    text += kind === 'regex' ? stop + scanner.take() : readEscape(scanner);
  }
}

/** `token` is what follows the backslash. */
export function parseChar(token: string): Char {
  if (token.length === 1) return Char.of(token.charCodeAt(0));
  for (const [char, name] of CHAR_NAMES) if (name === token) return Char.of(char.charCodeAt(0));
  const digits = token.slice(1);
  if (token[0] === 'u') {
    if (digits.length !== 4) throw illegalArgument(`Invalid unicode character: \\${token}`);
    const code = codeIn(digits, 16);
    if (code < 0xd800 || code > 0xdfff) return Char.of(code);
    throw runtimeError(`Invalid character constant: \\u${code.toString(16)}`);
  }
  if (token[0] !== 'o') throw runtimeError(`Unsupported character: \\${token}`);
  if (digits.length > 3)
    throw runtimeError(`Invalid octal escape sequence length: ${digits.length}`);
  return Char.of(octalCode(digits));
}
