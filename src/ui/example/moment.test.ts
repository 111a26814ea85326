import { expect, test } from 'vitest';
import { runCode } from '../../clojure/run-code.test-support';
import { momentOf } from './moment';

test('the last step of a truncated trace shows what was printed after the recording stopped', async () => {
  const run = await runCode('(dorun (map inc (range 60000))) (print "after")', { trace: true });
  const at = (step) => momentOf({ ...run, step }, true).entries.map(({ text }) => text);
  expect(run.trace.truncated).toBe(true);
  expect(at(run.trace.events.length - 2)).toEqual([]);
  expect(at(run.trace.events.length - 1)).toEqual(['after']);
});
