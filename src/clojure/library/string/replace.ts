import { Char } from '../../data/char';
import { notNil } from '../../data/nil';
import { Pattern } from '../../data/pattern';
import { asString, cast, illegalArgument } from '../../data/throwable';
import type { Value } from '../../data/value';
import { native } from '../../runtime/native';
import { str } from '../../runtime/print-settings';
import { quoteReplacement, replaceMatches } from '../../text/regex/replacement';
import { asText, isCharSequence } from '../../text/strings';

/** Some functions of `clojure.string` call `toString` first, and so take any value but nil. */
export function textOf(value: Value, local = 's'): string {
  return str(notNil(value, 'Object.toString()', local));
}

/** The others take only a CharSequence. */
export const charactersOf = (value: Value, method = 'length', local = 's'): string =>
  typeof value === 'string'
    ? value
    : asText(notNil(value, `java.lang.CharSequence.${method}()`, local));

function replaceText([s, match, replacement, all]: Value[]): Value {
  const text = textOf(s);
  if (match instanceof Pattern)
    return replaceMatches(text, match, asText(replacement), all ? 'all' : 'first');
  if (!(match instanceof Char) && !isCharSequence(match))
    throw illegalArgument(`Invalid match arg: ${str(match)}`);
  if (!all) {
    const inserted = match instanceof Char ? str(replacement) : textOf(replacement, 'replacement');
    return text.replace(str(match), () => inserted);
  }
  const inserted =
    match instanceof Char
      ? cast(replacement, Char, 'java.lang.Character').toText()
      : charactersOf(replacement, 'toString', 'replacement');
  return text.replaceAll(str(match), () => inserted);
}

export const REPLACING = [
  native('text-of-sequence', '[s]', 'The string that a CharSequence holds.', (s) =>
    charactersOf(s),
  ),
  native('text-of-object', '[s]', 'What toString gives.', (s) => textOf(s)),
  native('quote-replacement', '[s]', 'Quotes each $ and backslash of a string.', (text) =>
    quoteReplacement(asString(notNil(text, 'String.indexOf(int)', 's'))),
  ),
  native(
    'replace-text',
    '[s match replacement all?]',
    'Replaces the first or all occurrences with a fixed text.',
    (...args) => replaceText(args),
  ),
];
