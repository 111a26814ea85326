/** The `%t` conversions of `format`. */
import { MONTHS, padded, partsOf, WEEKDAYS, yearOfEra, type DateParts } from '../calendar';

const hourOnDial = ({ hour }: DateParts): number => hour % 12 || 12;

const FIELDS: Readonly<Record<string, (date: DateParts, ms: number) => string | number>> = {
  H: (date) => padded(date.hour),
  I: (date) => padded(hourOnDial(date)),
  k: (date) => date.hour,
  l: hourOnDial,
  M: (date) => padded(date.minute),
  S: (date) => padded(date.second),
  L: (date) => padded(date.milli, 3),
  N: (date) => padded(date.milli * 1e6, 9),
  p: (date) => (date.hour < 12 ? 'am' : 'pm'),
  z: () => '+0000',
  Z: () => 'UTC',
  s: (_, ms) => Math.trunc(ms / 1000),
  Q: (_, ms) => ms,
  B: (date) => MONTHS[date.month - 1],
  b: (date) => MONTHS[date.month - 1].slice(0, 3),
  A: (date) => WEEKDAYS[date.weekday],
  a: (date) => WEEKDAYS[date.weekday].slice(0, 3),
  C: (date) => padded(Math.floor(yearOfEra(date.year) / 100)),
  Y: (date) => padded(yearOfEra(date.year), 4),
  y: (date) => padded(yearOfEra(date.year) % 100),
  j: (date) => padded(date.dayOfYear, 3),
  m: (date) => padded(date.month),
  d: (date) => padded(date.day),
  e: (date) => date.day,
};

const COMPOUNDS: Readonly<Record<string, string>> = {
  h: '%b',
  R: '%H:%M',
  T: '%H:%M:%S',
  r: '%I:%M:%S %p',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  c: '%a %b %d %H:%M:%S %Z %Y',
};

export const isDateConversion = (letter: string): boolean =>
  letter in FIELDS || letter in COMPOUNDS;

/** Fills in a layout such as `%Y-%m-%d`. */
export function layOutDate(layout: string, ms: number): string {
  const date = partsOf(ms);
  return layout.replace(/%(.)/g, (_, letter: string) => String(FIELDS[letter](date, ms)));
}

export function formatDate(letter: string, ms: number): string {
  const text = layOutDate(COMPOUNDS[letter] ?? `%${letter}`, ms);
  return letter === 'r' ? text.toUpperCase() : text;
}
