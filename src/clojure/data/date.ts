import { javaClass, type JavaClass } from '../host/java-class';
import { daysInMonth, momentOf, partsOf, yearOfEra } from '../text/calendar';
import { layOutDate } from '../text/format/dates';
import { javaHashCode } from './equality';
import { cast, runtimeError } from './throwable';
import { Obj, type Value } from './value';

/** `java.util.Date`, written `#inst "..."`. */
export class JavaDate extends Obj {
  /** `time` is a long: milliseconds since 1970 began. */
  constructor(public time: number | bigint) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.Date');
  }

  override equiv(other: Value): boolean {
    return other instanceof JavaDate && other.time === this.time;
  }

  override hashCode(): number {
    return javaHashCode(this.time);
  }

  override compareTo(other: Value): number {
    const { time } = asDate(other);
    return this.time < time ? -1 : this.time > time ? 1 : 0;
  }

  override toText(): string {
    const ms = Number(this.time);
    return layOutDate('%a %b %d %H:%M:%S %Z ', ms) + yearOfEra(partsOf(ms).year);
  }

  override printTo(printer: { write(text: string): void }): void {
    printer.write(layOutDate('#inst "%Y-%m-%dT%H:%M:%S.%L-00:00"', Number(this.time)));
  }
}

/** `java.time.Instant`, to the millisecond. */
export class Instant extends Obj {
  constructor(readonly time: number) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.time.Instant');
  }

  override equiv(other: Value): boolean {
    return other instanceof Instant && other.time === this.time;
  }

  override hashCode(): number {
    const seconds = Math.floor(this.time / 1000);
    return (javaHashCode(seconds) + Math.imul(51, (this.time - seconds * 1000) * 1e6)) | 0;
  }

  override compareTo(other: Value): number {
    return Math.sign(this.time - asInstant(other).time);
  }

  override toText(): string {
    return new Date(this.time).toISOString().replace('.000', '');
  }
}

export const asInstant = (value: Value): Instant => cast(value, Instant, 'java.time.Instant');
export const asDate = (value: Value): JavaDate => cast(value, JavaDate, 'java.util.Date');

const TIMESTAMP =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?)?)?)?(?:Z|([-+])(\d\d):(\d\d))?$/;

/** Reads an RFC 3339 timestamp, of which all but the year may be left out. */
export function parseTimestamp(text: string): JavaDate {
  const found = TIMESTAMP.exec(text);
  if (found === null) throw runtimeError(`Unrecognized date/time syntax: ${text}`);
  const part = (group: number, otherwise = 0): number => Number(found[group] ?? otherwise);
  const [year, month, day] = [part(1), part(2, 1), part(3, 1)];
  const [hour, minute, second, offsetHours, offsetMinutes] = [4, 5, 6, 9, 10].map((i) => part(i));
  const rules: [holds: boolean, reported: string][] = [
    [month >= 1 && month <= 12, '1 months 12'],
    [
      day >= 1 && day <= daysInMonth(year, month),
      '1 days (days-in-month months (leap-year? years))',
    ],
    [hour <= 23, '0 hours 23'],
    [minute <= 59, '0 minutes 59'],
    [second <= (minute === 59 ? 60 : 59), '0 seconds (if (= minutes 59) 60 59)'],
    [offsetHours <= 23, '0 offset-hours 23'],
    [offsetMinutes <= 59, '0 offset-minutes 59'],
  ];
  const broken = rules.find(([holds]) => !holds);
  if (broken !== undefined) throw runtimeError(`failed: (<= ${broken[1]})`);
  const milli = Number((found[7] ?? '').padEnd(3, '0').slice(0, 3));
  const offset = (found[8] === '-' ? -1 : 1) * (offsetHours * 60 + offsetMinutes);
  return new JavaDate(momentOf([year, month, day, hour, minute - offset, second, milli]));
}
