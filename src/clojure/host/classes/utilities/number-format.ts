/** DecimalFormat, without exponents, and the American formats of NumberFormat. */
import { textOf } from '../../../data/java/collection';
import { asString, illegalArgument, javaError, unsupported } from '../../../data/throwable';
import { isTruthy, Obj, type Value } from '../../../data/value';
import { Double, isInteger, isNumber, long, truncate } from '../../../numbers/boxed';
import { BigDecimal } from '../../../numbers/decimal';
import type { Rounding } from '../../../numbers/rounding';
import { toDouble } from '../../../numbers/tower';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { intArgument, members } from '../numbers/members';
import { roundingArgument } from '../numbers/rounding';

const SUBPATTERN = /^((?:'[^']*'|[^#0,.'])*)([#,]*[0,]*)(?:\.(0*)(#*))?((?:'[^']*'|[^#0,.'])*)$/;

function affix(written: string): string {
  return written.replace(/'([^']*)'|¤/g, (_, quoted?: string) =>
    quoted === '' ? "'" : (quoted ?? '$'),
  );
}

/** The double's own value, unlike the shortest decimal that stands for it, decides a tie. */
function exactly(value: number): BigDecimal {
  let [whole, scale] = [value, 0];
  for (; !Number.isInteger(whole); scale++) whole *= 2;
  return new BigDecimal(BigInt(whole) * 5n ** BigInt(scale), scale);
}

class DecimalFormat extends Obj {
  rounding: Rounding = 'HALF_EVEN';
  leastWhole: number;
  leastPlaces: number;
  mostPlaces: number;
  groups: boolean;
  private readonly groupSize: number;
  private readonly factor: number;
  private readonly affixes: [positive: string[], negative: string[]];

  constructor(pattern: string) {
    super();
    if (/[0#]E0/.test(pattern)) throw unsupported('Realized has no exponents in DecimalFormat');
    const [positive, negative] = pattern.split(';').map((part) => SUBPATTERN.exec(part));
    if (positive === null) throw illegalArgument(`Malformed pattern "${pattern}"`);
    const [, prefix, whole, zeros, optional = '', suffix] = positive;
    this.leastPlaces = zeros?.length ?? 0;
    this.mostPlaces = this.leastPlaces + optional.length;
    const onlyOptional = zeros === '' && whole.includes('#');
    this.leastWhole = whole.replace(/[#,]/g, '').length || Number(onlyOptional);
    this.groups = whole.includes(',');
    this.groupSize = this.groups ? whole.length - whole.lastIndexOf(',') - 1 : 0;
    this.factor = (prefix + suffix).replace(/'[^']*'/g, '').includes('%') ? 100 : 1;
    const negated = negative ? [negative[1], negative[5]] : [`-${prefix}`, suffix];
    this.affixes = [[prefix, suffix].map(affix), negated.map(affix)];
  }

  get javaClass(): JavaClass {
    return javaClass('java.text.DecimalFormat');
  }

  private scaled(number: Value): BigDecimal {
    const factor = new BigDecimal(BigInt(this.factor), 0);
    if (number instanceof BigDecimal) return number.multiply(factor);
    if (isInteger(number)) return new BigDecimal(truncate(number), 0).multiply(factor);
    const double = toDouble(number) * this.factor;
    const shortest = BigDecimal.ofDouble(double);
    return shortest.scale > this.mostPlaces ? exactly(double) : shortest;
  }

  private digits(number: Value): string {
    const rounded = this.scaled(number).setScale(this.mostPlaces, this.rounding);
    const [before, after = ''] = rounded.toPlainText().replace(/^-?0*/, '').split('.');
    const places = after.replace(/0+$/, '').padEnd(this.leastPlaces, '0');
    let whole = before.padStart(Math.max(this.leastWhole, Number(places === '')), '0');
    if (this.groups && this.groupSize > 0)
      whole = whole.replace(new RegExp(`\\B(?=(\\d{${this.groupSize}})+$)`, 'g'), ',');
    return places === '' ? whole : `${whole}.${places}`;
  }

  format(number: Value): string {
    if (!isNumber(number)) throw illegalArgument('Cannot format given Object as a Number');
    const size = toDouble(number);
    if (Number.isNaN(size)) return 'NaN';
    const [prefix, suffix] = this.affixes[Number(size < 0 || Object.is(size, -0))];
    const endless = number instanceof Double && !Number.isFinite(size * this.factor);
    return prefix + (endless ? '∞' : this.digits(number)) + suffix;
  }

  parse(text: string): Value {
    for (const sign of [-1, 1]) {
      const [prefix, suffix] = this.affixes[Number(sign < 0)];
      const digits = this.groups ? /^(\d[\d,]*\.?\d*|\.\d+)/ : /^(\d+\.?\d*|\.\d+)/;
      const found = text.startsWith(prefix) ? digits.exec(text.slice(prefix.length)) : null;
      if (found === null || !text.startsWith(suffix, prefix.length + found[0].length)) continue;
      const value = (sign * Number(found[0].replaceAll(',', ''))) / this.factor;
      return Number.isSafeInteger(value) ? long(BigInt(value)) : new Double(value);
    }
    throw javaError('java.text.ParseException', `Unparseable number: "${text}"`);
  }
}

const setter =
  (change: (self: DecimalFormat, value: Value) => unknown) =>
  (self: DecimalFormat, value: Value) => {
    change(self, value);
    return null;
  };

/** No double has digits further out. */
const MOST_DIGITS = 340;
const digitCount = (count: Value): number => Math.max(0, Math.min(MOST_DIGITS, intArgument(count)));

export const DECIMAL_FORMAT: ClassSpec = {
  construct: [
    (): Value => new DecimalFormat('#,##0.###'),
    (pattern: Value): Value => new DecimalFormat(asString(pattern)),
  ],
};

export const NUMBER_FORMAT: ClassSpec<DecimalFormat> = {
  statics: members(
    {
      getInstance: '#,##0.###',
      getNumberInstance: '#,##0.###',
      getIntegerInstance: '#,##0',
      getCurrencyInstance: '$#,##0.00',
      getPercentInstance: '#,##0%',
    },
    (pattern) => [
      (): Value => new DecimalFormat(pattern),
      (locale: Value): Value =>
        new DecimalFormat(textOf(locale) === 'en_GB' ? pattern.replace('$', '£') : pattern),
    ],
  ),
  methods: {
    format: (self, number) => self.format(number),
    parse: (self, text) => self.parse(asString(text)),
    setRoundingMode: setter((self, mode) => (self.rounding = roundingArgument(mode))),
    setGroupingUsed: setter((self, used) => (self.groups = isTruthy(used))),
    setMinimumIntegerDigits: setter((self, count) => (self.leastWhole = digitCount(count))),
    setMinimumFractionDigits: setter((self, count) => {
      self.leastPlaces = digitCount(count);
      self.mostPlaces = Math.max(self.mostPlaces, self.leastPlaces);
    }),
    setMaximumFractionDigits: setter((self, count) => {
      self.mostPlaces = digitCount(count);
      self.leastPlaces = Math.min(self.mostPlaces, self.leastPlaces);
    }),
  },
};
