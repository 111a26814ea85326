import { expect, test } from 'vitest';
import { runCode } from '../../../run-code.test-support';

// The recordings come from Clojure 1.11, which has none of these.
test.each([
  ['(partitionv 2 (range 5))', '([0 1] [2 3])'],
  ['(partitionv 2 3 (range 8))', '([0 1] [3 4] [6 7])'],
  ['(partitionv 3 3 [:a] (range 4))', '([0 1 2] [3 :a])'],
  ['(partitionv 2 nil)', '()'],
  ['(take 2 (partitionv 2 (range)))', '([0 1] [2 3])'],
  ['(partitionv-all 2 (range 5))', '([0 1] [2 3] [4])'],
  ['(partitionv-all 2 1 "ab")', '([\\a \\b] [\\b])'],
  ['(into [] (partitionv-all 2) (range 3))', '[[0 1] [2]]'],
  ['(splitv-at 2 (range 5))', '[[0 1] (2 3 4)]'],
  ['(splitv-at 1 nil)', '[[] ()]'],
])('%s is %s', async (code, printed) => {
  expect((await runCode(code, { mode: 'repl' })).values).toEqual([printed]);
});
