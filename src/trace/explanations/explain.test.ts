import { describe, expect, test } from 'vitest';
import { runCode } from '../../clojure/run-code.test-support';
import { explain } from './explain';
import { explained } from './explained.test-support';
import { LIBRARIES } from './names';

/** By the kind of cause: a program, the form that is marked, and what the explanation must say. */
const CASES: Record<string, [string, string, ...string[]][]> = {
  unclosed: [
    ['(let [a [1 2', '[1 2', 'The [ on line 1 is never closed', 'add ]])'],
    ['(defn f [x]\n  (inc x)\n(f 1)', '(defn f [x]\n  (inc x)\n(f 1)', 'add a ) before line 3'],
    ["1 '", "'", 'needs a form to follow'],
  ],
  'extra-bracket': [['(+ 1 2))', ')', 'This ) has nothing to close']],
  mismatched: [['(let [y (inc 1\n] y)', ']', 'The ( on line 1 is still open and needs a )']],
  'unclosed-string': [
    ['(println "a)', '"a)', 'starts on line 1 has no closing "'],
    ['(println "a)\n(println "b")', '")', 'look at line 1 first'],
  ],
  'odd-map': [['{:a 1 :b}', '{:a 1 :b}', 'has 3 forms, which leaves :b']],
  'nested-fn': [['#(map #(inc %) %)', '#', 'cannot stand inside another']],
  'odd-bindings': [
    ['(let [a 1 b] a)', '(let [a 1 b] a)', 'vector of let', 'b is left'],
    ['(loop [i 0 j] i)', '(loop [i 0 j] i)', 'j is left'],
    ['(for [x] x)', '(for [x] x)', '(for [x [1 2 3]] …)'],
  ],
  'unknown-name': [
    ['(pritnln 1)', 'pritnln', 'Did you mean println?'],
    ['(mapp inc [1])', 'mapp', 'Did you mean map?'],
    ['(let [total 1] (+ totl 1))', 'totl', 'Did you mean total?'],
    ['(def unit-price 1) unitPrice', 'unitPrice', 'Did you mean unit-price?'],
    ['(clojure.string/trimm "")', 'clojure.string/trimm', 'Did you mean clojure.string/trim?'],
    ['(inc zebra)', 'zebra', 'Nothing is called zebra here. check the spelling'],
    ['(f 1)\n(defn f [x] x)', 'f', 'before its definition on line 2', '(declare f)'],
    ['(let [x 1])\nx', 'x', 'local of the let on line 1'],
    ['(map (* 2 %) [1])', '%', 'only inside #(…)'],
    ['(upper-case "a")', 'upper-case', "(require '[clojure.string :refer [upper-case]])"],
  ],
  'unknown-namespace': [
    ['(str/join [1])', 'str/join', "(require '[clojure.string :as str])"],
    ['(s/valid? int? 1)', 's/valid?', "(require '[clojure.spec.alpha :as s])"],
  ],
  'unknown-class': [
    ['(clojure.set/union)', 'clojure.set/union', "(require 'clojure.set)"],
    ['(java.util.Foo. 1)', '(java.util.Foo. 1)', "only the most common of Java's classes"],
  ],
  unbound: [['(declare g) (g)', '(g)', 'g has been declared']],
  'macro-as-value': [['(reduce and [true])', 'and', 'and is a macro', '(fn [a b] (and a b))']],
  'no-parameters': [
    ['(defn f (+ 1 2))', '(defn f (+ 1 2))', '(defn f [x] …)'],
    ['(defn f (x) [x])', '(defn f (x) [x])', 'f has no vector of parameters'],
    ['(defmacro m (x) x)', '(defmacro m (x) x)', '(defmacro m [x] …)'],
  ],
  malformed: [['(defn [x] x)', '(defn [x] x)', 'It must begin with a name']],
  'recur-not-tail': [['(fn [n] (* n (recur 1)))', '(recur 1)', 'Here * still has work']],
  'recur-count': [
    [
      '(loop [a 1 b 2] (recur 1))',
      '(recur 1)',
      'loop on line 1, which binds 2 names, but it passes 1 value',
    ],
  ],
  arity: [
    [
      '(defn greet [who how]) (greet 1)',
      '(greet 1)',
      'greet takes 2 arguments, but was called with 1',
      '(greet who how)',
    ],
    ['(defn f ([]) ([a b]) ([a b c d & e])) (f 1)', '(f 1)', 'takes 0, 2 or 4 or more'],
    ['(get {})', '(get {})', 'takes 2 or 3 arguments'],
    ['(when)', '(when)', 'when takes 1 or more arguments, but was called with none'],
    ['(mapv (fn [a b]) [1])', '(mapv (fn [a b]) [1])', 'This function takes 2', 'made for you'],
    ['(-> 1 (inc 2))', '(inc 2)', '-> adds one'],
    ['(:a)', '(:a)', '(:a the-map)'],
    ['([1 2])', '([1 2])', 'A vector is being called'],
  ],
  'wrong-type': [
    ['(1 2 3)', '(1 2 3)', 'calls the number 1', "'(1 2 3)"],
    ['(1 + 2)', '(1 + 2)', '(+ 1 2)'],
    ['("a")', '("a")', 'calls the string "a"'],
    ['(nil 1)', '(nil 1)', 'calls nil'],
    ['(let [f nil] (f 1))', '(f 1)', 'f is nil here'],
    ['(let [list 3] (list 1))', '(list 1)', 'list is the number 3 here'],
    ['(def xs (map 2 [1])) (count xs)', '(count xs)', 'The number 2 was called'],
    ['((+ 1 2))', '((+ 1 2))', '(+ 1 2) gave the number 3', 'take away the outer pair'],
    ['(map [1 2] inc)', '(map [1 2] inc)', 'wrong way round', 'write (map inc [1 2])'],
    ['(def xs [1]) (def ys (filter xs odd?)) (count ys)', '(count ys)', '(filter odd? xs)'],
    ['(nth 0 [1 2])', '(nth 0 [1 2])', 'write (nth [1 2] 0)'],
    ['(-> [1] (mapv inc))', '(mapv inc)', 'use ->>'],
    ['(def m {}) (+ 1 (:a m))', '(+ 1 (:a m))', 'and nil came instead. It came from (:a m)'],
    ['(+ "1" 2)', '(+ "1" 2)', 'the string "1"', '(parse-long "1")'],
    ['(first 5)', '(first 5)', 'a collection or a sequence was needed, and the number 5'],
    ['(inc @5)', '@5', 'the number 5 is none of those'],
    ['(inc @nil)', '@nil', 'nil is none of those'],
    ['(def n 0) (swap! n inc)', '(swap! n inc)', 'an atom was needed', '(atom 0)'],
    ['(def a (atom 0)) (swap! @a inc)', '(swap! @a inc)', 'the atom itself, a,'],
    ['(def a (atom 0)) (inc a)', '(inc a)', 'an atom came instead', 'with @'],
  ],
  index: [
    ['(nth [1 2 3] 3)', '(nth [1 2 3] 3)', 'index 3', 'has 3 items', 'the last is 2'],
    ['(nth (map inc [1 2]) 5)', '(nth (map inc [1 2]) 5)', 'has 2 items'],
    ['(subs "abc" 5)', '(subs "abc" 5)', 'reaches outside'],
  ],
  'divide-by-zero': [['(let [xs []] (/ 1 (count xs)))', '(/ 1 (count xs))', '(count xs) is 0']],
  overflow: [
    ['(inc Long/MAX_VALUE)', '(inc Long/MAX_VALUE)', 'too large for a long', "inc'"],
    ['(int 3000000000)', '(int 3000000000)', 'does not fit in an int'],
  ],
  'stack-overflow': [['(defn f [n] (inc (f n))) (f 1)', '(f n)', 'f was called again and again']],
  'no-method': [
    [
      '(defmulti area :shape) (defmethod area :circle [_]) (area {:shape :square})',
      '(area {:shape :square})',
      'area gave :square',
      'methods for :circle',
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (kind, cases) => {
  test.each(cases)('%s', async (code, form, ...phrases) => {
    const { error, marked, words } = await explained(code);
    expect([error.cause?.kind, marked]).toEqual([kind, form]);
    for (const phrase of phrases) expect(words).toContain(phrase);
    expect(JSON.parse(JSON.stringify(error))).toEqual(error);
    expect(explain({ ...error, message: null }, code)).toEqual(explain(error, code));
  });
});

test.each(['(take "2" [1 2])', '(map inc 5)', '(take [1] [2])'])(
  '%s is not called swapped',
  async (code) => {
    expect((await explained(code)).words).toMatch(/was needed, and/);
  },
);

test("the message is the JVM's alone", async () => {
  expect((await explained('(clojure.set/union)')).error.message).toBe('clojure.set');
});

test("a program's own exception is not explained, whatever it says", async () => {
  const { explanations } = await explained('(throw (ArithmeticException. "Divide by zero"))');
  expect(explanations).toEqual([]);
});

test('a program that catches the exception sees nothing of the cause', async () => {
  const code = '(try (/ 1 0) (catch Exception e [(ex-data e) (keys (Throwable->map e))]))';
  const { values } = await runCode(code, { mode: 'repl' });
  expect(values).toEqual(['[nil (:via :trace :cause)]']);
});

test('explaining realizes nothing', async () => {
  const { output, words } = await explained('(+ 1 (map println [1 2]))');
  expect(output).toBe('');
  expect(words).toContain('a lazy sequence came instead');
});

test("text that the program reads is not taken for the program's own", async () => {
  expect((await explained('(read-string "(1")')).words).toContain('while it ran');
});

test('every name that is said to be in a namespace is there', async () => {
  const checks = LIBRARIES.map(
    ({ namespace, names }) =>
      `(require '${namespace}) (run! #(when-not (ns-resolve '${namespace} %) (prn %)) '[${names.join(' ')}])`,
  );
  const { outcome, output } = await runCode(checks.join('\n'));
  expect([outcome.status, output]).toEqual(['finished', '']);
}, 60_000);
