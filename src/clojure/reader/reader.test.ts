import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Throwable } from '../data/throwable';
import { printed } from '../print/printer';
import { detachedContext } from './context';
import { MAX_NESTING, Reader, readString, type ReaderOptions } from './reader';

/** Reads all of `text`, and gives the exception that stopped it, if any. */
function failure(text: string, options: ReaderOptions = {}) {
  const reader = new Reader(text, detachedContext(), { ranges: new WeakMap(), ...options });
  try {
    while (reader.read() !== null);
    return null;
  } catch (thrown) {
    if (thrown instanceof Throwable) return thrown;
    throw thrown;
  }
}

test.each([
  ['(+ 1\n   08)', '08'],
  ['(a [b)', ')'],
  ['(ok) (never closed', '(never closed'],
  ['[{:a 1 :b} 2]', '{:a 1 :b}'],
  ['(str "a\\q")', '"a\\q'],
  ['(re-find #"(" s)', '#"("'],
  ['[#inst "soon"]', '#inst "soon"'],
  ['#(map #(inc %) %)', '#'],
])('the error in %j is placed at %j', (text, culprit) => {
  const { from, to } = failure(text)!.stack[0].range;
  expect(text.slice(from, to)).toBe(culprit);
});

test('with no program running, unknown tags are kept and #= runs nothing', () => {
  expect(printed(readString('[#my/tag 1 #=(+ 1 2)]', detachedContext()))).toBe(
    '[#my/tag 1 (+ 1 2)]',
  );
});

test('endless nesting is refused', () => {
  for (const opener of ['(', "'", '#_', '^', '#a '])
    expect(failure(opener.repeat(50_000))?.message).toContain(`more than ${MAX_NESTING} deep`);
  expect(failure(`${'`'.repeat(40)}a`)?.message).toContain('syntax-quoted form has more than');
});

test('any text gives forms, or an exception that lies inside the text', () => {
  const pieces = [
    ...'()[]{}"\\#\'`~@^%&:;/.,_=?!<+-019aeuoNMrx \n\r\0é',
    ...'#( #{ #" #? #?( #?@( #: #:: ## :clj nil #inst #uuid "2020" \\u 1e9 0x 1/0 __proto__ 😀'.split(
      ' ',
    ),
  ];
  const options = fc.record({
    lines: fc.boolean(),
    conditionals: fc.constantFrom(true, false, 'preserve' as const),
    dialect: fc.constantFrom('clojure' as const, 'edn' as const),
  });
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 }),
      options,
      (text, chosen) => {
        const error = failure(text, chosen);
        if (error === null) return true;
        const { from, to } = error.stack[0].range;
        return error.phase === 'read' && error.message !== null && from < to && to <= text.length;
      },
    ),
    { seed: 7, numRuns: 20_000 },
  );
});
