import { describe, expect, test } from 'vitest';
import { sections } from '../../clojure/conformance/cases.test-support';
import { runCode } from '../../clojure/run-code.test-support';
import { MAX_EVENTS, MAX_WATCHED } from '../events';
import { narrationTexts } from '../narration';
import { plainText } from '../sentence';
import { FINDING_IDS } from './finding';

const PROGRAMS = sections('../../trace/findings/programs.clj');

async function found(code, mode = 'script') {
  const { trace } = await runCode(code, { mode, trace: true });
  const marks = trace.findings.map(({ id, range }) => `${id}@${range?.line}`).sort();
  return { trace, findings: trace.findings, marks: marks.join(' ') || 'none' };
}

describe.each([...PROGRAMS])('%s', (name, code) => {
  const [script, repl = script] = code.split('\n')[0].slice(3).split(' / ');

  test('as a script', async () => expect((await found(code)).marks).toBe(script));
  // The stack is as deep either way, and these are slow.
  if (name.startsWith('stacked')) return;
  test('at the REPL', async () => expect((await found(code, 'repl')).marks).toBe(repl));
});

const program = (name) => PROGRAMS.get(name);

test.each([
  ['never-a-map-in-the-middle-of-a-function', /save! never ran.*printed.*twice/, /map/],
  ['escaped-binding', /^prices .*binding on line 4.*\*rate\* as 1, not 2\.$/, /as 1, not 2/],
  ['chunk-a-filter-that-tests-on', /ran up\? on 3 elements, but only 2 were needed/, /chunk/],
  [
    'chunk-throws-past-what-was-asked-for',
    /the 2 elements.*invert threw.*Divide by zero/,
    /gets to 0/,
  ],
  ['serial-read-as-they-are-made', /3 futures.*300 ms/, /future 2/],
  ['future-a-map', /^result .*the main thread ran slow/, /first element/],
  ['unseen-an-agent', /^counter .*Divide by zero/, /Divide by zero/],
])('%s is told with real names and numbers, at a step that shows it', async (name, text, step) => {
  const { trace, findings } = await found(program(name));
  expect(plainText(findings[0].text)).toMatch(text);
  expect(narrationTexts(trace)[findings[0].step]).toMatch(step);
});

test.each([
  ['escaped-binding', 'with-redefs-and-lazy-map', 'binding'],
  ['future-a-map', 'timing-a-lazy-result', 'lazy-result-from-future'],
  ['unseen-before-exit', 'future-runs-once', 'stored-failure'],
  ['chunk-a-filter-that-tests-on', 'chunking', 'side-effects-in-predicates'],
  ['chunk-first-of-a-map', 'chunking', undefined],
])('%s points at %s, section %s', async (name, lesson, section) => {
  const [finding] = (await found(program(name))).findings;
  expect([finding.lesson, finding.section]).toEqual([lesson, section]);
});

test('a dropped seq says what its function would have done', async () => {
  const { findings } = await found(program('never-the-futures-that-would-deliver'));
  expect(findings[0].unrun).toEqual({ stage: 'map', fn: null, effects: ['future', 'deliver'] });
});

test('a chunk of quick, pure work is a minor finding', async () => {
  expect((await found(program('chunk-pure-work'))).findings[0].minor).toBe(true);
  expect((await found(program('chunk-first-of-a-map'))).findings[0].minor).toBe(false);
});

test('every finding is made after recording has stopped', async () => {
  const code = `(def ^:dynamic *x* 1)
    (count (map inc (range ${MAX_EVENTS})))
    (do (map #(println %) [1]) nil)
    (first (map #(print %) (range 100)))
    (dorun (binding [*x* 2] (map (fn [_] *x*) [1])))
    (dorun (map deref (map #(future %) '(1 2))))
    (dorun @(future (map #(inc %) [1])))
    (do (future (/ 1 0)) (Thread/sleep 5))
    (first (reduce (fn [s n] (concat s [n])) [] (range 1100)))
    (map println [1])`;
  const { findings } = await found(code, 'repl');
  expect(findings.map(({ id }) => id).sort()).toEqual(FINDING_IDS.toSorted());
  expect(findings.filter(({ step }) => step !== null)).toEqual([]);
});

test('a form too long to watch raises no false alarm, and hides nothing around it', async () => {
  const code = `(do (map #(println %) [1]) nil)
    (def later (map #(println %) [2]))
    (do (count (map inc (range ${MAX_EVENTS + MAX_WATCHED}))) (dorun later))
    (do (map #(println %) [3]) nil)`;
  const { marks, trace } = await found(code);
  expect(trace.unwatched).toBe(true);
  expect(marks).toBe('never-realized@1 never-realized@4');
}, 60_000);
