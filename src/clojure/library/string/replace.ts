import { Char } from '../../data/char';
import { Pattern } from '../../data/pattern';
import { cast, illegalArgument, nullPointer } from '../../data/throwable';
import type { Value } from '../../data/value';
import { native } from '../../runtime/native';
import { str } from '../../runtime/print-settings';
import { replaceMatches } from '../../text/regex/replacement';
import { asText, isCharSequence } from '../../text/strings';

/** Some functions of `clojure.string` call `toString` first, and so take any value but nil. */
export function textOf(value: Value): string {
  if (value === null) throw nullPointer('Cannot invoke "Object.toString()" because "s" is null');
  return str(value);
}

function replaceText([s, match, replacement, all]: Value[]): Value {
  const text = textOf(s);
  if (match instanceof Pattern)
    return replaceMatches(text, match, asText(replacement), all ? 'all' : 'first');
  if (!(match instanceof Char) && !isCharSequence(match))
    throw illegalArgument(`Invalid match arg: ${str(match)}`);
  if (!all) {
    const inserted = match instanceof Char ? str(replacement) : textOf(replacement);
    return text.replace(str(match), () => inserted);
  }
  const inserted =
    match instanceof Char
      ? cast(replacement, Char, 'java.lang.Character').toText()
      : asText(replacement);
  return text.replaceAll(str(match), () => inserted);
}

export const REPLACING = [
  native('text-of-sequence', '[s]', 'The string that a CharSequence holds.', asText),
  native(
    'replace-text',
    '[s match replacement all?]',
    'Replaces the first or all occurrences with a fixed text.',
    (...args) => replaceText(args),
  ),
];
