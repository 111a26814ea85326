import { describe, expect, test } from 'vitest';
import { runCode } from '../clojure/run-code.test-support';
import { MAX_EXPANSIONS } from './events';
import { narrationTexts } from './narration';

const traceOf = async (code, detail = false) =>
  (await runCode(code, { mode: 'repl', trace: true, detail })).trace;
const told = async (code, detail) => narrationTexts(await traceOf(code, detail)).join('\n');

describe('a call is told as it was made', () => {
  test.each([
    ["(defn verb [& words] (first words)) (verb '(open it))", '(verb (open it)) returns'],
    ['(defn f [n & more] n) (f 5)', '(f 5) returns 5'],
    ['(defn f [& more] 1) (apply f (map inc (iterate inc 0)))', '(f 1 2 …) returns 1'],
    ['(defn f [n & [unit]] n) (f 5)', 'f is called with n = 5 and & [unit] = nil'],
    ['(defn f [_ {:keys [a]}] a) (f 1 {})', 'with _ = 1 and {:keys [a]} = {}'],
    ['(defn f [n [x]] (when x (recur n nil))) (f 5 [1])', 'start of f with n = 5 and [x] = nil'],
    ['(loop [n 1 [x] [1]] (when x (recur 2 nil)))', 'n = 2 and nil in second place'],
    ['(defn always [x] (fn [] x)) (always nil)', '(always nil) returns a function.'],
    ['(defn pick [] inc) (pick)', '(pick) returns the function inc.'],
    ['(defn a [n] n) (def old a) (old 3)', 'a is called, as old, with n = 3.\n(a 3) returns 3.'],
    ['(defn a [n] n) ((comp inc a) 1)', 'The function made by comp calls a with n = 1'],
  ])('%s', async (code, words) => expect(await told(code, true)).toContain(words));
});

test.each([
  ['(def a (atom {})) (swap! a identity)', 'swap! leaves a as it is: {}.'],
  ['(def a (atom 1)) (swap-vals! a inc)', 'swap-vals! changes a from 1 to 2.'],
  ["(def n 1) (resolve 'n)", "the REPL prints its value: #'user/n."],
  ['(defmacro m [] 1)', 'm is now defined.'],
  ['(defn all [xs] (map inc xs)) (let [f map] (f inc [1]))', 'map turns 1 into 2'],
  ['(defmulti f class) (defmethod f Long [x] 1)', 'f now has a method for Long.'],
  ['(defmulti f vector) (defmethod f [:a 1] [x y] 1)', 'f now has a method for [:a 1].'],
  ['(defmulti f class) (defmethod f (class 1) [x] 1)', 'f now has this method.'],
  ['(defmulti f identity) (prefer-method f ::a ::b)', 'f now prefers ::a to ::b.'],
  ['(defprotocol P (m [x])) (m (reify P (m [_] 1)))', 'its first argument, one that reify made.'],
  ["'(serve ~dish)", '~ has no backtick around it'],
  ['(println ~dish)', 'just becomes (unquote …)'],
  [
    "(defmacro d [] '(let [[low high] (some-long-function-name 1 2 3 4 5 6)] low)) (macroexpand-1 '(d))",
    'd expands into (let [[low high] (some-long-function-name 1 2 …)] …).',
  ],
  [
    '(declare p) (def p (cons 2 (filter (fn [n] (not-any? #{n} p)) (range 3 5)))) (second p)',
    'The second element of p is still being realized. Asked for from inside that work, it looks like the end, so not-any? sees only 1 element.',
  ],
  ['(def a (agent [])) (send a into (filter odd? [1])) (await a)', 'The action of a asks for'],
])('%s', async (code, words) => expect(await told(code)).toContain(words));

test('a put that has happened is not tried again', async () => {
  const text = await told(`(require '[clojure.core.async :as a])
    (def c (a/chan 1))
    (future (dotimes [_ 3] (Thread/sleep 10) (a/<!! c)))
    (doseq [x [1 2 3]] (a/>!! c x))`);
  expect(text.match(/ends the wait, and main carries on/g)).toHaveLength(2);
});

test('a local is named where it is written', async () => {
  const { events } = await traceOf('(defn f []\n(let [xs (map inc [1])\na (atom 0)] 1))\n(f)');
  const lines = events.filter(({ kind }) => kind === 'name').map(({ range }) => range.line);
  expect(lines).toEqual([2, 3]);
});

test('a trace says when it has left expansions out', async () => {
  const expanding = (count) => traceOf(`(defmacro m [] 1) (dotimes [_ ${count}] (eval '(m)))`);
  expect((await expanding(MAX_EXPANSIONS)).moreExpansions).toBeUndefined();
  expect((await expanding(MAX_EXPANSIONS + 1)).moreExpansions).toBe(true);
});

test('a timeout closes by itself, and marks no lane', async () => {
  const { events } = await traceOf("(require '[clojure.core.async :as a]) (a/<!! (a/timeout 5))");
  expect(events.filter(({ op }) => op === 'close').map(({ use }) => use)).toEqual([null]);
});
