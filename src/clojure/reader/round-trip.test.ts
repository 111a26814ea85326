import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapOf } from '../data/array-map';
import { Char } from '../data/char';
import { JavaDate } from '../data/date';
import { equiv } from '../data/equality';
import { listOf } from '../data/list';
import { Keyword, Sym } from '../data/names';
import { setOf } from '../data/set';
import { Uuid } from '../data/uuid';
import type { Value } from '../data/value';
import { vectorOf } from '../data/vector';
import { BigInteger, Double, long } from '../numbers/boxed';
import { parseDecimal } from '../numbers/parse';
import { divide } from '../numbers/arithmetic';
import { printed } from '../print/printer';
import { detachedContext } from './context';
import { Reader, readString } from './reader';

const RUNS = { seed: 20_250_101, numRuns: 500 };

const int64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const name = fc
  .stringMatching(/^[a-z*!_?<>=$&][a-z0-9*+!_?<>=.'#-]{0,6}$/)
  .filter((text) => !['nil', 'true', 'false'].includes(text));
const namespace = fc.option(name);

const scalar = fc.oneof(
  fc.constantFrom<Value>(null, true, false),
  int64.map(long),
  fc.bigInt().map((integer) => new BigInteger(integer)),
  fc.double({ noNaN: true }).map((number) => new Double(number)),
  fc
    .tuple(fc.integer(), fc.integer({ min: -30, max: 30 }))
    .map(([a, b]) => parseDecimal(`${a}e${b}`)),
  fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([top, bottom]) => divide(top, bottom)),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'"\\\n\r\t\f\b u0;') }),
  fc.oneof(fc.nat(0x7f), fc.nat(0xd7ff)).map(Char.of),
  fc.tuple(namespace, name).map(([ns, text]) => new Sym(ns, text)),
  fc.tuple(namespace, name).map(([ns, text]) => Keyword.of(ns, text)),
  fc.tuple(int64, int64).map(([high, low]) => new Uuid(high, low)),
  // The years 1 to 9999.
  fc.integer({ min: -62_135_769_600_000, max: 253_402_300_799_999 }).map((ms) => new JavaDate(ms)),
);

const { value } = fc.letrec<{ value: Value }>((tie) => {
  const items = fc.array(tie('value'), { maxLength: 10 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      scalar,
      items.map(listOf),
      items.map(vectorOf),
      items.map(setOf),
      items.map((all) => mapOf(all.slice(all.length % 2))),
    ),
  };
});

test.each(['clojure', 'edn'] as const)(
  'what is printed reads back as %s, and is equal',
  (dialect) => {
    fc.assert(
      fc.property(value, (original) => {
        const text = printed(original);
        expect(equiv(readString(text, detachedContext(), { dialect }), original), text).toBe(true);
      }),
      RUNS,
    );
  },
);

test('the range of each form is exactly its text, whatever lies between the forms', () => {
  const gap = fc.constantFrom(' ', ',', '\n', '\r\n', ' ; note\n', ' #_(1 2) ');
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(
          gap,
          value.map((form) => printed(form)),
        ),
      ),
      (parts) => {
        const text = parts.flat().join('');
        const reader = new Reader(text, detachedContext());
        for (const [, written] of parts) {
          const { from, to, line } = reader.read()!.range;
          expect(text.slice(from, to)).toBe(written);
          expect(line).toBe(text.slice(0, from).split(/\r\n?|\n/).length);
        }
        expect(reader.read()).toBeNull();
      },
    ),
    { ...RUNS, numRuns: 100 },
  );
});
