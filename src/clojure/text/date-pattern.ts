/** The patterns of `java.text.SimpleDateFormat`, such as `yyyy-MM-dd`, in English and in UTC. */
import { illegalArgument, javaError, unsupported } from '../data/throwable';
import { momentOf, MONTHS, padded, partsOf, WEEKDAYS, yearOfEra, type DateParts } from './calendar';

/** Fixed text, or a letter and how often it is repeated. */
type Piece = string | { readonly letter: string; readonly count: number };
export type DatePattern = readonly Piece[];

const NUMBERS: Readonly<Record<string, (date: DateParts) => number>> = {
  y: (date) => yearOfEra(date.year),
  M: (date) => date.month,
  d: (date) => date.day,
  H: (date) => date.hour,
  h: (date) => date.hour % 12 || 12,
  m: (date) => date.minute,
  s: (date) => date.second,
  S: (date) => date.milli,
};
const ZONES: Readonly<Record<string, string>> = { z: 'UTC', Z: '+0000', X: 'Z' };

export function parseDatePattern(source: string): DatePattern {
  const pieces = source.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)('?)|[^]/g);
  return Array.from(pieces, ([text, letter, quoted, closing]): Piece => {
    if (closing === '') throw illegalArgument('Unterminated quote');
    if (letter === undefined) return quoted === '' ? "'" : (quoted?.replaceAll("''", "'") ?? text);
    if (letter in NUMBERS || letter in ZONES || 'Ea'.includes(letter))
      return { letter, count: text.length };
    throw 'GYLwWDFukK'.includes(letter)
      ? unsupported(`Realized does not support the pattern character '${letter}'`)
      : illegalArgument(`Illegal pattern character '${letter}'`);
  });
}

export function formatWith(pattern: DatePattern, ms: number): string {
  const date = partsOf(ms);
  const texts = pattern.map((piece) => {
    if (typeof piece === 'string') return piece;
    const { letter, count } = piece;
    const name = (full: string): string => (count > 3 ? full : full.slice(0, 3));
    if (letter === 'E') return name(WEEKDAYS[date.weekday]);
    if (letter === 'M' && count > 2) return name(MONTHS[date.month - 1]);
    if (letter === 'a') return date.hour < 12 ? 'AM' : 'PM';
    if (letter === 'y' && count === 2) return padded(NUMBERS.y(date) % 100);
    return ZONES[letter] ?? padded(NUMBERS[letter](date), count);
  });
  return texts.join('');
}

function syntaxOf(piece: Piece, following: Piece | undefined): string {
  if (typeof piece === 'string') return piece.replace(/[^\w\s]/g, '\\$&');
  const { letter, count } = piece;
  if (letter in ZONES) return 'Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?';
  if (letter === 'a') return '[AP]M';
  if (letter === 'E' || (letter === 'M' && count > 2))
    return (letter === 'E' ? WEEKDAYS : MONTHS)
      .flatMap((name) => [name, name.slice(0, 3)])
      .join('|');
  // Only its width tells where a number ends when another follows at once.
  return typeof following === 'object' && following.letter in NUMBERS ? `\\d{${count}}` : ' *\\d+';
}

/** Like Java's it is lenient: the 32nd of a month is in the next, and text left over is ignored. */
export function parseWith(pattern: DatePattern, text: string, thisYear: number): number {
  const syntax = pattern.map((piece, i) => `(${syntaxOf(piece, pattern[i + 1])})`).join('');
  const found = new RegExp(`^${syntax}`, 'i').exec(text);
  if (found === null) throw javaError('java.text.ParseException', `Unparseable date: "${text}"`);
  const read: Record<string, number> = { y: 1970, M: 1, d: 1, H: 0, m: 0, s: 0, S: 0 };
  let [afternoon, offset] = [0, 0];
  pattern.forEach((piece, i) => {
    if (typeof piece === 'string') return;
    const { letter, count } = piece;
    const written = found[i + 1].toUpperCase();
    const zone = /^([-+])(\d\d):?(\d*)/.exec(written);
    if (zone !== null) offset = Number(`${zone[1]}1`) * (Number(zone[2]) * 60 + Number(zone[3]));
    else if (letter === 'a') afternoon = written === 'PM' ? 12 : 0;
    else if (letter === 'M' && count > 2)
      read.M = MONTHS.findIndex((name) => name.toUpperCase().startsWith(written)) + 1;
    else if (letter === 'y' && count <= 2 && written.length === 2)
      read.y = thisYear + 19 - ((thisYear + 19 - Number(written)) % 100);
    else read[letter] = Number(written);
  });
  const hour = 'h' in read ? (read.h === 12 ? 0 : read.h) + afternoon : read.H;
  return momentOf([read.y, read.M, read.d, hour, read.m - offset, read.s, read.S]);
}
