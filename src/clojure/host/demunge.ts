import { munge } from './class-of';

const SPELLINGS = new Map(
  Array.from(`-:+><=~!@#'"%^&*|{}[]/\\?`, (char) => [munge(char), char] as const),
).set('$', '/');

/** The Clojure name behind the name of a function's class. */
export function demunge(name: string): string {
  // The bare underscore comes last, since every other spelling begins with one.
  const spelled = [...SPELLINGS.keys()].filter((spelling) => spelling.length > 1).join('|');
  return name.replace(new RegExp(`${spelled}|[_$]`, 'g'), (found) => SPELLINGS.get(found)!);
}
