/** What depends on lines and words. JavaScript's `^` and `$` stand for the ends of the text here. */
import { atomOf } from './char-set';
import { Flag } from './cursor';
import { shorthand } from './properties';

const terminators = (flags: number): string =>
  flags & Flag.UNIX_LINES ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';

const outsideCrlf = (flags: number): string => (flags & Flag.UNIX_LINES ? '' : '(?!(?<=\\r)\\n)');

export const dot = (flags: number): string => `[^${flags & Flag.DOTALL ? '' : terminators(flags)}]`;

export const lineStart = (flags: number): string =>
  flags & Flag.MULTILINE ? `(?:^|(?<=[${terminators(flags)}]))(?!$)${outsideCrlf(flags)}` : '^';

/** Without `(?m)`, `$` still matches before a line break that ends the text. */
export function lineEnd(flags: number): string {
  if (flags & Flag.MULTILINE) return `(?=$|[${terminators(flags)}])${outsideCrlf(flags)}`;
  const crlf = flags & Flag.UNIX_LINES ? '' : '|\\r\\n';
  return `(?=(?:[${terminators(flags)}]${crlf})?$)${outsideCrlf(flags)}`;
}

/** Java's `\b` counts the letters of every script, although its `\w` does not. */
function wordBoundary(flags: number): string {
  const word =
    flags & Flag.UNICODE_CHARACTER_CLASS
      ? atomOf(shorthand('w', flags)!)
      : '[\\p{L}\\p{Nd}\\p{Mn}_]';
  return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
}

/** The anchor that is written as a backslash and `letter`, if there is one. */
export function escapedAnchor(letter: string, flags: number): string | null {
  switch (letter) {
    case 'A':
      return '^';
    case 'z':
      return '$';
    case 'Z':
      return lineEnd(flags & ~Flag.MULTILINE);
    case 'b':
      return wordBoundary(flags);
    case 'B':
      return `(?!${wordBoundary(flags)})`;
    default:
      return null;
  }
}
