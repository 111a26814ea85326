import { intIndex } from '../../data/access';
import { Char } from '../../data/char';
import { notNil, withField } from '../../data/nil';
import { asPattern, Pattern } from '../../data/pattern';
import { seq } from '../../data/seq';
import { asString } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { vectorOf } from '../../data/vector';
import { intValue } from '../../numbers/casts';
import { asNumber, DOUBLE_VALUE } from '../../numbers/tower';
import type { Library } from '../../runtime/library-image';
import { native, type Native } from '../../runtime/native';
import { str } from '../../runtime/print-settings';
import { quoteReplacement } from '../../text/regex/replacement';
import { asText, lastIndexOf, reversed, trim, trimEnd, trimStart } from '../../text/strings';
import { patternFor, searchedText } from '../core/text/regex';
import { charactersOf, REPLACING, textOf } from './replace';

function join(separator: Value, coll: Value): Value {
  const between = str(separator);
  const parts: string[] = [];
  for (let cell = seq(coll); cell !== null; cell = cell.next()) parts.push(str(cell.first()));
  return parts.join(between);
}

function split(text: Value, re: Value, limit?: Value): Value {
  // The JVM casts all of the arguments before it uses any.
  if (re !== null) asPattern(re);
  if (text !== null) asText(text);
  const most = limit === undefined ? 0 : intIndex(limit);
  const method = `split(java.lang.CharSequence${limit === undefined ? '' : ', int'})`;
  return vectorOf(patternFor(re, text, method).split(searchedText(text), most));
}

const capitalized = (text: string): string =>
  text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();

function searching(
  name: string,
  doc: string,
  find: (text: string, part: string, from?: number) => number,
): Native {
  return native(name, '[s value] [s value from-index]', doc, (s, value, from?: Value) => {
    const start = from === undefined ? from : intValue(asNumber(from, DOUBLE_VALUE));
    const text = textOf(s);
    if (name === 'index-of' && start === undefined) notNil(value, 'String.coder()', 'str');
    const part =
      value instanceof Char ? value.toText() : asString(withField(value, 'value', 'tgtStr'));
    const index = find(text, part, start);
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
    native('reverse', '[s]', 's backwards, as a string.', (s) =>
      reversed(charactersOf(s, 'length', 'seq')),
    ),
    native('trim', '[s]', 's without white space at either end.', (s) => trim(charactersOf(s))),
    native('triml', '[s]', 's without white space at its start.', (s) =>
      trimStart(charactersOf(s)),
    ),
    native('trimr', '[s]', 's without white space at its end.', (s) => trimEnd(charactersOf(s))),
    native('trim-newline', '[s]', 's without the line breaks at its end.', (s) =>
      trimEnd(charactersOf(s), isLineBreak),
    ),
    native(
      'blank?',
      '[s]',
      'Whether s is nil or nothing but white space.',
      (s) => !isTruthy(s) || trimStart(charactersOf(s)) === '',
    ),
    native('includes?', '[s substr]', 'Whether substr occurs in s.', (s, part) =>
      textOf(s).includes(charactersOf(part, 'toString')),
    ),
    native('starts-with?', '[s substr]', 'Whether s begins with substr.', (s, part) =>
      textOf(s).startsWith(asString(notNil(part, 'String.length()', 'prefix'))),
    ),
    native('ends-with?', '[s substr]', 'Whether s ends with substr.', (s, part) =>
      textOf(s).endsWith(asString(notNil(part, 'String.length()', 'suffix'))),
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
      (text) => quoteReplacement(textOf(text, 'replacement')),
    ),
  ],
  internals: REPLACING,
  sources: ['replace.clj'],
} satisfies Library;
