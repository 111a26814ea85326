import { asString } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { intArgument } from '../../../host/classes/numbers/members';
import { native, PURE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { format } from '../../../text/format/format';
import { substring } from '../../../text/strings';

const subs = (text: Value, start: Value, end?: Value): Value =>
  substring(asString(text), intArgument(start), end === undefined ? end : intArgument(end));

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
    { rest: ([template, ...args]) => format(asString(template), args) },
  ),
];
