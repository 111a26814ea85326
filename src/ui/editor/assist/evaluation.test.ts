import { expect, test } from 'vitest';
import { Session } from '../../../clojure/session';
import { stateOf } from '../cursor.test-support';
import { evaluationOf, formToEvaluate, resultLines } from './evaluation';

async function evaluated(marked, { reach = 'form', mode = 'repl', setup } = {}) {
  const state = stateOf(marked);
  const code = state.doc.toString();
  const evaluation = evaluationOf(code, formToEvaluate(code, state.selection.main, reach), {
    mode,
    setup,
  });
  const entries = [];
  const outcome = await new Session(evaluation.program, {
    onEntry: (entry) => entries.push(entry),
  }).run();
  return resultLines(evaluation, entries, outcome).map(({ text }) => text);
}

test.each([
  ['(def a 2) (inc (* a 3)|) (def a 9) (oops', ['6']],
  ['(def a 2) (inc (* a| 3))', ['2']],
  ['(in|c (* 2 3))', ['7']],
  ['(inc (* 2 |3))', ['6']],
  ['(+ 1 |2| 3)', ['2']],
  ['(inc 1) ; two\n|', ['2']],
  ["'(a (b|))", ['(a (b))']],
  ['#_(inc| 1)', ['2']],
  ['(println "before") (do (print "a") (print "b") 1)|', ['ab', '1']],
  ['1 2 3 [*1 *2 *3]|', ['[3 2 1]']],
  ['(ns other) (str *ns*)|', ['"other"']],
  ['(/ 1 0)|', ['ArithmeticException: Divide by zero']],
  ['\n(/ 1 0)\n1|', ['ArithmeticException: Divide by zero', expect.stringContaining('on line 2')]],
  [
    '(let [n 1] (inc n)|)',
    [expect.stringContaining('Unable to resolve'), expect.stringContaining('the local n')],
  ],
])('evaluating at %j shows %j', async (code, lines) =>
  expect(await evaluated(code)).toEqual(lines),
);

test('the top-level form is the outermost, but for a comment block', async () => {
  expect(await evaluated('(comment (let [n 1] (inc n|)))', { reach: 'top-level' })).toEqual(['2']);
});

test('the forms before it run in the mode of the example, after its set-up', async () => {
  const [code, setup] = ['(map #(swap! n + %) [1 2]) @n|', '(def n (atom 0))'];
  expect(await evaluated(code, { setup })).toEqual(['3']);
  expect(await evaluated(code, { setup, mode: 'script' })).toEqual(['0']);
});
