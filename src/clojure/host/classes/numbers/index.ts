import { compareNumbers } from '../../../numbers/arithmetic';
import {
  Double,
  Float,
  JavaBigInteger,
  SmallInteger,
  type Num,
  type Ratio,
} from '../../../numbers/boxed';
import { intValue, longValue } from '../../../numbers/casts';
import { BigDecimal } from '../../../numbers/decimal';
import { UNLIMITED, type MathContext } from '../../../numbers/rounding';
import { toDouble } from '../../../numbers/tower';
import type { ClassSpec } from '../../class-table';
import { BIG_DECIMAL } from './big-decimal';
import { BIG_INTEGER_CLASSES } from './big-integer';
import { BOOLEAN } from './boolean';
import { FLOATING_CLASSES } from './floats';
import { INTEGER_CLASSES } from './integers';
import { MATH } from './math';
import { RANDOM_CLASSES } from './random';
import { contextArgument, ROUNDING_CLASSES } from './rounding';

const NUMBER = {
  methods: {
    byteValue: (self) => SmallInteger.of(intValue(self, 8), 8),
    shortValue: (self) => SmallInteger.of(intValue(self, 16), 16),
    intValue: (self) => SmallInteger.of(intValue(self)),
    longValue,
    floatValue: (self) => new Float(Math.fround(toDouble(self))),
    doubleValue: (self) => new Double(toDouble(self)),
  },
} satisfies ClassSpec<Num>;

function decimalValue({ numerator, denominator }: Ratio, context: MathContext): BigDecimal {
  return new BigDecimal(numerator, 0).divide(new BigDecimal(denominator, 0), context);
}

const RATIO = {
  instanceFields: {
    numerator: (self) => new JavaBigInteger(self.numerator),
    denominator: (self) => new JavaBigInteger(self.denominator),
  },
  methods: {
    compareTo: compareNumbers,
    bigIntegerValue: (self) => new JavaBigInteger(self.truncate()),
    decimalValue: [
      (self) => decimalValue(self, UNLIMITED),
      (self, context) => decimalValue(self, contextArgument(context)),
    ],
  },
} satisfies ClassSpec<Ratio>;

export const NUMBER_CLASSES: Readonly<Record<string, ClassSpec>> = {
  ...BIG_INTEGER_CLASSES,
  ...FLOATING_CLASSES,
  ...INTEGER_CLASSES,
  ...RANDOM_CLASSES,
  ...ROUNDING_CLASSES,
  'clojure.lang.Ratio': RATIO,
  'java.lang.Boolean': BOOLEAN,
  'java.lang.Math': MATH,
  'java.lang.Number': NUMBER,
  'java.lang.StrictMath': MATH,
  'java.math.BigDecimal': BIG_DECIMAL,
};
