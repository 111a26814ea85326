/** Moving by amounts of time and measuring them: ChronoUnit, Duration and Period. */
import { Instant } from '../../../data/date';
import { arithmeticError, cast, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { boxInt, magnitude } from '../../../numbers/boxed';
import { checkedLong } from '../../../numbers/tower';
import type { ClassSpec } from '../../class-table';
import { intArgument, longArgument, members } from '../numbers/members';
import { Constant, constantsOf, enumeration } from './enums';
import { asDuration, asLocal, DATE, DAY, Duration, floorDiv, floorMod } from './values';
import { instantOf, Local, nanosOf, Period, SECOND, TIME } from './values';

export const NANOS_IN: Readonly<Record<string, bigint>> = {
  Nanos: 1n,
  Micros: 1000n,
  Millis: 1_000_000n,
  Seconds: SECOND,
  Minutes: 60n * SECOND,
  Hours: 3600n * SECOND,
  Days: DAY,
  Weeks: 7n * DAY,
};
const MONTHS_IN: Readonly<Record<string, number>> = { Months: 1, Years: 12, Decades: 120 };
const UNIT = 'java.time.temporal.ChronoUnit';

export type Temporal = Local | Instant;

const unitOf = (unit: Value): string =>
  cast(unit, Constant, 'java.time.temporal.TemporalUnit').text;
const asTemporal = (value: Value): Temporal =>
  value instanceof Instant ? value : cast(value, Local, 'java.time.temporal.Temporal');
const like = (model: Temporal, nanos: bigint): Temporal =>
  model instanceof Local ? new Local(model.type, nanos) : instantOf(nanos);

/** The nanoseconds in `unit`, or null for one that is counted in months. `self` must have it. */
function sizeOf(unit: string, self: Temporal | Duration): bigint | null {
  const size = NANOS_IN[unit] ?? null;
  const ofDates = size === null || size >= DAY;
  const supported =
    self instanceof Local ? self.type !== (ofDates ? TIME : DATE) : size !== null && size <= DAY;
  if (supported && (size !== null || unit in MONTHS_IN)) return size;
  throw javaError(
    'java.time.temporal.UnsupportedTemporalTypeException',
    `Unsupported unit: ${unit}`,
  );
}

export function moved(self: Temporal, count: bigint, unit: string): Temporal {
  const size = sizeOf(unit, self);
  if (size === null) return (self as Local).plusMonths(Number(count) * MONTHS_IN[unit]);
  return like(self, nanosOf(self) + count * size);
}

function between(start: Temporal, end: Temporal, unit: string): bigint {
  const size = sizeOf(unit, start);
  const last = like(start, nanosOf(end));
  if (size !== null) return (nanosOf(last) - nanosOf(start)) / size;
  return BigInt((start as Local).monthsUntil(last as Local)) / BigInt(MONTHS_IN[unit]);
}

function movedBy(self: Temporal, amount: Value, sign: bigint): Temporal {
  if (!(amount instanceof Period)) {
    sizeOf('Seconds', self);
    return moved(self, sign * asDuration(amount).nanos, 'Nanos');
  }
  const months = BigInt(amount.years * 12 + amount.months);
  const start = months === 0n ? self : moved(self, sign * months, 'Months');
  return moved(start, sign * BigInt(amount.days), 'Days');
}

const moving = (sign: bigint) => [
  (self: Temporal, amount: Value) => movedBy(self, amount, sign),
  (self: Temporal, count: Value, unit: Value) =>
    moved(self, sign * longArgument(count), unitOf(unit)),
];

export const TEMPORAL_METHODS = {
  plus: moving(1n),
  minus: moving(-1n),
  until: (self: Temporal, end: Value, unit: Value): Value =>
    checkedLong(between(self, asTemporal(end), unitOf(unit))),
  truncatedTo(self: Temporal, unit: Value): Value {
    const size = sizeOf(unitOf(unit), new Duration(0n))!;
    return like(self, floorDiv(nanosOf(self), size) * size);
  },
};

const units = enumeration(UNIT, constantsOf(UNIT, Object.keys({ ...NANOS_IN, ...MONTHS_IN })));

export const CHRONO_UNIT: ClassSpec<Constant> = {
  ...units,
  methods: {
    name: (self) => self.name,
    between: (self, start, end) => TEMPORAL_METHODS.until(asTemporal(start), end, self),
  },
};

/** A member for each of `names`, which are units, called `prefix` and the unit. */
export function byUnit<Made>(
  prefix: string,
  names: string,
  make: (unit: string) => Made,
): Record<string, Made> {
  return Object.fromEntries(names.split(' ').map((unit) => [prefix + unit, make(unit)]));
}

const OF_DURATIONS = 'Nanos Millis Seconds Minutes Hours Days';
const lasting = (count: Value, unit: string): Duration =>
  new Duration(longArgument(count) * sizeOf(unit, new Duration(0n))!);
const sum = (self: Duration, other: Value, sign: bigint): Duration =>
  new Duration(self.nanos + sign * asDuration(other).nanos);

export const DURATION: ClassSpec<Duration> = {
  fields: { ZERO: () => new Duration(0n) },
  statics: {
    ...byUnit('of', OF_DURATIONS, (unit) => (count: Value) => lasting(count, unit)),
    of: (count, unit) => lasting(count, unitOf(unit)),
    between(start, end) {
      sizeOf('Seconds', asTemporal(start));
      return new Duration(between(asTemporal(start), asTemporal(end), 'Nanos'));
    },
  },
  methods: {
    ...byUnit(
      'to',
      OF_DURATIONS,
      (unit) => (self: Duration) => checkedLong(self.nanos / NANOS_IN[unit]),
    ),
    ...byUnit(
      'plus',
      OF_DURATIONS,
      (unit) => (self: Duration, count: Value) => sum(self, lasting(count, unit), 1n),
    ),
    ...byUnit(
      'minus',
      OF_DURATIONS,
      (unit) => (self: Duration, count: Value) => sum(self, lasting(count, unit), -1n),
    ),
    ...members(
      { toHoursPart: 24n, toMinutesPart: 60n, toSecondsPart: 60n, toMillisPart: 1000n },
      (limit, name) => (self: Duration) =>
        boxInt(Number((self.nanos / NANOS_IN[name.slice(2, -4)]) % limit)),
    ),
    getSeconds: (self) => checkedLong(floorDiv(self.nanos, SECOND)),
    getNano: (self) => boxInt(Number(floorMod(self.nanos, SECOND))),
    plus: (self, other) => sum(self, other, 1n),
    minus: (self, other) => sum(self, other, -1n),
    multipliedBy: (self, factor) => new Duration(self.nanos * longArgument(factor)),
    dividedBy(self, divisor) {
      const by = divisor instanceof Duration ? divisor.nanos : longArgument(divisor);
      if (by === 0n) throw arithmeticError('Cannot divide by zero');
      return divisor instanceof Duration
        ? checkedLong(self.nanos / by)
        : new Duration(self.nanos / by);
    },
    negated: (self) => new Duration(-self.nanos),
    abs: (self) => new Duration(magnitude(self.nanos)),
    isZero: (self) => self.nanos === 0n,
    isNegative: (self) => self.nanos < 0n,
  },
};

export function periodBetween(from: Value, to: Value): Period {
  const [start, end] = [asLocal(from, DATE), asLocal(to, DATE)];
  const months = start.monthsUntil(end);
  const forward = end.nanos > start.nanos && end.day < start.day;
  const lastDay = end.onDate(end.year, end.month, 31).day;
  const backward = end.nanos < start.nanos && end.day > start.day;
  const days = forward
    ? Number((end.nanos - start.plusMonths(months).nanos) / DAY)
    : end.day - start.day - (backward ? lastDay : 0);
  return new Period(Math.trunc(months / 12) + 0, (months % 12) + 0, days);
}

export const PERIOD: ClassSpec<Period> = {
  fields: { ZERO: () => new Period(0, 0, 0) },
  statics: {
    of: (years, months, days) =>
      new Period(intArgument(years), intArgument(months), intArgument(days)),
    ofYears: (count) => new Period(intArgument(count), 0, 0),
    ofMonths: (count) => new Period(0, intArgument(count), 0),
    ofWeeks: (count) => new Period(0, 0, 7 * intArgument(count)),
    ofDays: (count) => new Period(0, 0, intArgument(count)),
    between: periodBetween,
  },
  methods: {
    getYears: (self) => boxInt(self.years),
    getMonths: (self) => boxInt(self.months),
    getDays: (self) => boxInt(self.days),
    toTotalMonths: (self) => self.years * 12 + self.months,
  },
};
