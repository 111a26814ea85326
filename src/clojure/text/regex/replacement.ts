/** Replacement texts, in which `$1` and `${name}` stand for groups and a backslash quotes. */
import type { Match, Pattern } from '../../data/pattern';
import { illegalArgument, indexOutOfBounds } from '../../data/throwable';

function namedGroup(pattern: Pattern, name: string, closed: boolean): number {
  if (name === '') throw illegalArgument('named capturing group has 0 length name');
  if (!closed) throw illegalArgument("named capturing group is missing trailing '}'");
  if (/^\d/.test(name))
    throw illegalArgument(`capturing group name {${name}} starts with digit character`);
  const number = pattern.translation.names.get(name);
  if (number === undefined) throw illegalArgument(`No group with name {${name}}`);
  return number;
}

export function expand(template: string, pattern: Pattern, { groups }: Match): string {
  return template.replace(
    /\\([^]?)|\$(?:(\d+)|\{([a-zA-Z\d]*)(\}?)|([^]?))/g,
    (_, quoted?: string, digits?: string, name?: string, brace?: string, other?: string) => {
      if (quoted === '') throw illegalArgument('character to be escaped is missing');
      if (quoted !== undefined) return quoted;
      if (name !== undefined) return groups[namedGroup(pattern, name, brace !== '')] ?? '';
      if (digits === undefined)
        throw illegalArgument(`Illegal group reference${other ? '' : ': group index is missing'}`);
      // The number takes as many digits as still name a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) < groups.length)
        length++;
      const number = Number(digits.slice(0, length));
      if (number >= groups.length) throw indexOutOfBounds(`No group ${number}`);
      return (groups[number] ?? '') + digits.slice(length);
    },
  );
}

export function replaceMatches(
  text: string,
  pattern: Pattern,
  template: string,
  which: 'all' | 'first',
): string {
  let result = '';
  let from = 0;
  for (const match of pattern.matches(text)) {
    result += text.slice(from, match.start) + expand(template, pattern, match);
    from = match.end;
    if (which === 'first') break;
  }
  return result + text.slice(from);
}

export const quoteReplacement = (text: string): string => text.replace(/[\\$]/g, '\\$&');
