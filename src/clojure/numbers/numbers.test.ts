import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equiv, hash } from '../data/equality';
import { add, multiply, quotient, remainder, subtract } from './arithmetic';
import { BigInteger, fitsLong, JavaBigInteger, long, SmallInteger } from './boxed';
import { BigDecimal } from './decimal';
import { doubleText, floatText } from './double-text';
import { parseDecimal } from './parse';
import { UNLIMITED } from './rounding';
import { Overflow } from './tower';

const holds = (property: fc.IProperty<unknown>) => fc.assert(property, { seed: 1, numRuns: 1000 });

/** Of every length, so that many lie near 2^53, where a long changes its representation. */
const longs = fc
  .tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(0n, 63n))
  .map(([bits, shift]) => bits >> shift);
const decimals = fc
  .tuple(longs, fc.integer({ min: -30, max: 30 }))
  .map(([unscaled, scale]) => new BigDecimal(unscaled, scale));

test('arithmetic on longs is exact, and gives each result its one representation', () => {
  const expected = (exact: bigint) => (fitsLong(exact) ? long(exact) : new BigInteger(exact));
  holds(
    fc.property(longs, longs, (a, b) => {
      expect(add(long(a), long(b), Overflow.promotes)).toEqual(expected(a + b));
      expect(subtract(long(a), long(b), Overflow.promotes)).toEqual(expected(a - b));
      expect(multiply(long(a), long(b), Overflow.promotes)).toEqual(expected(a * b));
      if (b === 0n) return;
      expect(quotient(long(a), long(b))).toBe(long(BigInt.asIntN(64, a / b)));
      expect(remainder(long(a), long(b))).toBe(long(a % b));
    }),
  );
});

test('an integer is equal and hashes the same in every class', () => {
  holds(
    fc.property(fc.integer(), (n) => {
      const forms = [
        n,
        SmallInteger.of(n),
        new BigInteger(BigInt(n)),
        new JavaBigInteger(BigInt(n)),
      ];
      for (const a of forms) {
        expect(hash(a)).toBe(hash(n));
        for (const b of forms) expect(equiv(a, b)).toBe(true);
      }
    }),
  );
});

test('doubles and floats read back as they were printed', () => {
  holds(fc.property(fc.double(), (x) => Object.is(Number(doubleText(x)), x)));
  holds(fc.property(fc.float(), (x) => Object.is(Math.fround(Number(floatText(x))), x)));
});

test('a decimal reads back with its scale', () => {
  holds(fc.property(decimals, (x) => parseDecimal(x.toText()).equals(x)));
});

test('dividing a product of decimals by one factor gives the other, with the same hash', () => {
  holds(
    fc.property(decimals, decimals, (a, b) => {
      fc.pre(b.unscaled !== 0n);
      const back = a.multiply(b).divide(b.setScale(b.scale + 3), UNLIMITED);
      return back.equiv(a) && back.hasheq() === a.hasheq();
    }),
  );
});
