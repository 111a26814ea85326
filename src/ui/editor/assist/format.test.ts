import fc from 'fast-check';
import { expect, test } from 'vitest';
import { after } from '../cursor.test-support';
import { placedTokens } from '../tokens';
import { format } from './format';

test.each([
  [
    '  (defn f [x]  \n(let [a 1\nb 2]\n(+ a\n|b)\n)\n)',
    '(defn f [x]\n  (let [a 1\n        b 2]\n    (+ a\n       |b)))',
  ],
  ['( f "a  \n      b"\n|c )', '(f "a  \n      b"\n   |c)'],
  [
    '(do\n;; why\na ; this\n     ; and that\n)|',
    '(do\n  ;; why\n  a ; this\n     ; and that\n  )|',
  ],
  ['{:a   1,\n:b|b  \\ }', '{:a   1,\n :b|b  \\ }'],
])('formats %j', (before, expected) => expect(after(before, [format])).toBe(expected));

test('formatting any text keeps every token, and formatting again changes nothing', () => {
  const pieces = fc.constantFrom(...'"\\#;()[]  \n\n\t,a\'^\u00a0', 'let', 'do');
  const tokens = (text) => placedTokens(text.replace('|', '')).map((token) => token.text);
  const property = fc.property(fc.string({ unit: pieces, maxLength: 30, size: 'max' }), (code) => {
    const once = after(`|${code}`, [format]);
    expect(tokens(once)).toEqual(tokens(code));
    expect(once.replace(/[ \t\n|]/g, '')).toBe(code.replace(/[ \t\n]/g, ''));
    expect(after(once, [format])).toBe(once);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
