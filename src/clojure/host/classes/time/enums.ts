/** Months, days of the week and units of time. */
import { arrayOf } from '../../../data/array';
import { asString, cast, illegalArgument } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { boxInt } from '../../../numbers/boxed';
import { MONTHS, WEEKDAYS } from '../../../text/calendar';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { constants, intArgument } from '../numbers/members';
import { timeError } from './values';

export class Constant extends Obj {
  readonly name: string;

  constructor(
    private readonly type: string,
    readonly ordinal: number,
    readonly text: string,
  ) {
    super();
    this.name = text.toUpperCase();
  }

  get javaClass(): JavaClass {
    return javaClass(this.type);
  }

  override compareTo(other: Value): number {
    return this.ordinal - cast(other, Constant, this.type).ordinal;
  }

  override toText(): string {
    return this.text;
  }
}

export const constantsOf = (type: string, texts: readonly string[]): Constant[] =>
  texts.map((text, ordinal) => new Constant(type, ordinal, text));

export function enumeration(type: string, all: Constant[]): ClassSpec<Constant> {
  return {
    fields: constants(Object.fromEntries(all.map((each) => [each.name, each]))),
    statics: {
      values: () => arrayOf(type, [...all]),
      valueOf(name: Value): Value {
        const found = all.find((each) => each.name === asString(name));
        if (found === undefined)
          throw illegalArgument(`No enum constant ${type}.${asString(name)}`);
        return found;
      },
    },
    methods: { name: (self: Constant) => self.name, ordinal: (self: Constant) => self.ordinal },
  };
}

/** Constants that are numbered from 1 and go round. */
function cycle(type: string, field: string, names: string[]): [Constant[], ClassSpec<Constant>] {
  const all = constantsOf(
    type,
    names.map((name) => name.toUpperCase()),
  );
  const { fields, statics, methods } = enumeration(type, all);
  const moved = (sign: number) => (self: Constant, count: Value) =>
    all.at((self.ordinal + sign * intArgument(count)) % all.length)!;
  function of(number: Value): Value {
    const found = all[intArgument(number) - 1];
    if (found === undefined) throw timeError(`Invalid value for ${field}: ${intArgument(number)}`);
    return found;
  }
  const getValue = (self: Constant): Value => boxInt(self.ordinal + 1);
  return [
    all,
    {
      fields,
      statics: { ...statics, of },
      methods: { ...methods, getValue, plus: moved(1), minus: moved(-1) },
    },
  ];
}

export const [ALL_MONTHS, MONTH] = cycle('java.time.Month', 'MonthOfYear', MONTHS);
export const [ALL_WEEKDAYS, WEEKDAY] = cycle('java.time.DayOfWeek', 'DayOfWeek', [
  ...WEEKDAYS.slice(1),
  WEEKDAYS[0],
]);
