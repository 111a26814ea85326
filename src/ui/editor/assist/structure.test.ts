import { expect, test } from 'vitest';
import { after } from '../cursor.test-support';
import { barf, expandSelection, narrowerField, shrinkSelection, slurp } from './structure';

test.each([
  ['(a|) "b\\\\" c', '(a| "b\\\\") c'],
  ["[|] '(b)", "[|'(b)]"],
  ['((a|)) b', '((a|) b)'],
  ['(a|)b', '(a| b)'],
  ['(a|) ; c\n^:m b', '(a| ; c\n^:m b)'],
  ['(a|))', '(a|))'],
])('slurp makes %j into %j', (before, expected) => expect(after(before, [slurp])).toBe(expected));

test.each([
  ['(a| \\) @b)', '(a| \\)) @b'],
  ['(a b|)c', '(a|) b c'],
  ['#{|a}', '#{|} a'],
  ['(a |b', '(a |b'],
])('barf makes %j into %j', (before, expected) => expect(after(before, [barf])).toBe(expected));

test('the selection grows form by form, and shrinks the way it came', () => {
  const grown = (...commands) => after('(a [größ|e 2r101])', commands, narrowerField);
  expect(grown(expandSelection)).toBe('(a [|größe| 2r101])');
  expect(grown(expandSelection, expandSelection)).toBe('(a |[größe 2r101]|)');
  expect(grown(expandSelection, expandSelection, shrinkSelection)).toBe('(a [|größe| 2r101])');
});
