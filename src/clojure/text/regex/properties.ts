/** The named sets of characters: `\d` and its kin, and `\p{...}`. */
import { CHARACTER_KINDS } from '../characters';
import { complement, type CharSet } from './char-set';
import { Flag } from './cursor';

const UNPRINTABLE = '\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}';
const CASED = '\\p{Lowercase}\\p{Uppercase}\\p{Lt}';

/** Each POSIX class in ASCII, and in Unicode. A leading `^` negates. */
const POSIX = new Map<string, readonly [ascii: string, unicode: string]>([
  ['Lower', ['a-z', '\\p{Lowercase}']],
  ['Upper', ['A-Z', '\\p{Uppercase}']],
  ['ASCII', ['\\x00-\\x7f', '\\x00-\\x7f']],
  ['Alpha', ['a-zA-Z', '\\p{Alphabetic}']],
  ['Digit', ['0-9', '\\p{Nd}']],
  ['Alnum', ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}']],
  ['Punct', ['\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e', '\\p{P}']],
  ['Graph', ['!-~', `^${UNPRINTABLE}\\p{Zs}`]],
  ['Print', [' -~', `^${UNPRINTABLE}`]],
  ['Blank', [' \\t', '\\p{Zs}\\t']],
  ['Cntrl', ['\\x00-\\x1f\\x7f', '\\p{Cc}']],
  ['XDigit', ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}']],
  ['Space', [' \\t-\\r', '\\p{White_Space}']],
]);

const UNICODE_WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

/** What may follow `Is`, in capitals and without underscores. */
const BINARY = new Map<string, string>([
  ...[...POSIX].map(([name, [, unicode]]) => [name.toUpperCase(), unicode] as const),
  ...Object.entries({
    ALPHABETIC: '\\p{Alphabetic}',
    ASSIGNED: '\\P{Cn}',
    CONTROL: '\\p{Cc}',
    HEXDIGIT: '\\p{Nd}\\p{Hex_Digit}',
    IDEOGRAPHIC: '\\p{Ideographic}',
    JOINCONTROL: '\\p{Join_Control}',
    LETTER: '\\p{L}',
    LOWERCASE: '\\p{Lowercase}',
    NONCHARACTERCODEPOINT: '\\p{Noncharacter_Code_Point}',
    PUNCTUATION: '\\p{P}',
    TITLECASE: '\\p{Lt}',
    UPPERCASE: '\\p{Uppercase}',
    WHITESPACE: '\\p{White_Space}',
    WORD: UNICODE_WORD,
  }),
]);

const OTHERS = new Map<string, string>([
  ['LD', '\\p{L}\\p{Nd}'],
  ['L1', '\\x00-\\xff'],
  ['all', '^'],
  ...Object.entries(CHARACTER_KINDS).map(([name, members]) => [`java${name}`, members] as const),
]);

/** JavaScript knows no blocks, so these are the few that programs use. */
const BLOCKS = new Map(
  Object.entries({
    BASICLATIN: '\\x00-\\x7f',
    LATIN1SUPPLEMENT: '\\x80-\\xff',
    LATINEXTENDEDA: '\\u0100-\\u017f',
    LATINEXTENDEDB: '\\u0180-\\u024f',
    COMBININGDIACRITICALMARKS: '\\u0300-\\u036f',
    GREEK: '\\u0370-\\u03ff',
    CYRILLIC: '\\u0400-\\u04ff',
    HEBREW: '\\u0590-\\u05ff',
    ARABIC: '\\u0600-\\u06ff',
    DEVANAGARI: '\\u0900-\\u097f',
    THAI: '\\u0e00-\\u0e7f',
    GENERALPUNCTUATION: '\\u2000-\\u206f',
    HIRAGANA: '\\u3040-\\u309f',
    KATAKANA: '\\u30a0-\\u30ff',
    CJKUNIFIEDIDEOGRAPHS: '\\u4e00-\\u9fff',
    HANGULSYLLABLES: '\\uac00-\\ud7af',
    EMOTICONS: '\\u{1f600}-\\u{1f64f}',
  }),
);

const squashed = (name: string): string => name.toUpperCase().replace(/[ _-]/g, '');

function knownToEngine(key: string, value: string): string | undefined {
  if (!/^\w+$/.test(value)) return undefined;
  try {
    return new RegExp(`\\p{${key}=${value}}`, 'u').source;
  } catch {
    return undefined;
  }
}

const script = (name: string): string | undefined =>
  knownToEngine(
    'sc',
    name.toLowerCase().replace(/(?<=^|_)./g, (initial) => initial.toUpperCase()),
  );

const category = (name: string): string | undefined =>
  POSIX.get(name)?.[0] ??
  OTHERS.get(name) ??
  (name.length <= 2 ? knownToEngine('gc', name) : undefined);

function membersOf(name: string, flags: number): string | undefined {
  const [, key, value = ''] = /^(In|Is|[^=]*=)?([^]*)$/.exec(name)!;
  switch (key?.toLowerCase()) {
    case undefined:
      return (
        (flags & Flag.UNICODE_CHARACTER_CLASS ? POSIX.get(name)?.[1] : undefined) ?? category(name)
      );
    case 'is':
      return BINARY.get(squashed(value)) ?? category(value) ?? script(value);
    case 'in':
    case 'blk=':
    case 'block=':
      return BLOCKS.get(squashed(value));
    case 'sc=':
    case 'script=':
      return script(value);
    case 'gc=':
    case 'general_category=':
      return category(value);
    default:
      return undefined;
  }
}

function ignoringCase(members: string): string {
  if (members === 'a-z' || members === 'A-Z') return 'a-zA-Z';
  if (/^\\p\{(gc=)?L[ult]\}$/.test(members)) return '\\p{LC}';
  return /^\\p\{(Lower|Upper)case\}$/.test(members) ? CASED : members;
}

/** `\p{name}`, or null if there is no such thing. */
export function property(name: string, flags: number): CharSet | null {
  const members = membersOf(name, flags);
  if (members === undefined) return null;
  if (members.startsWith('^')) return complement({ members: members.slice(1) });
  return { members: flags & Flag.CASE_INSENSITIVE ? ignoringCase(members) : members };
}

const SHORTHANDS = new Map<string, readonly string[]>([
  ['d', POSIX.get('Digit')!],
  ['s', POSIX.get('Space')!],
  ['w', ['\\w', UNICODE_WORD]],
  ['h', [' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000']],
  ['v', ['\\n-\\r\\x85\\u2028\\u2029']],
]);

/** `\d`, `\S` and the like, or null for any other letter. */
export function shorthand(letter: string, flags: number): CharSet | null {
  const small = letter.toLowerCase();
  const members = SHORTHANDS.get(small)?.at(flags & Flag.UNICODE_CHARACTER_CLASS ? -1 : 0);
  if (members === undefined) return null;
  return letter === small ? { members } : complement({ members });
}
