import { primitiveClass } from '../../../data/array-class';
import { Char } from '../../../data/char';
import { cast, illegalArgument } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import { charArray } from '../../../text/arrays';
import {
  CHARACTER_KINDS,
  digitValue,
  isCodePoint,
  lowerCase,
  MAX_CODE_POINT,
  memberOf,
  upperCase,
} from '../../../text/characters';
import { asText } from '../../../text/strings';
import { callMethod, type ClassSpec } from '../../class-table';
import { codeOf } from './members';

export const asChar = (value: Value): Char => cast(value, Char, 'java.lang.Character');

export function textOfCodePoint(code: number): string {
  if (isCodePoint(code)) return String.fromCodePoint(code);
  const hex = (code >>> 0).toString(16).toUpperCase();
  throw illegalArgument(`Not a valid Unicode code point: 0x${hex}`);
}

/** Unicode's general categories, each at the index that is its number in Java. 17 is unused. */
const CATEGORIES =
  'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cf Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf'
    .split(' ')
    .map((name) => memberOf(`\\p{${name}}`));

const TESTS = Object.entries({
  ...CHARACTER_KINDS,
  Space: ' \\t\\n\\f\\r',
  Surrogate: '\\p{Cs}',
  HighSurrogate: '\\u{d800}-\\u{dbff}',
  LowSurrogate: '\\u{dc00}-\\u{dfff}',
  BmpCodePoint: '\\0-\\uffff',
  SupplementaryCodePoint: '^\\0-\\uffff',
  ValidCodePoint: '^',
}).map(([kind, members]) => {
  const test = memberOf(members);
  return [`is${kind}`, (value: Value) => test(codeOf(value, `is${kind}`))] as const;
});

/** A character gives a character, and a code point a code point. */
const recasing = (method: string, recase: (code: number) => number) => (value: Value) => {
  const code = recase(codeOf(value, method));
  return value instanceof Char ? Char.of(code) : code;
};

const isRadix = (radix: number): boolean => radix >= 2 && radix <= 36;

const CHARACTER: ClassSpec<Char> = {
  construct: asChar,
  fields: {
    MIN_VALUE: () => Char.of(0),
    MAX_VALUE: () => Char.of(0xffff),
    MIN_RADIX: () => 2,
    MAX_RADIX: () => 36,
    MIN_CODE_POINT: () => 0,
    MAX_CODE_POINT: () => MAX_CODE_POINT,
    SIZE: () => 16,
    BYTES: () => 2,
    TYPE: () => primitiveClass('char'),
  },
  statics: {
    ...Object.fromEntries(TESTS),
    toUpperCase: recasing('toUpperCase', upperCase),
    toLowerCase: recasing('toLowerCase', lowerCase),
    digit(char, base) {
      const [worth, radix] = [digitValue(codeOf(char, 'digit', 2)), toIndex(base)];
      return isRadix(radix) && worth < radix ? worth : -1;
    },
    forDigit(number, base) {
      const [worth, radix] = [toIndex(number), toIndex(base)];
      const valid = isRadix(radix) && worth >= 0 && worth < radix;
      return Char.of(valid ? worth.toString(radix).charCodeAt(0) : 0);
    },
    getNumericValue: (char) => digitValue(codeOf(char, 'getNumericValue')),
    getType(char) {
      const code = codeOf(char, 'getType');
      return Math.max(
        CATEGORIES.findIndex((holds) => holds(code)),
        0,
      );
    },
    valueOf: asChar,
    toString: (char: Value) => textOfCodePoint(codeOf(char, 'toString')),
    toChars: (code) => charArray(textOfCodePoint(toIndex(code))),
    charCount: (code) => (toIndex(code) > 0xffff ? 2 : 1),
    toCodePoint: (high, low) => (asChar(high).toText() + asChar(low).toText()).codePointAt(0)!,
    codePointAt: (text, index) => callMethod('codePointAt', asText(text), [index]),
    compare: (a, b) => asChar(a).compareTo(b),
    hashCode: (char) => asChar(char).code,
  },
  methods: { charValue: (self) => self, compareTo: (self, other) => self.compareTo(other) },
};

export const CHARACTER_CLASSES: Record<string, ClassSpec> = { 'java.lang.Character': CHARACTER };
