import { expect, test } from 'vitest';
import { elided } from './elided';

test.each([
  ['{:id 2, :total 5}', 17, '{:id 2, :total 5}'],
  ['{:id 2, :total 5}', 14, '{:id 2, … 5}'],
  ['(10 20 30 40 50 …)', 12, '(10 20 30 …)'],
  ['[:a-very-long-keyword]', 9, '[:a-…ord]'],
  ['"😀😀😀😀😀😀😀😀"', 6, '"😀…😀😀"'],
])('%s in %i characters is %s', (text, limit, short) => {
  expect(elided(text, limit)).toBe(short);
});
