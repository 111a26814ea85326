import { illegalArgument, runtimeError } from '../data/throwable';
import type { Scanner } from './scanner';

const ESCAPED = new Map(
  Object.entries({ t: '\t', r: '\r', n: '\n', b: '\b', f: '\f', '\\': '\\', '"': '"' }),
);

function takeDigits(scanner: Scanner, digit: RegExp, most: number): string {
  let taken = 0;
  return scanner.takeWhile((char) => taken++ < most && digit.test(char));
}

function readEscape(scanner: Scanner): string {
  if (/[0-7]/.test(scanner.peek())) {
    const code = parseInt(takeDigits(scanner, /[0-7]/, 3), 8);
    if (code > 0o377) throw runtimeError('Octal escape sequence must be in range [0, 377].');
    return String.fromCharCode(code);
  }
  const char = scanner.take();
  if (char === '') throw runtimeError('EOF while reading string');
  if (char === 'u') {
    const digits = takeDigits(scanner, /[\da-f]/i, 4);
    if (digits === '') throw runtimeError(`Invalid unicode escape: \\u${scanner.peek()}`);
    if (digits.length < 4)
      throw illegalArgument(`Invalid character length: ${digits.length}, should be: 4`);
    return String.fromCharCode(parseInt(digits, 16));
  }
  const meaning = ESCAPED.get(char);
  if (meaning === undefined) throw runtimeError(`Unsupported escape character: \\${char}`);
  return meaning;
}

/** Reads on from an opening quote. A regex keeps its backslashes. */
export function readQuoted(scanner: Scanner, kind: 'string' | 'regex'): string {
  let text = '';
  for (;;) {
    text += scanner.takeWhile((char) => char !== '"' && char !== '\\');
    const stop = scanner.take();
    if (stop === '') throw runtimeError(`EOF while reading ${kind}`);
    if (stop === '"') return text;
    text += kind === 'regex' ? stop + scanner.take() : readEscape(scanner);
  }
}
