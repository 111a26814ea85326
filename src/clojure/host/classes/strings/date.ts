import { asDate, asInstant, Instant, JavaDate } from '../../../data/date';
import { asString, illegalArgument, javaError } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { toIndex, toLong } from '../../../numbers/arithmetic';
import { isFixedInteger, isNumber } from '../../../numbers/boxed';
import { daysInMonth, momentOf, partsOf, yearOfEra, type DateParts } from '../../../text/calendar';
import {
  formatWith,
  parseDatePattern,
  parseWith,
  type DatePattern,
} from '../../../text/date-pattern';
import { javaClass, type JavaClass } from '../../java-class';
import { classTable, type ClassSpec } from '../../class-table';
import { currentTimeMillis } from '../system';
import { noConstructor } from '../numbers/members';

/** Java counts years from 1900, and months from 0. */
function fromParts(...parts: Value[]): JavaDate {
  const [year, month, ...rest] = parts.map(toIndex);
  return new JavaDate(momentOf([year + 1900, month + 1, ...rest]));
}

/** As far from 1970 as a JavaScript date can be, which is some 270,000 years. */
const FURTHEST_MS = 8.64e15;

function instantAt(ms: number): Instant {
  if (Math.abs(ms) <= FURTHEST_MS) return new Instant(ms);
  throw javaError('java.time.DateTimeException', 'Instant exceeds minimum or maximum instant');
}

function parseInstant(text: string): Instant {
  const wellFormed = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[-+]\d\d:\d\d)$/.test(text);
  const [year, month, day] = text.split(/\D/).map(Number);
  const ms = wellFormed && day <= daysInMonth(year, month) ? Date.parse(text) : NaN;
  if (!Number.isNaN(ms)) return new Instant(ms);
  throw javaError(
    'java.time.format.DateTimeParseException',
    `Text '${text}' could not be parsed at index 0`,
  );
}

const moved = (unit: number) => (self: Instant, amount: Value) =>
  instantAt(self.time + unit * Number(toLong(amount)));

const INSTANT: ClassSpec<Instant> = {
  fields: { EPOCH: () => new Instant(0) },
  statics: {
    now: () => new Instant(currentTimeMillis()),
    ofEpochMilli: (ms) => moved(1)(new Instant(0), ms),
    ofEpochSecond: (seconds) => moved(1000)(new Instant(0), seconds),
    parse: (text) => parseInstant(asString(text, 'java.lang.CharSequence')),
  },
  methods: {
    toEpochMilli: (self) => self.time,
    getEpochSecond: (self) => Math.floor(self.time / 1000),
    plusMillis: moved(1),
    plusSeconds: moved(1000),
    minusMillis: moved(-1),
    minusSeconds: moved(-1000),
    isBefore: (self, other) => self.compareTo(other) < 0,
    isAfter: (self, other) => self.compareTo(other) > 0,
    compareTo: (self, other) => self.compareTo(other),
  },
};

class DateFormat extends Obj {
  readonly pattern: DatePattern;

  constructor(readonly source: string) {
    super();
    this.pattern = parseDatePattern(source);
  }

  get javaClass(): JavaClass {
    return javaClass('java.text.SimpleDateFormat');
  }
}

const DATE_FORMAT: ClassSpec<DateFormat> = {
  construct: [
    (source) => new DateFormat(asString(source)),
    (source, _locale) => new DateFormat(asString(source)),
  ],
  methods: {
    toPattern: (self) => self.source,
    format(self, date) {
      if (!(date instanceof JavaDate) && !isNumber(date))
        throw illegalArgument('Cannot format given Object as a Date');
      return formatWith(self.pattern, Number(date instanceof JavaDate ? date.time : toLong(date)));
    },
    parse: (self, text) =>
      new JavaDate(parseWith(self.pattern, asString(text), partsOf(currentTimeMillis()).year)),
  },
};

const getter = (part: (date: DateParts) => number) => (self: JavaDate) =>
  part(partsOf(Number(self.time)));

const DATE: ClassSpec<JavaDate> = {
  construct: [
    () => new JavaDate(currentTimeMillis()),
    (ms) => {
      if (!isFixedInteger(ms)) throw noConstructor('java.util.Date');
      return new JavaDate(toLong(ms));
    },
    (year, month, day) => fromParts(year, month, day),
    (year, month, day, hour, minute) => fromParts(year, month, day, hour, minute),
    (year, month, day, hour, minute, second) => fromParts(year, month, day, hour, minute, second),
  ],
  statics: { from: (instant) => new JavaDate(asInstant(instant).time) },
  methods: {
    toInstant: (self) => instantAt(Number(self.time)),
    getTime: (self) => self.time,
    setTime(self, ms) {
      self.time = toLong(ms);
      return null;
    },
    before: (self, other) => self.time < asDate(other).time,
    after: (self, other) => self.time > asDate(other).time,
    compareTo: (self, other) => self.compareTo(other),
    clone: (self) => new JavaDate(self.time),
    getYear: getter((date) => yearOfEra(date.year) - 1900),
    getMonth: getter((date) => date.month - 1),
    getDate: getter((date) => date.day),
    getDay: getter((date) => date.weekday),
    getHours: getter((date) => date.hour),
    getMinutes: getter((date) => date.minute),
    getSeconds: getter((date) => date.second),
    getTimezoneOffset: (_self) => 0,
  },
};

export const DATE_CLASSES = classTable({
  'java.util.Date': DATE,
  'java.time.Instant': INSTANT,
  'java.text.SimpleDateFormat': DATE_FORMAT,
});
