import { describe, expect, test } from 'vitest';
import { runCode } from '../../run-code.test-support';

const setup = `(require '[clojure.core.async :as a :refer [chan go go-loop <! >! <!! >!! close!]])`;

describe('the end of a run', () => {
  test('parked go blocks neither keep it alive nor count as a deadlock', async () => {
    const code = `(go (<! (chan))) (go-loop [] (<! (a/timeout 100)) (recur)) (println :end)`;
    expect(await runCode(code, { setup })).toMatchObject({
      output: ':end\n',
      outcome: { status: 'finished' },
    });
  });

  test('at the REPL, a go block has time to finish after the last form', async () => {
    const code = `(go (<! (a/timeout 500)) (println :late))`;
    expect((await runCode(code, { setup, mode: 'repl' })).output).toBe(':late\n');
  });
});

test.each([
  ['(<!! (chan))', 'a value from channel 1', 'puts on channel 1 or closes it'],
  ['(>!! (chan) 1)', 'a taker on channel 1', 'takes from channel 1, which has no buffer'],
  ['(doto (chan 1) (>!! 1) (>!! 2))', 'room in channel 1', 'whose buffer is full'],
  ['(<!! (a/into [] (chan)))', 'the result of into 1', 'puts on channel 1 or closes it'],
  ['(a/alts!! [(chan) (chan)])', 'a value from channel 1 or a value from channel 2', 'channel 2'],
  [
    '(let [c (chan)] (go (<! (a/timeout 5)) (close! c)) (>!! c 1))',
    'a taker on channel 1',
    'closing it does not release a waiting put',
  ],
  [
    '(let [c (chan)] (dotimes [_ 8] (go (<!! c))) (Thread/sleep 5) (<!! (go (close! c))))',
    'the result of go block 9',
    'held by go blocks that block instead of parking',
  ],
])('%s is a deadlock, with its cause', async (code, waitsFor, cause) => {
  const { outcome } = await runCode(code, { setup });
  expect(outcome).toHaveProperty('waiters.0.waitsFor', waitsFor);
  expect(JSON.stringify(outcome)).toContain(cause);
});

test('go blocks that sleep run eight at a time, and those that park all at once', async () => {
  const code = `
    (doseq [start [#(go (Thread/sleep 100)) #(go (<! (a/timeout 100)))]]
      (let [began (System/currentTimeMillis)]
        (run! <!! (doall (repeatedly 17 start)))
        (prn (quot (- (System/currentTimeMillis) began) 100))))`;
  expect((await runCode(code, { setup })).output).toBe('3\n1\n');
});

test('ten thousand go blocks fit the step limit', async () => {
  const code = `(prn (reduce + (map <!! (mapv #(go (<! (a/timeout 100)) %) (range 10000)))))`;
  expect((await runCode(code, { setup })).output).toBe('49995000\n');
}, 60_000);

test('timeouts that are due together are one channel', async () => {
  const code = `(prn (identical? (a/timeout 105) (a/timeout 100)) (identical? (a/timeout 200) (a/timeout 205)))`;
  expect((await runCode(code, { setup })).output).toBe('true false\n');
});

test.each([
  ['(<!! (go (/ 1 0)))', 'async-dispatch-1'],
  ['(<!! (a/thread (/ 1 0)))', 'async-thread-macro-1'],
  ['(>!! (chan 1 (map /)) 0)', 'main'],
])('the exception in %s goes to the error stream', async (code, thread) => {
  const { entries } = await runCode(code, { setup });
  const report = `Exception in thread "${thread}" java.lang.ArithmeticException: Divide by zero`;
  expect(entries).toMatchObject([{ stream: 'err', text: expect.stringContaining(report) }]);
});
