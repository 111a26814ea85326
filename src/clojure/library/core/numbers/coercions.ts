import { nilError, withField } from '../../../data/nil';
import { cast, illegalArgument } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { classOf } from '../../../host/class-of';
import {
  BigInteger,
  Double,
  fitsLong,
  Float,
  isNumber,
  JavaBigInteger,
  long,
  Ratio,
  SmallInteger,
  truncate,
  type Num,
} from '../../../numbers/boxed';
import {
  byteCast,
  charCast,
  floatCast,
  intCast,
  longCast,
  shortCast,
} from '../../../numbers/casts';
import { BigDecimal, powerOfTen } from '../../../numbers/decimal';
import { doubleText } from '../../../numbers/double-text';
import { doubleIn, integerIn, parseBigInteger, parseDecimal } from '../../../numbers/parse';
import { asNumber, fraction, toDecimal, toDouble } from '../../../numbers/tower';
import { native, PURE, PURE_INLINE, type Native } from '../../../runtime/native';

/** What `bigint` and `bigdec` take besides text. A double counts as the digits that it prints. */
function exact(x: Value, className: string): Num {
  if (x instanceof Double) return parseDecimal(doubleText(x.value));
  if (isNumber(x)) return x;
  throw x === null
    ? className === 'java.math.BigInteger'
      ? nilError('String.length()', 'val')
      : nilError('Object.getClass()', 'val')
    : illegalArgument(`No matching ctor found for class ${className}`);
}

function toInteger(x: Value): bigint {
  return typeof x === 'string' ? parseBigInteger(x) : truncate(exact(x, 'java.math.BigInteger'));
}

function rationalize(x: Value): Value {
  if (x === null) return null;
  const number = exact(asNumber(x), '');
  if (!(number instanceof BigDecimal)) return number;
  return number.scale < 0
    ? new BigInteger(number.truncate())
    : fraction(number.unscaled, powerOfTen(number.scale));
}

const asRatio = (x: Value): Ratio => cast(x, Ratio, 'clojure.lang.Ratio');

function coercion(name: string, doc: string, coerce: (x: Value) => Value): Native {
  return native(name, '[x]', doc, coerce, PURE_INLINE);
}

function parser(type: string, parse: (text: string) => Value): Native {
  const checked = (s: Value): Value => {
    if (typeof s === 'string') return parse(s);
    throw illegalArgument(`Expected string, got ${s === null ? 'nil' : classOf(s).name}`);
  };
  return native(`parse-${type}`, '[s]', `The ${type} that s spells, or nil.`, checked, PURE);
}

const FITS = 'rounded toward zero. Throws if it does not fit.';

export const COERCIONS = [
  coercion('long', `x as an integer of 64 bits, ${FITS}`, longCast),
  coercion('int', `x as an integer of 32 bits, ${FITS}`, (x) => SmallInteger.of(intCast(x))),
  coercion('short', `x as an integer of 16 bits, ${FITS}`, (x) =>
    SmallInteger.of(shortCast(x), 16),
  ),
  coercion('byte', `x as an integer of 8 bits, ${FITS}`, (x) => SmallInteger.of(byteCast(x), 8)),
  coercion('char', 'The character with code x.', charCast),
  coercion('double', 'x as a double.', (x) => new Double(toDouble(x))),
  coercion('float', 'x as a float. Throws if it is too large.', (x) => new Float(floatCast(x))),
  coercion('num', 'x itself, which must be a number or nil.', (x) =>
    x === null ? x : asNumber(x),
  ),
  native(
    'bigint',
    '[x]',
    'A number or its text as a BigInt, rounded toward zero.',
    (x) => new BigInteger(toInteger(x)),
    PURE,
  ),
  native(
    'biginteger',
    '[x]',
    'A number or its text as a java.math.BigInteger, rounded toward zero.',
    (x) => new JavaBigInteger(toInteger(x)),
    PURE,
  ),
  native(
    'bigdec',
    '[x]',
    'A number or its text as a BigDecimal.',
    (x) => (typeof x === 'string' ? parseDecimal(x) : toDecimal(exact(x, 'java.math.BigDecimal'))),
    PURE,
  ),
  native(
    'rationalize',
    '[num]',
    'The ratio or integer that equals the digits of num.',
    rationalize,
    PURE,
  ),
  native(
    'numerator',
    '[r]',
    'The top of a ratio.',
    (r) => new JavaBigInteger(asRatio(withField(r, 'numerator', 'r')).numerator),
    PURE,
  ),
  native(
    'denominator',
    '[r]',
    'The bottom of a ratio.',
    (r) => new JavaBigInteger(asRatio(withField(r, 'denominator', 'r')).denominator),
    PURE,
  ),
  parser('long', (text) => {
    const integer = integerIn(text);
    return integer !== null && fitsLong(integer) ? long(integer) : null;
  }),
  parser('double', (text) => {
    const value = doubleIn(text);
    return value === null ? null : new Double(value);
  }),
  parser('boolean', (text) => (text === 'true' ? true : text === 'false' ? false : null)),
];
