import { Pattern } from '../../../data/pattern';
import { arraySeq } from '../../../data/seq';
import { asString, cast, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { toIndex } from '../../../numbers/arithmetic';
import { native, PURE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';

export const asPattern = (value: Value): Pattern => cast(value, Pattern, 'java.util.regex.Pattern');
export const asText = (value: Value): string => asString(value, 'java.lang.CharSequence');

export function groupsOf(match: RegExpMatchArray | null): Value {
  if (match === null) return null;
  return match.length === 1 ? match[0] : vectorOf(Array.from(match, (group) => group ?? null));
}

function substring(value: Value, start: Value, end?: Value): Value {
  const text = asString(value);
  const [from, to] = [toIndex(start), end === undefined ? text.length : toIndex(end)];
  if (from >= 0 && from <= to && to <= text.length) return text.slice(from, to);
  throw javaError(
    'java.lang.StringIndexOutOfBoundsException',
    `begin ${from}, end ${to}, length ${text.length}`,
  );
}

export const STRINGS = [
  native(
    'str',
    '[] [x] [x & ys]',
    'The text of the values, joined. nil adds nothing. A lazy seq gives its class and hash, not its items.',
    {
      1: str,
      rest: (args) => args.reduce<string>((text, arg) => text + str(arg), ''),
    },
  ),
  native('subs', '[s start] [s start end]', 'The part of s from start up to end.', substring, PURE),
  native(
    're-pattern',
    '[s]',
    'The regular expression that s spells.',
    (s) => (s instanceof Pattern ? s : new Pattern(asString(s))),
    PURE,
  ),
  native(
    're-find',
    '[re s]',
    'The first match in s, with its groups in a vector if it has any.',
    (re, s) => groupsOf(asPattern(re).finder().exec(asText(s))),
    PURE,
  ),
  native(
    're-matches',
    '[re s]',
    'Like re-find, but the match must be all of s.',
    (re, s) => groupsOf(asPattern(re).matchWhole(asText(s))),
    PURE,
  ),
  native(
    're-seq',
    '[re s]',
    'A seq of every match in s.',
    (re, s) => arraySeq(Array.from(asText(s).matchAll(asPattern(re).finder()), groupsOf)),
    PURE,
  ),
];
