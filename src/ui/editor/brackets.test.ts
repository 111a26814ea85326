import { expect, test } from 'vitest';
import { typeBracket } from './brackets';
import { markedText, stateOf } from './cursor.test-support';

test.each([
  ['|', '(', '(|)'],
  ['(a |)', '"', '(a "|")'],
  ['|a b|', '[', '[|a b|]'],
  ['|inc', '(', '(|inc'],
  ['| a)', '(', '(| a)'],
  ['(a|)', ')', '(a)|'],
  ['((a|)', ')', '((a)|)'],
  ['"a|"', '"', '"a"|'],
  ['"a\\|"', '"', '"a\\"|"'],
  ['"a\\\\|"', '"', '"a\\\\"|'],
  ['"a\n\n| "', '(', '"a\n\n(| "'],
  ['(= c \\|)', '(', '(= c \\(|)'],
  ['(= c \\|)', ')', '(= c \\)|)'],
  ['; |', '(', '; (|'],
  ['|', "'", "'|"],
])('in %j, typing %s gives %j', (before, char, expected) => {
  const state = stateOf(before);
  expect(
    markedText(state.update(typeBracket(state, char) ?? state.replaceSelection(char)).state),
  ).toBe(expected);
});
