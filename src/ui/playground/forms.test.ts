import { expect, test } from 'vitest';
import { cutsIn, openBrackets } from './forms';

test.each([
  ['(let [a 1', 2],
  ['(str "(" \\( ) ; (', 0],
  ['(str "a\\\\")', 0],
  ['(str "a\\")', null],
  [') (', 0],
])('%s leaves %s brackets open', (code, open) => {
  expect(openBrackets(code)).toBe(open);
});

test.each([
  ['[(0 ...) "(...)" (...)]', true, [4, 18]],
  ['(a ...)', false, []],
  ['[#{1} # #\'a "# "]', false, [6]],
  ['["a (...) b ...', true, [12]],
])('the cuts in %s', (text, cut, cuts) => {
  expect(cutsIn(text, cut)).toEqual(cuts);
});
