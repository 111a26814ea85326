import { asString, numberFormatError } from '../../data/throwable';
import type { Value } from '../../data/value';
import { less, maximum, minimum, negate } from '../../numbers/arithmetic';
import { Double, fitsLong, long } from '../../numbers/boxed';
import { toDouble } from '../../numbers/tower';
import type { ClassSpec } from '../class-table';

const onDouble =
  (compute: (x: number) => number) =>
  (x: Value): Value =>
    new Double(compute(toDouble(x)));

const MATH: ClassSpec = {
  fields: { PI: () => new Double(Math.PI), E: () => new Double(Math.E) },
  statics: {
    abs: (x) => (less(x, 0) ? negate(x) : x),
    max: maximum,
    min: minimum,
    sqrt: onDouble(Math.sqrt),
    floor: onDouble(Math.floor),
    ceil: onDouble(Math.ceil),
    log: onDouble(Math.log),
    pow: (x, y) => new Double(toDouble(x) ** toDouble(y)),
    round: (x) => long(new Double(Math.round(toDouble(x))).truncate()),
  },
};

const LONG: ClassSpec = {
  fields: { MAX_VALUE: () => 2n ** 63n - 1n, MIN_VALUE: () => -(2n ** 63n) },
  statics: {
    parseLong(value) {
      const text = asString(value);
      if (/^[+-]?\d+$/.test(text) && fitsLong(BigInt(text))) return long(BigInt(text));
      throw numberFormatError(`For input string: "${text}"`);
    },
  },
};

export const NUMBER_CLASSES = { 'java.lang.Math': MATH, 'java.lang.Long': LONG };
