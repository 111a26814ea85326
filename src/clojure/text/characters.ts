/** What `java.lang.Character` knows about a code point. */

/** Java's kinds of character, each as the inside of a character class for the `u` flag. */
export const CHARACTER_KINDS = {
  Alphabetic: '\\p{Alphabetic}',
  Defined: '\\P{Cn}',
  Digit: '\\p{Nd}',
  Ideographic: '\\p{Ideographic}',
  ISOControl: '\\p{Cc}',
  JavaIdentifierPart:
    '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}\\x00-\\x08\\x0e-\\x1b\\x7f-\\x9f',
  JavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  Letter: '\\p{L}',
  LetterOrDigit: '\\p{L}\\p{Nd}',
  LowerCase: '\\p{Lowercase}',
  Mirrored: '\\p{Bidi_Mirrored}',
  SpaceChar: '\\p{Z}',
  TitleCase: '\\p{Lt}',
  UpperCase: '\\p{Uppercase}',
  Whitespace: '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
} as const;

export const MAX_CODE_POINT = 0x10ffff;

export const isCodePoint = (code: number): boolean => code >= 0 && code <= MAX_CODE_POINT;

/** A test for the code points in a character class, which is compiled when first used. */
export function memberOf(members: string): (code: number) => boolean {
  let test: RegExp | undefined;
  return (code) =>
    isCodePoint(code) &&
    (test ??= new RegExp(`[${members}]`, 'u')).test(String.fromCodePoint(code));
}

export const isWhitespace = memberOf(CHARACTER_KINDS.Whitespace);
const isDigit = memberOf(CHARACTER_KINDS.Digit);

/** A character whose other case is spelt with several, such as ß, stays as it is. */
function recased(code: number, recase: (text: string) => string): number {
  if (!isCodePoint(code)) return code;
  const [only, more] = recase(String.fromCodePoint(code));
  return more === undefined ? only.codePointAt(0)! : code;
}

const CAPITAL_I_WITH_DOT = 0x130;

export const upperCase = (code: number): number => recased(code, (text) => text.toUpperCase());

export const lowerCase = (code: number): number =>
  code === CAPITAL_I_WITH_DOT ? 0x69 : recased(code, (text) => text.toLowerCase());

/** What a digit of any script or a Latin letter is worth, from 0 to 35; otherwise -1. */
export function digitValue(code: number): number {
  if (isDigit(code)) {
    // Unicode keeps each script's ten digits together, in order.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return (code - zero) % 10;
  }
  const letterA = [0x41, 0x61, 0xff21, 0xff41].find((a) => code >= a && code < a + 26);
  return letterA === undefined ? -1 : code - letterA + 10;
}
