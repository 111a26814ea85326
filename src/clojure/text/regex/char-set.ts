/** Sets of code points, in JavaScript's regex syntax for the `u` flag. */
import { lowerCase, upperCase } from '../characters';
import { Flag } from './cursor';

/** The inside of a character class where that will do, or else an atom that matches one member. */
export type CharSet = { readonly members: string } | { readonly atom: string };

export const atomOf = (set: CharSet): string => ('atom' in set ? set.atom : `[${set.members}]`);

export const complement = (set: CharSet): CharSet => ({
  atom: 'atom' in set ? `(?:(?!${set.atom})[^])` : `[^${set.members}]`,
});

export function union(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0];
  if (sets.every((set) => 'members' in set))
    return { members: sets.map((set) => set.members).join('') };
  return { atom: `(?:(?=${sets.map(atomOf).join('|')})[^])` };
}

export function intersection(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0];
  return { atom: `(?:${sets.map((set) => `(?=${atomOf(set)})`).join('')}[^])` };
}

export const escaped = (code: number): string => `\\u{${code.toString(16)}}`;

/** No character beyond this has another case. */
const LAST_CASED = 0x1e943;

/** The code points from `low` to `high`, and their other cases where the flags ask for those. */
export function range(low: number, high: number, flags: number): CharSet {
  let members = low === high ? escaped(low) : `${escaped(low)}-${escaped(high)}`;
  if (!(flags & Flag.CASE_INSENSITIVE)) return { members };
  const last = Math.min(high, flags & Flag.UNICODE_CASE ? LAST_CASED : 0x7f);
  for (let code = low; code <= last; code++) {
    for (const other of new Set([upperCase(code), lowerCase(upperCase(code))]))
      if (other < low || other > high) members += escaped(other);
  }
  return { members };
}
