/** The part of `java.time` that needs no zone but UTC. */
import { cast } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { boxInt } from '../../../numbers/boxed';
import { daysInMonth } from '../../../text/calendar';
import { classTable, ofLength, type ClassSpec } from '../../class-table';
import { intArgument, longArgument, members } from '../numbers/members';
import { currentTimeMillis } from '../system';
import { ALL_MONTHS, ALL_WEEKDAYS, Constant, MONTH, WEEKDAY } from './enums';
import { DATE_TIME_FORMATTER, formatLocal, parseIso, parseLocal } from './formatter';
import {
  byUnit,
  CHRONO_UNIT,
  DURATION,
  moved,
  PERIOD,
  periodBetween,
  TEMPORAL_METHODS,
} from './units';
import { asLocal, DATE, DATE_TIME, DAY, floorDiv, inRange, instantOf, Local } from './values';
import { nanosOf, SECOND, startOfDay, TIME, timeOfDay } from './values';

type Methods = NonNullable<ClassSpec<Local>['methods']>;

const UTC = new Constant('java.time.ZoneOffset', 0, 'Z');

/** `value`, given a zone, which can only be UTC. */
function inZone<T>(zone: Value, value: T): T {
  cast(zone, Constant, 'java.time.ZoneId');
  return value;
}

const monthArgument = (month: Value): number =>
  month instanceof Constant ? month.ordinal + 1 : intArgument(month);
const dateFrom = (year: Value, month: Value, day: Value): bigint =>
  startOfDay(intArgument(year), monthArgument(month), intArgument(day));
const timeFrom = ([hour, minute, second = 0, nano = 0]: Value[]): bigint =>
  timeOfDay(intArgument(hour), intArgument(minute), intArgument(second), intArgument(nano));

/** The overloads that take `leading` arguments and then a time of two to four parts. */
const withTimes = <First>(leading: number, make: (first: First, ...rest: Value[]) => Value) =>
  [2, 3, 4].map((parts) =>
    ofLength(leading + parts, (first: First, ...rest: Value[]) => make(first, ...rest)),
  );

const steps = (units: string): Methods => ({
  ...byUnit(
    'plus',
    units,
    (unit) => (self: Local, count: Value) => moved(self, longArgument(count), unit),
  ),
  ...byUnit(
    'minus',
    units,
    (unit) => (self: Local, count: Value) => moved(self, -longArgument(count), unit),
  ),
});

const OF_DATES: Methods = {
  ...steps('Days Weeks Months Years'),
  getYear: (self) => boxInt(self.year),
  getMonthValue: (self) => boxInt(self.month),
  getMonth: (self) => ALL_MONTHS[self.month - 1],
  getDayOfMonth: (self) => boxInt(self.day),
  getDayOfWeek: (self) => ALL_WEEKDAYS[self.weekday - 1],
  getDayOfYear: (self) => boxInt(Number((self.nanos - startOfDay(self.year, 1, 1)) / DAY) + 1),
  withYear: (self, year) => self.onDate(intArgument(year), self.month),
  withMonth: (self, month) =>
    self.onDate(self.year, inRange('MonthOfYear', intArgument(month), 1, 12)),
  withDayOfMonth: (self, day) =>
    new Local(self.type, dateFrom(self.year, self.month, day) + self.time),
  isEqual: (self, other) => self.compareTo(other) === 0,
};

const CLOCK = { Hour: 0, Minute: 1, Second: 2, Nano: 3 };

const OF_TIMES: Methods = {
  ...steps('Nanos Seconds Minutes Hours'),
  ...byUnit(
    'get',
    Object.keys(CLOCK).join(' '),
    (part) => (self: Local) => boxInt(self.clock[CLOCK[part as 'Hour']]),
  ),
  ...members(
    { withHour: 0, withMinute: 1, withSecond: 2, withNano: 3 },
    (index) => (self: Local, value: Value) => {
      const clock = self.clock.map((part, i) => (i === index ? value : part));
      return new Local(self.type, self.nanos - self.time + timeFrom(clock));
    },
  ),
};

function local(
  type: typeof DATE | typeof TIME | typeof DATE_TIME,
  statics: ClassSpec['statics'],
  methods: Methods,
): ClassSpec<Local> {
  const now = (): Value => new Local(type, BigInt(currentTimeMillis()) * 1_000_000n);
  return {
    statics: {
      now: [now, (zone: Value): Value => inZone(zone, now())],
      parse: [
        (text: Value): Value => parseIso(type, text),
        (text: Value, formatter: Value): Value => parseLocal(type, text, formatter),
      ],
      ofInstant: (instant, zone) => inZone(zone, new Local(type, nanosOf(instant))),
      ...statics,
    },
    methods: {
      ...TEMPORAL_METHODS,
      format: formatLocal,
      isBefore: (self, other) => self.compareTo(other) < 0,
      isAfter: (self, other) => self.compareTo(other) > 0,
      ...methods,
    },
  };
}

const isLeap = (year: number): boolean => daysInMonth(year, 2) === 29;
const combined = (date: Value, time: Value): Value =>
  new Local(DATE_TIME, asLocal(date, DATE).nanos + asLocal(time, TIME).nanos);

export default classTable({
  [DATE]: local(
    DATE,
    {
      of: (year, month, day) => new Local(DATE, dateFrom(year, month, day)),
      ofEpochDay: (days) => new Local(DATE, longArgument(days) * DAY),
    },
    {
      ...OF_DATES,
      until: [periodBetween, TEMPORAL_METHODS.until],
      isLeapYear: (self) => isLeap(self.year),
      lengthOfMonth: (self) => boxInt(daysInMonth(self.year, self.month)),
      lengthOfYear: (self) => boxInt(isLeap(self.year) ? 366 : 365),
      toEpochDay: (self) => Number(self.nanos / DAY),
      atStartOfDay: (self) => new Local(DATE_TIME, self.nanos),
      atTime: [
        combined,
        ...withTimes<Local>(
          1,
          (self, ...time) => new Local(DATE_TIME, self.nanos + timeFrom(time)),
        ),
      ],
    },
  ),
  [TIME]: {
    ...local(
      TIME,
      { of: withTimes<Value>(0, (...time) => new Local(TIME, timeFrom(time))) },
      { ...OF_TIMES, toSecondOfDay: (self) => boxInt(Number(self.nanos / SECOND)) },
    ),
    fields: { MIDNIGHT: () => new Local(TIME, 0n), NOON: () => new Local(TIME, DAY / 2n) },
  },
  [DATE_TIME]: local(
    DATE_TIME,
    {
      of: [
        combined,
        ...withTimes<Value>(
          3,
          (year, month, day, ...time) =>
            new Local(DATE_TIME, dateFrom(year, month, day) + timeFrom(time)),
        ),
      ],
    },
    {
      ...OF_DATES,
      ...OF_TIMES,
      toLocalDate: (self) => new Local(DATE, self.nanos),
      toLocalTime: (self) => new Local(TIME, self.nanos),
      toInstant: (self, zone) => inZone(zone, instantOf(self.nanos)),
      toEpochSecond: (self, zone) => inZone(zone, Number(floorDiv(self.nanos, SECOND))),
    },
  ),
  'java.time.temporal.Temporal': { methods: TEMPORAL_METHODS },
  'java.time.Year': { statics: { isLeap: (year) => isLeap(intArgument(year)) } },
  'java.time.ZoneOffset': { fields: { UTC: () => UTC } },
  'java.time.ZoneId': { statics: { systemDefault: () => UTC } },
  'java.time.Month': MONTH,
  'java.time.DayOfWeek': WEEKDAY,
  'java.time.Duration': DURATION,
  'java.time.Period': PERIOD,
  'java.time.temporal.ChronoUnit': CHRONO_UNIT,
  'java.time.format.DateTimeFormatter': DATE_TIME_FORMATTER,
});
