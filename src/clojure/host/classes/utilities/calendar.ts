/** A lenient GregorianCalendar in UTC, with the fields of a date and a time of day. */
import { asDate, JavaDate } from '../../../data/date';
import { javaHashCode } from '../../../data/equality';
import { cast, unsupported } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { boxInt } from '../../../numbers/boxed';
import {
  daysInMonth,
  momentOf,
  MONTHS,
  partsOf,
  WEEKDAYS,
  yearOfEra,
  type DateParts,
} from '../../../text/calendar';
import { classTable, ofLength } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { intArgument, longArgument, members } from '../numbers/members';
import { currentTimeMillis } from '../system';

/** Java's number for a field, which of a calendar's parts it moves and by how much, and its value. */
type Field = readonly [
  number: number,
  part: number,
  step: number,
  read: (date: DateParts) => number,
];

const DAY_OF_MONTH: Field = [5, 2, 1, (date) => date.day];
const FIELDS: Readonly<Record<string, Field>> = {
  YEAR: [1, 0, 1, (date) => yearOfEra(date.year)],
  MONTH: [2, 1, 1, (date) => date.month - 1],
  DATE: DAY_OF_MONTH,
  DAY_OF_MONTH,
  DAY_OF_YEAR: [6, 2, 1, (date) => date.dayOfYear],
  DAY_OF_WEEK: [7, 2, 1, (date) => date.weekday + 1],
  AM_PM: [9, 3, 12, (date) => Math.floor(date.hour / 12)],
  HOUR: [10, 3, 1, (date) => date.hour % 12],
  HOUR_OF_DAY: [11, 3, 1, (date) => date.hour],
  MINUTE: [12, 4, 1, (date) => date.minute],
  SECOND: [13, 5, 1, (date) => date.second],
  MILLISECOND: [14, 6, 1, (date) => date.milli],
};
/** By part: the field that sets it outright. */
const PLAIN_FIELDS = [1, 2, 5, 11, 12, 13, 14];

function fieldNumbered(number: Value): Field {
  const found = Object.values(FIELDS).find(([each]) => each === intArgument(number));
  if (found !== undefined) return found;
  throw unsupported(`Realized does not have the Calendar field ${intArgument(number)}`);
}

class Calendar extends Obj {
  /** From the year to the millisecond, months from 0. They may be out of range until one is read. */
  parts: number[] = [];

  constructor(ms: number) {
    super();
    this.moveTo(ms);
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.GregorianCalendar');
  }

  moveTo(ms: number): null {
    if (!Number.isSafeInteger(ms)) throw unsupported('Realized has no Calendar so far from 1970');
    const { year, month, day, hour, minute, second, milli } = partsOf(ms);
    this.parts = [year, month - 1, day, hour, minute, second, milli];
    return null;
  }

  settle(): number {
    const ms = momentOf(this.parts.map((part, i) => (i === 1 ? part + 1 : part)));
    this.moveTo(ms);
    return ms;
  }

  get([, , , read]: Field): number {
    return read(partsOf(this.settle()));
  }

  set(field: Field, value: number): null {
    const [number, part, step] = field;
    if (PLAIN_FIELDS.includes(number)) this.parts[part] = value;
    else {
      const change = (value - this.get(field)) * step;
      this.parts[part] += change;
    }
    return null;
  }

  /** Adding months or years cuts the day down to fit. */
  add([, part, step]: Field, amount: number): null {
    this.settle();
    const { parts } = this;
    parts[part] += amount * step;
    if (part < 2) parts[2] = Math.min(parts[2], daysInMonth(parts[0], parts[1] + 1));
    return this.moveTo(this.settle());
  }

  override equiv(other: Value): boolean {
    return other instanceof Calendar && other.settle() === this.settle();
  }

  override hashCode(): number {
    return javaHashCode(this.settle());
  }

  override compareTo(other: Value): number {
    return Math.sign(this.settle() - cast(other, Calendar, 'java.util.Calendar').settle());
  }
}

function setParts(self: Calendar, ...parts: Value[]): null {
  self.parts.splice(0, parts.length, ...parts.map(intArgument));
  return null;
}

function fromParts(...parts: Value[]): Value {
  const made = new Calendar(0);
  return setParts(made, ...parts) ?? made;
}

const PART_COUNTS = [3, 5, 6];
const now = (): Value => new Calendar(currentTimeMillis());
const numbered = (names: string[], from: number) =>
  Object.fromEntries(names.map((name, i) => [name.toUpperCase(), [from + i]]));
const fields = members<readonly [number, ...unknown[]] | number[], () => Value>(
  { ...FIELDS, ...numbered(MONTHS, 0), ...numbered(WEEKDAYS, 1) },
  ([number]) =>
    () =>
      boxInt(number),
);

export const CALENDAR_CLASSES = classTable({
  'java.util.GregorianCalendar': {
    construct: [
      now,
      ...PART_COUNTS.map((count) => ofLength(count, (...parts: Value[]) => fromParts(...parts))),
    ],
    fields,
    methods: { isLeapYear: (_self, year) => daysInMonth(intArgument(year), 2) === 29 },
  },
  'java.util.Calendar': {
    fields,
    statics: { getInstance: now },
    methods: {
      get: (self: Calendar, field) => boxInt(self.get(fieldNumbered(field))),
      set: [
        (self: Calendar, field: Value, value: Value) =>
          self.set(fieldNumbered(field), intArgument(value)),
        ...PART_COUNTS.map((count) =>
          ofLength(count + 1, (self: Calendar, ...parts: Value[]) => setParts(self, ...parts)),
        ),
      ],
      add: (self: Calendar, field, amount) => self.add(fieldNumbered(field), intArgument(amount)),
      getActualMaximum(self: Calendar, field) {
        if (fieldNumbered(field) !== DAY_OF_MONTH)
          throw unsupported('Realized has getActualMaximum only for DAY_OF_MONTH');
        const { year, month } = partsOf(self.settle());
        return boxInt(daysInMonth(year, month));
      },
      getTime: (self: Calendar) => new JavaDate(self.settle()),
      setTime: (self: Calendar, date) => self.moveTo(Number(asDate(date).time)),
      getTimeInMillis: (self: Calendar) => self.settle(),
      setTimeInMillis: (self: Calendar, ms) => self.moveTo(Number(longArgument(ms))),
      before: (self: Calendar, other) => other instanceof Calendar && self.compareTo(other) < 0,
      after: (self: Calendar, other) => other instanceof Calendar && self.compareTo(other) > 0,
      clone: (self: Calendar) => new Calendar(self.settle()),
    },
  },
});
