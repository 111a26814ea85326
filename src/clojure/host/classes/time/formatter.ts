/** Dates and times as text: DateTimeFormatter, with the letters that SimpleDateFormat has here. */
import { asString, cast, javaError, Throwable } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { momentOf, partsOf } from '../../../text/calendar';
import {
  formatWith,
  parseDatePattern,
  parseWith,
  type DatePattern,
} from '../../../text/date-pattern';
import { asText } from '../../../text/strings';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { DATE, DATE_TIME, Local, startOfDay, TIME, timeOfDay } from './values';

const FORMATTER = 'java.time.format.DateTimeFormatter';

class Formatter extends Obj {
  readonly pattern: DatePattern;

  constructor(source: string) {
    super();
    this.pattern = parseDatePattern(
      source.replace(/'[^']*'|u/g, (text) => (text === 'u' ? 'y' : text)),
    );
  }

  get javaClass(): JavaClass {
    return javaClass(FORMATTER);
  }
}

/** By letter: the field that it shows, and the class that lacks that field. */
const FIELDS: Readonly<Record<string, [field: string, lacking: string]>> = {
  y: ['YearOfEra', TIME],
  M: ['MonthOfYear', TIME],
  d: ['DayOfMonth', TIME],
  E: ['DayOfWeek', TIME],
  H: ['HourOfDay', DATE],
  h: ['ClockHourOfAmPm', DATE],
  a: ['AmPmOfDay', DATE],
  m: ['MinuteOfHour', DATE],
  s: ['SecondOfMinute', DATE],
  S: ['NanoOfSecond', DATE],
};

export function formatLocal(self: Local, formatter: Value): string {
  const { pattern } = cast(formatter, Formatter, FORMATTER);
  for (const piece of pattern) {
    if (typeof piece === 'string') continue;
    const [field, lacking] = FIELDS[piece.letter] ?? ['OffsetSeconds', self.type];
    if (lacking === self.type)
      throw javaError(
        'java.time.temporal.UnsupportedTemporalTypeException',
        `Unsupported field: ${field}`,
      );
  }
  const [hour, minute, second, nano] = self.clock;
  const milli = Math.floor(nano / 1e6);
  return formatWith(
    pattern,
    momentOf([self.year, self.month, self.day, hour, minute, second, milli]),
  );
}

const parseError = (text: string, detail: string, cause: Throwable | null = null): Throwable =>
  javaError(
    'java.time.format.DateTimeParseException',
    `Text '${text}' could not be parsed${detail}`,
    cause,
  );

const ISO_DATE = [/\d{4}/y, /-/y, /\d\d/y, /-/y, /\d\d/y];
const ISO_TIME = [/\d\d/y, /:/y, /\d\d/y, /(:\d\d(\.\d{1,9})?)?/y];
const ISO = { [DATE]: ISO_DATE, [TIME]: ISO_TIME, [DATE_TIME]: [...ISO_DATE, /T/iy, ...ISO_TIME] };

export function parseIso(type: keyof typeof ISO, value: Value): Local {
  const text = asText(value);
  let index = 0;
  for (const piece of ISO[type]) {
    piece.lastIndex = index;
    if (!piece.test(text)) throw parseError(text, ` at index ${index}`);
    index = piece.lastIndex;
  }
  if (index < text.length) throw parseError(text, `, unparsed text found at index ${index}`);
  const parts = text
    .replace(/(?<=\.)\d+/, (digits) => digits.padEnd(9, '0'))
    .split(/\D/)
    .map(Number);
  const [year, month, day] = type === TIME ? [1970, 1, 1] : parts.splice(0, 3);
  const [hour = 0, minute = 0, second, nano] = parts;
  try {
    return new Local(type, startOfDay(year, month, day) + timeOfDay(hour, minute, second, nano));
  } catch (thrown) {
    throw thrown instanceof Throwable ? parseError(text, `: ${thrown.message}`, thrown) : thrown;
  }
}

/** Two-digit years are those from 2000 on. */
const PIVOT_YEAR = 2080;

/** It is strict in that the date must be written as the pattern would write it. */
export function parseLocal(type: string, value: Value, formatter: Value): Local {
  const text = asText(value);
  const { pattern } = cast(formatter, Formatter, FORMATTER);
  let ms: number;
  try {
    ms = parseWith(pattern, text, PIVOT_YEAR);
  } catch (thrown) {
    throw thrown instanceof Throwable ? parseError(text, ' at index 0') : thrown;
  }
  const bare = (written: string): string => written.replace(/(?<!\d)0+(?=\d)/g, '');
  if (bare(formatWith(pattern, ms)) !== bare(text)) throw parseError(text, ' at index 0');
  const { year, month, day, hour, minute, second, milli } = partsOf(ms);
  return new Local(
    type,
    startOfDay(year, month, day) + timeOfDay(hour, minute, second, milli * 1e6),
  );
}

const fixed = (source: string) => (): Value => new Formatter(source);

export const DATE_TIME_FORMATTER: ClassSpec<Formatter> = {
  fields: {
    ISO_DATE: fixed('yyyy-MM-dd'),
    ISO_LOCAL_DATE: fixed('yyyy-MM-dd'),
    BASIC_ISO_DATE: fixed('yyyyMMdd'),
  },
  statics: {
    ofPattern: [
      (source: Value): Value => new Formatter(asString(source)),
      (source: Value, _locale: Value): Value => new Formatter(asString(source)),
    ],
  },
  methods: {
    format: (self, value) =>
      formatLocal(cast(value, Local, 'java.time.temporal.TemporalAccessor'), self),
  },
};
