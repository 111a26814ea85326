/** Parses the parts of a pattern that match one character: escapes and `[...]`. */
import { MAX_CODE_POINT } from '../characters';
import { complement, intersection, range, union, type CharSet } from './char-set';
import type { Cursor } from './cursor';
import { property, shorthand } from './properties';

const CONTROLS = new Map(Object.entries({ a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 }));
const HEX_DIGIT = /[\da-f]/i;

/** The next character is the one at fault. */
const refuseNext = (cursor: Cursor, description: string): never => {
  throw cursor.error(description, cursor.index);
};

function readHex(cursor: Cursor, length: number, kind: string): number {
  const digits = cursor.takeWhile(HEX_DIGIT, length);
  if (digits.length < length) refuseNext(cursor, `Illegal ${kind} escape sequence`);
  return parseInt(digits, 16);
}

function readBracedHex(cursor: Cursor): number {
  if (!HEX_DIGIT.test(cursor.raw(1))) refuseNext(cursor, 'Illegal hexadecimal escape sequence');
  cursor.take();
  let code = 0;
  while (HEX_DIGIT.test(cursor.peek())) {
    code = code * 16 + parseInt(cursor.take(), 16);
    if (code > MAX_CODE_POINT) throw cursor.error('Hexadecimal codepoint is too big');
  }
  if (cursor.take() !== '}') throw cursor.error('Unclosed hexadecimal escape sequence');
  return code;
}

/** Two `\u` escapes that form a surrogate pair are one character. */
function readUnicode(cursor: Cursor): number {
  const first = readHex(cursor, 4, 'Unicode');
  const { index } = cursor;
  if (first >= 0xd800 && first < 0xdc00 && cursor.accept('\\') && cursor.accept('u')) {
    const pair = String.fromCharCode(first, readHex(cursor, 4, 'Unicode')).codePointAt(0)!;
    if (pair !== first) return pair;
  }
  cursor.index = index;
  return first;
}

function readOctal(cursor: Cursor): number {
  const digits = cursor.takeWhile(/[0-7]/, cursor.peek() < '4' ? 3 : 2);
  if (digits === '') refuseNext(cursor, 'Illegal octal escape sequence');
  return parseInt(digits, 8);
}

function readProperty(cursor: Cursor): CharSet {
  let name = cursor.take();
  if (name === '{') {
    name = cursor.takeWhile(/[^}]/);
    if (cursor.take() !== '}') throw cursor.error('Unclosed character family');
    if (name === '') throw cursor.error('Empty character family');
  }
  const found = property(name, cursor.flags);
  if (found !== null) return found;
  if (/^(In|blk=|block=)/.test(name)) throw cursor.unsupported(`the Unicode block {${name}}`);
  const [, key, value] = /^(.*?)=(.*)/.exec(name) ?? [];
  if (key !== undefined)
    throw cursor.error(`Unknown Unicode property {name=<${key}>, value=<${value}>}`);
  throw cursor.error(`Unknown character property name {${name || '\0'}}`);
}

/** Reads on from a backslash. The result is a code point or a set. */
export function readEscape(cursor: Cursor): number | CharSet {
  const letter = cursor.takeRaw();
  switch (letter) {
    case '0':
      return readOctal(cursor);
    case 'x':
      return cursor.peek() === '{' ? readBracedHex(cursor) : readHex(cursor, 2, 'hexadecimal');
    case 'u':
      return readUnicode(cursor);
    case 'c':
      if (cursor.peek() === '') throw cursor.error('Illegal control escape sequence');
      return cursor.take().codePointAt(0)! ^ 64;
    case 'p':
      return readProperty(cursor);
    case 'P':
      return complement(readProperty(cursor));
    case 'N':
      throw cursor.unsupported('characters by name');
  }
  if (!/[a-z\d]/i.test(letter)) return letter.codePointAt(0) ?? 0;
  const found = CONTROLS.get(letter) ?? shorthand(letter, cursor.flags);
  if (found === null) throw cursor.error('Illegal/unsupported escape sequence');
  return found;
}

function readMember(cursor: Cursor): number | CharSet {
  const char = cursor.take();
  return char === '\\' ? readEscape(cursor) : (char.codePointAt(0) ?? -1);
}

function readRange(cursor: Cursor): CharSet {
  const low = readMember(cursor);
  if (typeof low !== 'number') return low;
  if (cursor.peek() !== '-' || cursor.raw(1) === '[' || cursor.raw(1) === ']')
    return range(low, low, cursor.flags);
  cursor.take();
  const high = readMember(cursor);
  if (typeof high !== 'number' || high < low) throw cursor.error('Illegal character range');
  return range(low, high, cursor.flags);
}

/** Reads on from an opening square bracket. */
export function readClass(cursor: Cursor): CharSet {
  const negated = cursor.raw() === '^' && cursor.accept('^');
  // The members on each side of `&&`.
  const operands: CharSet[][] = [[]];
  for (;;) {
    const char = cursor.peek();
    if (char === '') throw cursor.error('Unclosed character class');
    if (char === ']' && (operands.length > 1 || operands[0].length > 0)) break;
    if (char === '&' && cursor.raw(1) === '&') {
      cursor.index += 2;
      operands.push([]);
    } else operands.at(-1)!.push(cursor.accept('[') ? readClass(cursor) : readRange(cursor));
  }
  const sets = operands.filter((members) => members.length > 0).map(union);
  if (sets.length === 0) throw cursor.error('Bad class syntax');
  cursor.take();
  return negated ? complement(intersection(sets)) : intersection(sets);
}
