import { intIndex } from '../../../data/access';
import { nilError, notNil } from '../../../data/nil';
import { asString } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { native, PURE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { format } from '../../../text/format/format';
import { substring } from '../../../text/strings';

function subs(s: Value, start: Value, end?: Value): Value {
  const text = s === null ? s : asString(s);
  const from = intIndex(start);
  const to = end === undefined ? end : intIndex(end);
  if (text === null)
    throw nilError(`String.substring(${to === undefined ? 'int' : 'int, int'})`, 's');
  return substring(text, from, to);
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
  native('subs', '[s start] [s start end]', 'The part of s from start up to end.', subs, PURE),
  native(
    'format',
    '[fmt & args]',
    "Fills in a template as Java's String.format does: %s for any value, %d for an integer, %.2f for a double.",
    {
      rest: ([template, ...args]) =>
        format(asString(notNil(template, 'String.length()', 's')), args),
    },
  ),
];
