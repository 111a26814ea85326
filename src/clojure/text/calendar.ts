/** Moments as dates, in UTC. As in `java.util.Date`, dates before 15 October 1582 are Julian. */

export const MS_PER_DAY = 86_400_000;

export const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** 15 October 1582, counted like all days here from 1 January 1970. */
const FIRST_GREGORIAN_DAY = -141_427;

export interface DateParts {
  /** 0 is 1 BC. */
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly milli: number;
  /** 0 is Sunday. */
  readonly weekday: number;
  readonly dayOfYear: number;
}

const modulo = (a: number, b: number): number => ((a % b) + b) % b;

function dayNumber(year: number, month: number, day: number, julian: boolean): number {
  // Years are counted from March, which puts the leap day last.
  const months = year * 12 + month - 3;
  const years = Math.floor(months / 12);
  const days =
    365 * years + Math.floor(years / 4) + Math.floor((153 * modulo(months, 12) + 2) / 5) + day;
  return julian
    ? days - 719_471
    : days - Math.floor(years / 100) + Math.floor(years / 400) - 719_469;
}

/** A part that is out of its range carries over: month 13 is January of the next year. */
export function momentOf([
  year,
  month,
  day,
  hour = 0,
  minute = 0,
  second = 0,
  milli = 0,
]: readonly number[]): number {
  const julian = dayNumber(year, month, day, false) < FIRST_GREGORIAN_DAY;
  const time = ((hour * 60 + minute) * 60 + second) * 1000 + milli;
  return dayNumber(year, month, day, julian) * MS_PER_DAY + time;
}

export function partsOf(ms: number): DateParts {
  const days = Math.floor(ms / MS_PER_DAY);
  const julian = days < FIRST_GREGORIAN_DAY;
  const firstOf = (year: number, month: number): number => dayNumber(year, month, 1, julian);
  let year = 1972 + Math.floor(days / (julian ? 365.25 : 365.2425));
  while (firstOf(year, 1) > days) year--;
  let month = 12;
  while (firstOf(year, month) > days) month--;
  const time = modulo(ms, MS_PER_DAY);
  return {
    year,
    month,
    day: days - firstOf(year, month) + 1,
    hour: Math.floor(time / 3_600_000),
    minute: Math.floor(time / 60_000) % 60,
    second: Math.floor(time / 1000) % 60,
    milli: time % 1000,
    weekday: modulo(days + 4, 7),
    dayOfYear: days - firstOf(year, 1) + 1,
  };
}

export const daysInMonth = (year: number, month: number): number =>
  dayNumber(year, month + 1, 1, false) - dayNumber(year, month, 1, false);

export const yearOfEra = (year: number): number => (year > 0 ? year : 1 - year);

export const padded = (number: number, width = 2): string => String(number).padStart(width, '0');
