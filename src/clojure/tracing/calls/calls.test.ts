import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { chainAt, foldedAt } from '../../../trace/calls/chain';
import { sameStepIn } from '../../../trace/calls/detail';
import { nextStepAt, stepOfOutput, stepOfValue } from '../../../trace/calls/places';
import { narrationTexts } from '../../../trace/narration';
import { PROGRAMS, traced } from '../../../trace/traced.test-support';
import { runCode } from '../../run-code.test-support';
import { Session } from '../../session';

const draw = (chain) =>
  chain
    .map((link) =>
      typeof link === 'number'
        ? `(${link})`
        : [link.label, ...link.locals.map((local) => local.join('='))].join(' '),
    )
    .join(' > ');

/** The chain of each step that prints. */
async function printingChains(code) {
  const { trace } = await traced(code);
  return trace.events.flatMap(({ kind }, step) =>
    kind === 'output' ? draw(chainAt(trace, step)) : [],
  );
}

describe('who asked for this', () => {
  test('leads from the consumer to the function that made an element', async () => {
    const { chain } = (await traced('chunked-pipeline')).at('turns 5 into 25');
    expect(draw(chain)).toBe('first > filter > map > (fn [n] …) n=5');
  });

  test.each([
    ['(defn f [{:keys [a]} [b]] (let [c 3] (prn))) (f {:a 1} [2])', ['f a=1 b=2 c=3 > prn']],
    ['(defn f [a] (let [b 2] (prn)) (prn)) (f 1)', ['f a=1 b=2 > prn', 'f a=1 > prn']],
    ['(defn f [a] (let [a 2] (try (let [b a] (prn)) (finally 1)))) (f 1)', ['f a=2 b=2 > prn']],
    ['(doseq [x [1 2]] (prn))', ['top level x=1 > prn', 'top level x=2 > prn']],
    ['(defn f [n] (when (< n 2) (prn) (recur (inc n)))) (f 0)', ['f n=0 > prn', 'f n=1 > prn']],
    ['(def d (let [k 1] (delay (prn k)))) @d', ['deref > delay k=1 > prn']],
    ['(defn f [x] @(future (prn x))) (f 1)', ['future x=1 > prn']],
    ['(for [x [1]] (prn))', ['the REPL prints > for x=1 > prn']],
    ['(defn s [n] (lazy-seq (prn n))) (seq (s 1))', ['seq > lazy-seq in s n=1 > prn']],
    ['(reduce #(prn %1 %2) [1 2])', ['reduce > #(prn %1 %2) %1=1 %2=2 > prn']],
    ['(defn f [] (/ 1 0)) (defn g [] (try (f) (catch Exception _)) (prn)) (g)', ['g > prn']],
    ['(defn f [x] (Thread/sleep 1) (prn)) (f [1])', ['f x=[1] > prn']],
    [
      "(defn f [xs] (prn) (first xs) (prn)) (f (map inc '(1 2)))",
      ['f xs=(…) > prn', 'f xs=(2 …) > prn'],
    ],
    ['(defmacro m [form] (prn)) (m (+ 1 2))', ['m form=(+ 1 2) > prn']],
  ])('in %s', async (code, chains) => {
    expect(await printingChains(code)).toEqual(chains);
  });

  test('folds when it is deep', async () => {
    const code = '(defn f [n] (if (zero? n) (prn) (f (dec n)))) (f 3000)';
    expect(await printingChains(code)).toEqual([
      'f n=3000 > f n=2999 > (2995) > f n=3 > f n=2 > f n=1 > f n=0 > prn',
    ]);
  });

  test('keeps what it folds away, with the locals of each moment', async () => {
    const { trace } = await traced(
      '(defn f [n k] (if (zero? n) (prn) (f (dec n) k))) (f 8 :a) (f 8 :b) (f 300 :c)',
    );
    const [a, b, c] = trace.events.flatMap(({ kind }, step) =>
      kind === 'output' ? [foldedAt(trace, step)] : [],
    );
    expect(draw(a)).toBe('f n=6 k=:a > f n=5 k=:a > f n=4 k=:a');
    expect(draw(b)).toBe('f n=6 k=:b > f n=5 k=:b > f n=4 k=:b');
    expect(draw([c[0], c.at(-1)])).toBe('f n=103 k=:c > f n=4 k=:c');
  });

  test('shows where an uncaught exception was thrown', async () => {
    const { at } = await traced('(defn f [d] (/ 1 d)) (defn g [x] (f (dec x))) (g 1)');
    expect(draw(at().chain)).toBe('g x=1 > f d=0');
  });

  test('is not shown in a run that has no call inside another', async () => {
    expect((await traced('(println 1)')).at('prints 1').chain).toBeNull();
  });

  test('is shared by steps that are alike', async () => {
    const { trace } = await traced('(count (map inc (range 2000)))');
    expect(trace.chains.chains.length).toBeLessThan(5);
  });

  test('retains the head of a lazy seq only where the program does', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const setup = `(defn source []
      (map (fn [i] (when (= i 200) (Thread/sleep 1) (print "far")) (object-array 20000)) (take 400 (range))))`;
    async function heapDuring(code) {
      let size = NaN;
      const onEntry = () => {
        collectGarbage();
        size = getHeapStatistics().used_heap_size;
      };
      await new Session({ code, setup, mode: 'script' }, { onEntry, trace: true }).run();
      return size;
    }
    const held = await heapDuring('(let [s (source)] (dorun s) (first s))');
    const free = await heapDuring(`(defn pass [s] (try (/ 0) (catch Exception _)) s)
      (defn walk [s] (let [m {:s (pass s)} t (:s m)] (count t))) (walk (source))`);
    expect(held - free).toBeGreaterThan(10_000_000);
  });
});

describe('detail', () => {
  const detailed = async (code) =>
    (await runCode(code, { mode: 'repl', trace: true, detail: true })).trace;

  async function details(code) {
    const trace = await detailed(code);
    return narrationTexts(trace).filter((_text, step) => trace.events[step].detail);
  }

  test('tells a recursion in and out', async () => {
    expect(await details('(defn fact [n] (if (< n 2) 1 (* n (fact (dec n))))) (fact 2)')).toEqual([
      'fact is called with n = 2.',
      'fact calls itself with n = 1. That makes 2 calls of it that have not returned.',
      '(fact 1) returns 1 to the waiting call of fact.',
      '(fact 2) returns 2.',
    ]);
  });

  test('tells the calls that the library makes, recur, and a call that throws', async () => {
    expect(await details('(mapv (fn [n] (if (pos? n) (recur 0) (/ n))) [1])')).toEqual([
      'mapv calls (fn [n] …) with n = 1.',
      'recur jumps back to the start of (fn [n] …) with n = 0. The stack does not grow.',
      'Given n = 1, (fn [n] …) does not return: it is cut short by ArithmeticException: Divide by zero.',
    ]);
  });

  test.each([...PROGRAMS, ['pieces of output', '(run! (comp print (fn [x] x)) [1 2])']])(
    'only adds steps to %s',
    async (_name, code) => {
      const timed = `${code}\n(System/nanoTime)`;
      const [plain, full] = [(await traced(timed)).trace, await detailed(timed)];
      const common = ({ events }) =>
        events
          .filter((event) => !event.detail)
          .map(({ kind, thread, time, range }) => [kind, thread, time, range]);
      const output = ({ events }) => events.map((event) => event.output ?? '').join('');
      if (!full.truncated) expect(common(full)).toEqual(common(plain));
      expect(output(plain).startsWith(output(full))).toBe(true);
    },
  );

  test('keeps the place when it is switched', async () => {
    const code = '(defn f [x] (prn x)) (f 1) (f 2)';
    const [plain, full] = [(await traced(code)).trace, await detailed(code)];
    const printing = ({ events }) => events.findLastIndex(({ kind }) => kind === 'output');
    expect(sameStepIn(plain, printing(plain), full)).toBe(printing(full));
    expect(sameStepIn(full, printing(full) + 1, plain)).toBe(printing(plain));
  });
});

describe('going to a step', () => {
  const code = '(defn f [x] (print x "") x)\n(f 1) (f 2)';

  test('from a form gives its next step, and goes round', async () => {
    const { trace, texts } = await traced(code);
    const first = nextStepAt(trace, 0, code.indexOf('print'));
    const second = nextStepAt(trace, first, code.indexOf('print'));
    expect([texts[first], texts[second]]).toEqual([
      'The program prints 1.',
      'The program prints 2.',
    ]);
    expect(nextStepAt(trace, second, code.indexOf('print'))).toBe(first);
    expect(nextStepAt(trace, 0, code.indexOf('\n'))).toBeNull();
  });

  test('from output gives the step that printed it', async () => {
    const { trace, texts } = await traced(code);
    expect(texts[stepOfOutput(trace, 2)]).toBe('The program prints 2.');
    expect(texts[stepOfValue(trace, 1)]).toContain('prints its value: 1');
  });
});
