import { expect, test } from 'vitest';
import { readChecks } from '../../lessons/checks';
import { runChecks } from './checker';

/** Each mismatch of one check, as `about: expected / actual`. */
async function mismatches(code, check, mode = 'repl') {
  const checks = readChecks({ type: 'code', value: `;; Check: It works\n${check}` });
  const [result] = await runChecks({ code, mode }, checks);
  return result.mismatches.map(
    ({ about, expected, actual }) => `${about}: ${expected} / ${actual}`,
  );
}

const COUNT = (update) =>
  `(defn f [] (let [a (atom 0)] (run! deref (mapv (fn [_] (future (Thread/sleep 1) ${update})) [1 2])) @a))`;

test.each([
  [';; => #{1 2}', '(defn f [] #{2 1})', '(defn f [] #{1})', 'Value: #{1 2} / #{1}'],
  [';; => [1 2]', "(defn f [] '(1 2))", '(defn f [] (range))', /^Value: \[1 2\] \/ \(0 1 2/],
  [';; => 1', '(defn f [] 1) ; done', '(defn f [] (/ 1 0))', /Throws ArithmeticException/],
  [';; => 1', '(defn f [] 1)', '(defn f [] @(promise))', /^Result: 1 \/ Deadlock/],
  [';; => 1', '(defn f [] 1)', '(defn f [] (recur))', /step limit/],
  [';; => 1', '(defn f [] 1)', '(defn f [] 1', /^Ending: No error \/ .*EOF/],
  [
    ';; prints: a b',
    '(print "x") (defn f [] (println "a\nb"))',
    '(defn f [])',
    'Output: a b / (nothing)',
  ],
  [
    ';; throws: AssertionError',
    '(defn f [] (assert nil))',
    '(defn f [] 2)',
    'Result: Throws AssertionError / 2',
  ],
  [
    ';; realizes: at most 3',
    '(dorun (map inc (range 9))) (defn f [] (first (map inc (range))))',
    '(defn f [] (first (filter even? (range 99))))',
    'Elements realized: at most 3 / 32',
  ],
  [
    ';; takes: at most 150 ms',
    '(Thread/sleep 999) (defn f [] (dorun (pmap #(Thread/sleep %) [100 100])))',
    '(defn f [] (run! #(Thread/sleep %) [100 100]))',
    'Simulated time: at most 150 ms / 201 ms',
  ],
  [
    ';; outcomes: 1',
    COUNT('(swap! a inc)'),
    COUNT('(reset! a (inc @a))'),
    /^Under another schedule: [12] \/ [12]$/,
  ],
  [
    ';; no finding: never-realized',
    '(defn f [] (run! prn [1]) 1)',
    '(defn f [] (map prn [1]) 1)',
    /never ran/,
  ],
])('%s passes %s, and fails %s', async (expectation, right, wrong, shown) => {
  expect(await mismatches(right, `(f)\n${expectation}`)).toEqual([]);
  const [only, ...more] = await mismatches(wrong, `(f)\n${expectation}`);
  expect(only).toMatch(shown);
  expect(more).toEqual([]);
});

test('a check without code is about the program, which a script does not print', async () => {
  const code = '(map println [1])';
  expect(await mismatches(code, ';; prints: 1')).toEqual([]);
  expect(await mismatches(code, ';; prints: 1', 'script')).toEqual(['Output: 1 / (nothing)']);
});
