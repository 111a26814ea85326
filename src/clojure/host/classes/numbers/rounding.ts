/** `RoundingMode` and `MathContext`. */
import { arrayOf } from '../../../data/array';
import { cast, illegalArgument, nullPointer } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { isFixedInteger } from '../../../numbers/boxed';
import { MathContext, ROUNDINGS, UNLIMITED, type Rounding } from '../../../numbers/rounding';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { constants, intArgument, noConstructor, noOverload } from './members';

const MODE = 'java.math.RoundingMode';
const CONTEXT = 'java.math.MathContext';

class RoundingMode extends Obj {
  constructor(
    readonly name: Rounding,
    readonly ordinal: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(MODE);
  }

  override compareTo(other: Value): number {
    return this.ordinal - cast(other, RoundingMode, MODE).ordinal;
  }

  override toText(): string {
    return this.name;
  }
}

const MODES = ROUNDINGS.map((name, ordinal) => new RoundingMode(name, ordinal));

function modeNamed(name: string): RoundingMode {
  const mode = MODES.find((mode) => mode.name === name);
  if (mode === undefined) throw illegalArgument(`No enum constant ${MODE}.${name}`);
  return mode;
}

function modeNumbered(ordinal: Value, complaint: string): RoundingMode {
  const mode = MODES[intArgument(ordinal)];
  if (mode === undefined) throw illegalArgument(complaint);
  return mode;
}

/** A RoundingMode, or one of BigDecimal's older `ROUND_` numbers. */
export function roundingArgument(value: Value): Rounding {
  return (
    isFixedInteger(value)
      ? modeNumbered(value, 'Invalid rounding mode')
      : cast(value, RoundingMode, MODE)
  ).name;
}

export const contextArgument = (value: Value): MathContext => cast(value, MathContext, CONTEXT);

function context(precision: Value, rounding: Rounding): MathContext {
  if (intArgument(precision) < 0) throw illegalArgument('Digits < 0');
  return new MathContext(intArgument(precision), rounding);
}

const ROUNDING_MODE = {
  fields: constants(Object.fromEntries(MODES.map((mode) => [mode.name, mode]))),
  statics: {
    values: () => arrayOf(MODE, [...MODES]),
    valueOf(key: Value) {
      if (typeof key === 'string') return modeNamed(key);
      if (!isFixedInteger(key)) throw noOverload('valueOf', 1);
      return modeNumbered(key, 'argument out of range');
    },
  },
  methods: { name: (self) => self.name, ordinal: (self) => self.ordinal },
} satisfies ClassSpec<RoundingMode>;

const MATH_CONTEXT = {
  construct: [
    (source) => {
      if (isFixedInteger(source)) return context(source, 'HALF_UP');
      if (typeof source !== 'string') throw noConstructor(CONTEXT);
      const [, digits, name] = /^precision=(-?\d{1,9}) roundingMode=(\w+)$/.exec(source) ?? [];
      const rounding = ROUNDINGS.find((rounding) => rounding === name);
      if (rounding === undefined) throw illegalArgument('bad string format');
      return context(Number(digits) + 0, rounding);
    },
    (precision, mode) => {
      if (mode === null) throw nullPointer('null RoundingMode');
      return context(precision, cast(mode, RoundingMode, MODE).name);
    },
  ],
  fields: constants({
    UNLIMITED,
    DECIMAL32: new MathContext(7, 'HALF_EVEN'),
    DECIMAL64: new MathContext(16, 'HALF_EVEN'),
    DECIMAL128: new MathContext(34, 'HALF_EVEN'),
  }),
  methods: {
    getPrecision: (self) => self.precision,
    getRoundingMode: (self) => modeNamed(self.rounding),
  },
} satisfies ClassSpec<MathContext>;

export const ROUNDING_CLASSES = { [MODE]: ROUNDING_MODE, [CONTEXT]: MATH_CONTEXT };
