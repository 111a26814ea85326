import { Char } from '../../data/char';
import { asPattern, Pattern } from '../../data/pattern';
import { seq } from '../../data/seq';
import { asString } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { vectorOf } from '../../data/vector';
import { intCast, intValue } from '../../numbers/casts';
import type { Library } from '../../runtime/library-image';
import { native, type Native } from '../../runtime/native';
import { str } from '../../runtime/print-settings';
import { quoteReplacement } from '../../text/regex/replacement';
import { asText, lastIndexOf, reversed, trim, trimEnd, trimStart } from '../../text/strings';
import { REPLACING, textOf } from './replace';

function join(separator: Value, coll: Value): Value {
  const between = str(separator);
  const parts: string[] = [];
  for (let cell = seq(coll); cell !== null; cell = cell.next()) parts.push(str(cell.first()));
  return parts.join(between);
}

const split = (text: Value, pattern: Value, limit: Value = 0): Value =>
  vectorOf(asPattern(pattern).split(asText(text), intCast(limit)));

const capitalized = (text: string): string =>
  text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();

function searching(
  name: string,
  doc: string,
  find: (text: string, part: string, from?: number) => number,
): Native {
  return native(name, '[s value] [s value from-index]', doc, (s, value, from?: Value) => {
    const text = textOf(s);
    const part = value instanceof Char ? value.toText() : asString(value);
    const index = find(text, part, from === undefined ? from : intValue(from));
    return index < 0 ? null : index;
  });
}

const isLineBreak = (code: number): boolean => code === 10 || code === 13;

export default {
  natives: [
    native(
      'join',
      '[coll] [separator coll]',
      'The text of the items, with separator between each two.',
      { 1: (coll) => join('', coll), 2: join },
    ),
    native(
      'split',
      '[s re] [s re limit]',
      'A vector of the parts of s between matches, without empty ones at the end. A positive limit caps their number; any limit but 0 keeps the empty ones.',
      split,
    ),
    native('split-lines', '[s]', 'A vector of the lines of s.', (s) =>
      split(s, new Pattern('\\r?\\n')),
    ),
    native('upper-case', '[s]', 's in capitals.', (s) => textOf(s).toUpperCase()),
    native('lower-case', '[s]', 's in small letters.', (s) => textOf(s).toLowerCase()),
    native('capitalize', '[s]', 's with a capital first, and then small letters.', (s) =>
      capitalized(textOf(s)),
    ),
    native('reverse', '[s]', 's backwards, as a string.', (s) => reversed(asText(s))),
    native('trim', '[s]', 's without white space at either end.', (s) => trim(asText(s))),
    native('triml', '[s]', 's without white space at its start.', (s) => trimStart(asText(s))),
    native('trimr', '[s]', 's without white space at its end.', (s) => trimEnd(asText(s))),
    native('trim-newline', '[s]', 's without the line breaks at its end.', (s) =>
      trimEnd(asText(s), isLineBreak),
    ),
    native(
      'blank?',
      '[s]',
      'Whether s is nil or nothing but white space.',
      (s) => !isTruthy(s) || trimStart(asText(s)) === '',
    ),
    native('includes?', '[s substr]', 'Whether substr occurs in s.', (s, part) =>
      textOf(s).includes(asText(part)),
    ),
    native('starts-with?', '[s substr]', 'Whether s begins with substr.', (s, part) =>
      textOf(s).startsWith(asString(part)),
    ),
    native('ends-with?', '[s substr]', 'Whether s ends with substr.', (s, part) =>
      textOf(s).endsWith(asString(part)),
    ),
    searching(
      'index-of',
      'Where a string or a character first occurs in s, looking on from from-index; or nil.',
      (text, part, from) => text.indexOf(part, from),
    ),
    searching(
      'last-index-of',
      'Where a string or a character last occurs in s, looking back from from-index; or nil.',
      lastIndexOf,
    ),
    native(
      're-quote-replacement',
      '[replacement]',
      'Quotes each $ and backslash, so that replace with a regex inserts the text as it is.',
      (text) => quoteReplacement(textOf(text)),
    ),
  ],
  internals: REPLACING,
  sources: ['replace.clj'],
} satisfies Library;
