import { Char } from '../../data/char';
import { Pattern } from '../../data/pattern';
import { toArray } from '../../data/seq';
import { nullPointer } from '../../data/throwable';
import type { Value } from '../../data/value';
import { vectorOf } from '../../data/vector';
import { asFn } from '../../machine/call';
import { callBack } from '../../machine/restart';
import type { Library } from '../../runtime/library-image';
import { native } from '../../runtime/native';
import { str } from '../../runtime/print-settings';
import { asPattern, asText, groupsOf } from '../core/text/strings';

function textOf(value: Value): string {
  if (value === null) throw nullPointer('Cannot invoke "Object.toString()" because "s" is null');
  return str(value);
}

function split(value: Value, pattern: Pattern): Value {
  const text = asText(value);
  const parts: string[] = [];
  let from = 0;
  for (const match of text.matchAll(pattern.finder())) {
    if (match.index === 0 && match[0] === '') continue;
    parts.push(text.slice(from, match.index));
    from = match.index + match[0].length;
  }
  if (parts.length === 0) return vectorOf([text]);
  parts.push(text.slice(from));
  while (parts.at(-1) === '') parts.pop();
  return vectorOf(parts);
}

function replace(value: Value, target: Value, replacement: Value): Value {
  const text = textOf(value);
  if (typeof target === 'string' || target instanceof Char)
    return text.replaceAll(str(target), () => str(replacement));
  let result = '';
  let from = 0;
  for (const match of text.matchAll(asPattern(target).finder())) {
    result += text.slice(from, match.index);
    result +=
      typeof replacement === 'string'
        ? replacement.replace(
            /\\([^])|\$(\d)/g,
            (_, escaped, group) => escaped ?? match[Number(group)] ?? '',
          )
        : asText(callBack(asFn(replacement), groupsOf(match)));
    from = match.index + match[0].length;
  }
  return result + text.slice(from);
}

const join = (separator: Value, coll: Value): Value => toArray(coll).map(str).join(str(separator));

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
      '[s re]',
      'A vector of the parts of s between matches, without empty ones at the end.',
      (s, re) => split(s, asPattern(re)),
    ),
    native('split-lines', '[s]', 'A vector of the lines of s.', (s) =>
      split(s, new Pattern('\\r?\\n')),
    ),
    native(
      'replace',
      '[s match replacement]',
      'Replaces each occurrence of a string, a character or a regex.',
      replace,
    ),
    native('upper-case', '[s]', 's in capitals.', (s) => textOf(s).toUpperCase()),
    native('lower-case', '[s]', 's in small letters.', (s) => textOf(s).toLowerCase()),
    native('trim', '[s]', 's without white space at either end.', (s) => asText(s).trim()),
    native(
      'blank?',
      '[s]',
      'Whether s is nil or nothing but white space.',
      (s) => s === null || asText(s).trim() === '',
    ),
    native('includes?', '[s substr]', 'Whether substr occurs in s.', (s, part) =>
      textOf(s).includes(asText(part)),
    ),
    native('starts-with?', '[s substr]', 'Whether s begins with substr.', (s, part) =>
      textOf(s).startsWith(asText(part)),
    ),
    native('ends-with?', '[s substr]', 'Whether s ends with substr.', (s, part) =>
      textOf(s).endsWith(asText(part)),
    ),
  ],
  sources: [],
} satisfies Library;
