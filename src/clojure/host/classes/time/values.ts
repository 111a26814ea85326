/** The values of `java.time`, in the ISO calendar. */
import { Instant } from '../../../data/date';
import { javaHashCode } from '../../../data/equality';
import { cast, castError, javaError, type Throwable } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { long, magnitude } from '../../../numbers/boxed';
import { daysInMonth, MONTHS, MS_PER_DAY, padded } from '../../../text/calendar';
import { javaClass, type JavaClass } from '../../java-class';

export const SECOND = 1_000_000_000n;
export const DAY = 86_400n * SECOND;
export const DATE = 'java.time.LocalDate';
export const TIME = 'java.time.LocalTime';
export const DATE_TIME = 'java.time.LocalDateTime';

export const floorMod = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;
export const floorDiv = (a: bigint, b: bigint): bigint => (a - floorMod(a, b)) / b;

export const timeError = (message: string): Throwable =>
  javaError('java.time.DateTimeException', message);

/** As far as a JavaScript date reaches. */
const LAST_YEAR = 270_000;

export function inRange(
  field: string,
  value: number,
  least: number,
  most: number | string,
): number {
  if (value >= least && value <= Number(String(most).split('/').at(-1))) return value;
  throw timeError(`Invalid value for ${field} (valid values ${least} - ${most}): ${value}`);
}

/** The nanoseconds from the start of 1970 to that of a day. */
export function startOfDay(year: number, month: number, day: number): bigint {
  inRange('Year', year, -LAST_YEAR, LAST_YEAR);
  inRange('MonthOfYear', month, 1, 12);
  if (inRange('DayOfMonth', day, 1, '28/31') > daysInMonth(year, month)) {
    throw timeError(
      day === 29
        ? `Invalid date 'February 29' as '${year}' is not a leap year`
        : `Invalid date '${MONTHS[month - 1].toUpperCase()} ${day}'`,
    );
  }
  return BigInt(new Date(0).setUTCFullYear(year, month - 1, day) / MS_PER_DAY) * DAY;
}

export function timeOfDay(hour: number, minute: number, second = 0, nano = 0): bigint {
  const minutes = inRange('HourOfDay', hour, 0, 23) * 60 + inRange('MinuteOfHour', minute, 0, 59);
  const seconds = minutes * 60 + inRange('SecondOfMinute', second, 0, 59);
  return BigInt(seconds) * SECOND + BigInt(inRange('NanoOfSecond', nano, 0, 999_999_999));
}

/** A LocalDate, a LocalTime or a LocalDateTime. The part that it lacks is zero. */
export class Local extends Obj {
  /** From the start of 1970. */
  readonly nanos: bigint;
  private readonly date: Date;

  constructor(
    readonly type: string,
    nanos: bigint,
  ) {
    super();
    const time = floorMod(nanos, DAY);
    this.nanos = type === DATE ? nanos - time : type === TIME ? time : nanos;
    this.date = new Date(Number(floorDiv(this.nanos, SECOND)) * 1000);
    if (Number.isNaN(this.year))
      throw timeError(`Realized has no dates past the year ${LAST_YEAR}`);
  }

  get javaClass(): JavaClass {
    return javaClass(this.type);
  }

  get year(): number {
    return this.date.getUTCFullYear();
  }

  get month(): number {
    return this.date.getUTCMonth() + 1;
  }

  get day(): number {
    return this.date.getUTCDate();
  }

  /** 1 is Monday. */
  get weekday(): number {
    return this.date.getUTCDay() || 7;
  }

  get time(): bigint {
    return floorMod(this.nanos, DAY);
  }

  get clock(): [hour: number, minute: number, second: number, nano: number] {
    const { date } = this;
    const nano = Number(this.time % SECOND);
    return [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds(), nano];
  }

  /** The same time of day on another date, whose day is cut down to fit its month. */
  onDate(year: number, month: number, day = this.day): Local {
    const start = startOfDay(year, month, Math.min(day, daysInMonth(year, month)));
    return new Local(this.type, start + this.time);
  }

  plusMonths(count: number): Local {
    const months = this.year * 12 + this.month - 1 + count;
    return this.onDate(Math.floor(months / 12), (((months % 12) + 12) % 12) + 1);
  }

  /** Whole months, rounded toward zero. */
  monthsUntil(end: Local): number {
    const months = (end.year - this.year) * 12 + end.month - this.month;
    const within = ({ day, time }: Local): bigint => BigInt(day) * DAY + time;
    if (months > 0 && within(end) < within(this)) return months - 1;
    return months < 0 && within(end) > within(this) ? months + 1 : months;
  }

  override equiv(other: Value): boolean {
    return other instanceof Local && other.type === this.type && other.nanos === this.nanos;
  }

  override hashCode(): number {
    const { year, month, day } = this;
    const ofDate = this.type === TIME ? 0 : (year & ~0x7ff) ^ ((year << 11) + (month << 6) + day);
    return ofDate ^ javaHashCode(long(this.time));
  }

  /** Of dates, it gives the difference in the first part that differs. */
  override compareTo(value: Value): number {
    const other = asLocal(value, this.type);
    const dates = this.year - other.year || this.month - other.month || this.day - other.day;
    return dates || Math.sign(Number(this.time - other.time));
  }

  override toText(): string {
    const { year, month, day, type } = this;
    const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
    const date = `${sign}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
    const [hour, minute, second, nano] = this.clock;
    const fraction = nano === 0 ? '' : `.${padded(nano, 9).replace(/(000)+$/, '')}`;
    const seconds = second + nano === 0 ? '' : `:${padded(second)}${fraction}`;
    const time = `${padded(hour)}:${padded(minute)}${seconds}`;
    return type === DATE ? date : type === TIME ? time : `${date}T${time}`;
  }
}

export function asLocal(value: Value, type: string): Local {
  if (value instanceof Local && value.type === type) return value;
  throw castError(value, type);
}

export const nanosOf = (value: Value): bigint =>
  value instanceof Instant
    ? BigInt(value.time) * 1_000_000n
    : cast(value, Local, 'java.time.temporal.Temporal').nanos;

export const instantOf = (nanos: bigint): Instant =>
  new Instant(Number(floorDiv(nanos, 1_000_000n)));

const part = (amount: number | bigint, letter: string): string =>
  Number(amount) === 0 ? '' : `${amount}${letter}`;

export class Duration extends Obj {
  constructor(readonly nanos: bigint) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.time.Duration');
  }

  override equiv(other: Value): boolean {
    return other instanceof Duration && other.nanos === this.nanos;
  }

  override hashCode(): number {
    const seconds = javaHashCode(long(floorDiv(this.nanos, SECOND)));
    return (seconds + Math.imul(51, Number(floorMod(this.nanos, SECOND)))) | 0;
  }

  override compareTo(other: Value): number {
    return Math.sign(Number(this.nanos - asDuration(other).nanos));
  }

  override toText(): string {
    const minutes = this.nanos / (60n * SECOND);
    const rest = this.nanos % (60n * SECOND);
    const fraction = `.${padded(Number(magnitude(rest) % SECOND), 9)}`.replace(/\.?0*$/, '');
    const seconds = `${rest < 0n ? '-' : ''}${magnitude(rest) / SECOND}${fraction}S`;
    const ending = rest === 0n && minutes !== 0n ? '' : seconds;
    return `PT${part(minutes / 60n, 'H')}${part(minutes % 60n, 'M')}${ending}`;
  }
}

export const asDuration = (value: Value): Duration => cast(value, Duration, 'java.time.Duration');

export class Period extends Obj {
  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.time.Period');
  }

  override equiv(other: Value): boolean {
    return other instanceof Period && other.toText() === this.toText();
  }

  override hashCode(): number {
    const rotated = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));
    return (this.years + rotated(this.months, 8) + rotated(this.days, 16)) | 0;
  }

  override toText(): string {
    return `P${part(this.years, 'Y') + part(this.months, 'M') + part(this.days, 'D') || '0D'}`;
  }
}
