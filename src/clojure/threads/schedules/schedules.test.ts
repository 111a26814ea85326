import { describe, expect, test } from 'vitest';
import { scheduleOfPicks } from '../../../trace/schedule';
import { runCode } from '../../run-code.test-support';

const LETTERS = `(run! deref (mapv #(future (dotimes [_ 3] (print %))) "ab"))`;
const seeds = (count) => Array.from({ length: count }, (_, n) => `r-${n + 1}`);

describe('a random schedule', () => {
  test('gives the same run every time, traced or not, and other seeds give others', async () => {
    const outputs = new Set();
    for (const schedule of seeds(10)) {
      const { output } = await runCode(LETTERS, { schedule });
      expect((await runCode(LETTERS, { schedule, trace: true })).output).toBe(output);
      outputs.add(output);
    }
    expect(outputs.size).toBeGreaterThan(4);
  });

  test.each(seeds(3))('%s keeps the speed-up of busy futures', async (schedule) => {
    const code = (count) =>
      `(let [t (System/nanoTime)]
         (run! deref (mapv (fn [_] (future (dotimes [_ 200000]))) (range ${count})))
         (print (- (System/nanoTime) t)))`;
    const [one, four] = await Promise.all([1, 4].map((n) => runCode(code(n), { schedule })));
    expect(four.output / one.output).toBeLessThan(1.2);
  });

  test.each(['r-1', 'p'])('%s lets others run during a busy-wait', async (schedule) => {
    const code = `(def ok (atom false)) (future (Thread/sleep 20) (reset! ok true))
      (while (not @ok)) (print (deref (future (while (not (Thread/interrupted)))) 5 :late))
      (System/exit 0)`;
    expect((await runCode(code, { schedule })).output).toBe(':late');
  });
});

test('a list of picks that does not fit is followed as far as it does, and says so', async () => {
  const { entries, outcome, output } = await runCode(LETTERS, { schedule: 'p-az' });
  expect([outcome.status, output.length]).toEqual(['finished', 6]);
  expect(entries.at(-1)).toMatchObject({ stream: 'err', text: expect.stringMatching(/not fit/) });
});

test('by hand, a swap! can be made to try again', async () => {
  const code = `(def n (atom 0))\n(run! deref [(future (swap! n inc)) (future (swap! n inc))])\n(print @n)`;
  const asked = [];
  let run = await runCode(code, { byHand: true, trace: true });
  for (const label of ['future 1', 'future 2', 'future 2']) {
    const { picks, options } = run.outcome;
    const option = options.find((one) => one.label === label);
    asked.push(`${option.action} on line ${option.range.line}`);
    const schedule = scheduleOfPicks([...picks, option.thread]);
    run = await runCode(code, { byHand: true, schedule, trace: true });
  }
  expect(asked).toEqual(['read n on line 2', 'read n on line 2', 'try to set n on line 2']);
  expect(run.output).toBe('2');
  const replay = await runCode(code, { schedule: run.session.schedule, trace: true });
  expect(replay.trace.events).toEqual(run.trace.events);
  expect(run.trace.events.filter(({ op }) => op === 'retry')).toHaveLength(1);
});
