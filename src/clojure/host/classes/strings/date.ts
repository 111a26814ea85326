import { asDate, JavaDate } from '../../../data/date';
import type { Value } from '../../../data/value';
import { toIndex, toLong } from '../../../numbers/arithmetic';
import { isFixedInteger } from '../../../numbers/boxed';
import { momentOf, partsOf, yearOfEra, type DateParts } from '../../../text/calendar';
import type { ClassSpec } from '../../class-table';
import { currentTimeMillis } from '../system';
import { noConstructor } from './arguments';

/** Java counts years from 1900, and months from 0. */
function fromParts(...parts: Value[]): JavaDate {
  const [year, month, ...rest] = parts.map(toIndex);
  return new JavaDate(momentOf([year + 1900, month + 1, ...rest]));
}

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
  methods: {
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

export const DATE_CLASSES: Record<string, ClassSpec> = { 'java.util.Date': DATE };
