import { Char } from '../../../data/char';
import { compareStrings } from '../../../data/equality';
import { Pattern } from '../../../data/pattern';
import { toArray } from '../../../data/seq';
import { asString, illegalArgument, indexOutOfBounds, nullPointer } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import { isFixedInteger } from '../../../numbers/boxed';
import { byteArray, bytesIn, charArray, charsIn, stringArray, varargs } from '../../../text/arrays';
import { decode, encode } from '../../../text/bytes';
import { isCodePoint } from '../../../text/characters';
import { format } from '../../../text/format/format';
import { replaceMatches } from '../../../text/regex/replacement';
import {
  asText,
  compareIgnoringCase,
  isCharSequence,
  lastIndexOf,
  outsideString,
  reversed,
  substring,
  trim,
  trimEnd,
  trimStart,
} from '../../../text/strings';
import { classTable, type ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { noConstructor } from '../numbers/members';
import { noOverload, valueOf } from './members';
import { encodingOf } from './locale';

const NAME = 'java.lang.String';

const regex = (source: Value): Pattern => new Pattern(asString(source));

/** What `indexOf` looks for: a string or a code point, but not a character. Null is nowhere. */
function sought(value: Value, method: string, count: number): string | null {
  if (typeof value === 'string') return value;
  if (value === null) throw nullPointer();
  if (!isFixedInteger(value)) throw noOverload(method, NAME, count);
  return isCodePoint(toIndex(value)) ? String.fromCodePoint(toIndex(value)) : null;
}

function search(method: string, find: (text: string, part: string, from?: number) => number) {
  const run = (self: string, value: Value, from?: Value): number => {
    const part = sought(value, method, from === undefined ? 1 : 2);
    return part === null ? -1 : find(self, part, from === undefined ? from : toIndex(from));
  };
  return [(self: string, value: Value) => run(self, value), run];
}

function inside(text: string, position: Value, complaint: (index: number) => string): number {
  const index = toIndex(position);
  if (index < 0 || index >= text.length) throw outsideString(complaint(index));
  return index;
}

function replace(self: string, target: Value, replacement: Value): string {
  if (target === null || replacement === null) throw nullPointer();
  const bothChars = target instanceof Char && replacement instanceof Char;
  if (!bothChars && !(isCharSequence(target) && isCharSequence(replacement)))
    throw noOverload('replace', NAME, 2);
  const text = valueOf(replacement);
  return self.replaceAll(valueOf(target), () => text);
}

function regionMatches(self: string, ignoreCase: Value, ...rest: Value[]): boolean {
  const [from, otherFrom, length] = [rest[0], rest[2], rest[3]].map(toIndex);
  const other = asString(rest[1]);
  if (Math.min(from, otherFrom) < 0) return false;
  if (from + length > self.length || otherFrom + length > other.length) return false;
  const size = Math.max(length, 0);
  const [a, b] = [self.slice(from, from + size), other.slice(otherFrom, otherFrom + size)];
  return ignoreCase === true ? compareIgnoringCase(a, b) === 0 : a === b;
}

/** `count` characters or bytes from `offset` on. */
function slice(text: string, offset: Value, count: Value): string {
  const [from, length] = [toIndex(offset), toIndex(count)];
  if (from >= 0 && length >= 0 && from + length <= text.length)
    return text.slice(from, from + length);
  throw outsideString(`offset ${from}, count ${length}, length ${text.length}`);
}

function bytesFor(value: Value): string {
  const bytes = bytesIn(value);
  if (bytes === null) throw value === null ? nullPointer() : noConstructor(NAME);
  return bytes;
}

function fromArray(array: Value, offset: Value, count: Value): string {
  const chars = charsIn(array);
  return chars === null
    ? decode(slice(bytesFor(array), offset, count))
    : slice(chars, offset, count);
}

const IGNORING_CASE = 'java.lang.String$CaseInsensitiveComparator';

class CaseInsensitiveOrder extends Obj {
  get javaClass(): JavaClass {
    return javaClass(IGNORING_CASE);
  }
}

const STRING: ClassSpec<string> = {
  fields: { CASE_INSENSITIVE_ORDER: () => new CaseInsensitiveOrder() },
  construct: [
    () => '',
    (value) =>
      isCharSequence(value) ? asText(value) : (charsIn(value) ?? decode(bytesFor(value))),
    (bytes, charset) => decode(bytesFor(bytes), encodingOf(charset)),
    fromArray,
  ],
  statics: {
    valueOf: [valueOf, fromArray],
    copyValueOf: [valueOf, fromArray],
    format: [
      (template, args) => format(asString(template), varargs(args)),
      (_locale, template, args) => format(asString(template), varargs(args)),
    ],
    join: (separator, items) =>
      toArray(items)
        .map((item) => (item === null ? 'null' : asText(item)))
        .join(asText(separator)),
  },
  methods: {
    length: (self) => self.length,
    isEmpty: (self) => self === '',
    isBlank: (self) => trimStart(self) === '',
    charAt: (self, index) =>
      Char.of(self.charCodeAt(inside(self, index, (i) => `String index out of range: ${i}`))),
    codePointAt: (self, index) =>
      self.codePointAt(inside(self, index, (i) => `index ${i}, length ${self.length}`))!,
    codePointBefore(self, index) {
      const last = inside(self, toIndex(index) - 1, (i) => `String index out of range: ${i + 1}`);
      return reversed(self.slice(Math.max(last - 1, 0), last + 1)).codePointAt(0)!;
    },
    codePointCount(self, begin, end) {
      const [from, to] = [toIndex(begin), toIndex(end)];
      if (from < 0 || from > to || to > self.length) throw indexOutOfBounds();
      return Array.from(self.slice(from, to)).length;
    },
    substring: [
      (self, from) => substring(self, toIndex(from)),
      (self, from, to) => substring(self, toIndex(from), toIndex(to)),
    ],
    subSequence: (self, from, to) => substring(self, toIndex(from), toIndex(to)),
    indexOf: search('indexOf', (text, part, from) => text.indexOf(part, from)),
    lastIndexOf: search('lastIndexOf', lastIndexOf),
    contains: (self, part) => self.includes(asText(part)),
    startsWith: [
      (self, prefix) => self.startsWith(asString(prefix)),
      (self, prefix, from) => regionMatches(self, false, from, prefix, 0, asString(prefix).length),
    ],
    endsWith: (self, suffix) => self.endsWith(asString(suffix)),
    regionMatches: [
      (self, a, b, c, d) => regionMatches(self, false, a, b, c, d),
      (self, ignoreCase, a, b, c, d) => regionMatches(self, ignoreCase, a, b, c, d),
    ],
    contentEquals: (self, other) => self === asText(other),
    equalsIgnoreCase: (self, other) =>
      other !== null && compareIgnoringCase(self, asString(other)) === 0,
    compareTo: (self, other) => compareStrings(self, asString(other)),
    compareToIgnoreCase: (self, other) => compareIgnoringCase(self, asString(other)),
    toUpperCase: [(self) => self.toUpperCase(), (self, _locale) => self.toUpperCase()],
    toLowerCase: [(self) => self.toLowerCase(), (self, _locale) => self.toLowerCase()],
    trim: (self) => trim(self, (code) => code <= 0x20),
    strip: (self) => trim(self),
    stripLeading: (self) => trimStart(self),
    stripTrailing: (self) => trimEnd(self),
    concat: (self, other) => self + asString(other),
    repeat(self, times) {
      const count = toIndex(times);
      if (count < 0) throw illegalArgument(`count is negative: ${count}`);
      return self.repeat(count);
    },
    intern: (self) => self,
    replace,
    replaceAll: (self, source, text) => replaceMatches(self, regex(source), asString(text), 'all'),
    replaceFirst: (self, source, text) =>
      replaceMatches(self, regex(source), asString(text), 'first'),
    matches: (self, source) => regex(source).match(self, 0, 'whole') !== null,
    split: [
      (self, source) => stringArray(regex(source).split(self)),
      (self, source, limit) => stringArray(regex(source).split(self, toIndex(limit))),
    ],
    formatted: (self, args) => format(self, varargs(args)),
    toCharArray: charArray,
    getBytes: [
      (self) => byteArray(encode(self)),
      (self, charset) => byteArray(encode(self, encodingOf(charset))),
    ],
  },
};

export const STRING_ITSELF = classTable({
  'java.lang.String': STRING,
  [IGNORING_CASE]: {
    methods: { compare: (_self, a, b) => compareIgnoringCase(asString(a), asString(b)) },
  },
});
