import { describe, expect, test } from 'vitest';
import { runCode } from './run-code.test-support';

const marked = (code, range) => code.slice(range.from, range.to);

describe('the REPL', () => {
  test('shows the value of each top-level form', async () => {
    const { values, output } = await runCode('(def n 2) (println n) (map inc [n]) *1', {
      mode: 'repl',
    });
    expect(values).toEqual(["#'user/n", 'nil', '(3)', '(3)']);
    expect(output).toBe('2\n');
  });

  test('realizes what it prints, where a script does not', async () => {
    const code = '(map print [1 2])';
    expect((await runCode(code, { mode: 'repl' })).output).toBe('12');
    expect((await runCode(code)).output).toBe('');
  });

  test.each(['(range)', '(repeat (range))', '((fn nest [] (lazy-seq [(nest)])))'])(
    'cuts the endless %s short',
    async (code) => {
      const { values, outcome } = await runCode(code, { mode: 'repl' });
      expect(outcome.status).toBe('finished');
      expect(values[0]).toMatch(/\.\.\.|#/);
    },
  );

  test('hides the set-up but keeps its definitions', async () => {
    const { values, output } = await runCode('(twice 4)', {
      mode: 'repl',
      setup: '(println "hi") (defn twice [n] (* 2 n))',
    });
    expect([values, output]).toEqual([['8'], '']);
  });
});

describe('runs', () => {
  test('share nothing, also when they take turns', async () => {
    const code = `(def before (resolve 'mine)) (def mine 1) (alter-var-root #'last (constantly first))
                  (dotimes [_ 200000]) (prn before (gensym) (rand) (atom 1) (System/nanoTime))`;
    const alone = await runCode(code);
    const together = await Promise.all([
      runCode(code),
      runCode(code),
      runCode('(prn (last [1 2]))'),
    ]);
    expect(alone.output).toMatch(/^nil G__/);
    expect(together.map(({ output }) => output)).toEqual([alone.output, alone.output, '2\n']);
  });

  test('keep the same clock and schedule when traced', async () => {
    const code = `(def log (atom []))
                  (def fs (mapv (fn [id] (future (doseq [i (map inc (range 300))] (swap! log conj [id i])))) [:a :b :c]))
                  (run! deref fs) (prn (hash @log) (System/nanoTime) (gensym) (Object.))`;
    expect((await runCode(code, { trace: true })).output).toBe((await runCode(code)).output);
  });
});

describe('errors mark the form that caused them', () => {
  test.each([
    ['run', '(defn ratio [a b] (+ 1 (/ a b))) (ratio 1 0)', '(/ a b)'],
    ['run', '(->> [1 2] (map inc) (reduce :k 0) (nth 5))', '(nth 5)'],
    ['run', '@(future (Thread/sleep 5) (inc nil))', '(inc nil)'],
    ['run', '(doall (map inc [1 :a]))', '(doall (map inc [1 :a]))'],
    ['print', '(map #(/ 1 %) [0])', '(/ 1 %)'],
    ['compile', '(let [total 1] (inc totl))', 'totl'],
    ['compile', '(println (let [a] a))', '(let [a] a)'],
    ['read', '(inc 1) [1 2x]', '2x'],
    ['read', '(inc 1))', ')'],
  ])('%s: %s', async (phase, code, form) => {
    const { outcome } = await runCode(code, { mode: 'repl' });
    expect([outcome.error.phase, marked(code, outcome.error.range)]).toEqual([phase, form]);
  });

  test('with the calls that led there, however deep', async () => {
    const code = '(defn down [n] (if (zero? n) (/ 1 n) (inc (down (dec n))))) (down 1000)';
    const { stack } = (await runCode(code)).outcome.error;
    expect(stack.slice(0, 2).map(({ fn, range }) => [fn, marked(code, range)])).toEqual([
      ['down', '(/ 1 n)'],
      ['down', '(down (dec n))'],
    ]);
  });
});

describe('the step limit', () => {
  test.each([
    '(last (range))',
    '(count (repeat 1))',
    '(= (range) (range))',
    '(apply + (cycle [1]))',
    '(loop [] (try (while true) (catch Throwable _ (println "caught"))) (recur))',
    '(future (while true))',
    '(while true (Thread/sleep 1))',
  ])('ends %s', async (code) => {
    const { outcome, output } = await runCode(code, { stepLimit: 50_000 });
    expect([outcome.status, output]).toEqual(['step-limit', '']);
  });

  test('can be lifted, and the run goes on where it was', async () => {
    const { session, outcome, entries } = await runCode(
      '(print "once") (reduce + (range 150000))',
      { stepLimit: 100_000, mode: 'repl' },
    );
    expect(outcome).toMatchObject({ status: 'step-limit', steps: 100_000, range: { column: 16 } });
    session.keepGoing();
    expect(await session.run()).toEqual({ status: 'finished' });
    expect(entries.map(({ text }) => text).join(' ')).toBe('once nil 11249925000');
  });

  test('leaves room for a busy-wait of two seconds', async () => {
    const code =
      '(let [end (+ (System/currentTimeMillis) 2000)] (while (< (System/currentTimeMillis) end)))';
    expect((await runCode(code)).outcome.status).toBe('finished');
  });
});

test('System/exit ends the run with its status', async () => {
  const { outcome, output } = await runCode(
    '(future (while true)) (print 1) (try (System/exit 4) (finally (print 2)))',
  );
  expect([outcome, output]).toEqual([{ status: 'finished', exitStatus: 4 }, '1']);
});

test.each([
  [2000, '0'],
  [3000, 'overflow'],
])('a stack of %i lazy seqs gives %s, as on the JVM', async (depth, expected) => {
  const { output } =
    await runCode(`(print (try (first (reduce (fn [s x] (concat s [x])) [] (range ${depth})))
                                                (catch StackOverflowError _ "overflow")))`);
  expect(output).toBe(expected);
});

test('endless printing ends at the output limit', async () => {
  const { outcome, output } = await runCode('(try (println (range)) (catch Throwable _))', {
    outputLimit: 500,
  });
  expect([outcome.status, output.length]).toEqual(['limit', 500]);
});

describe('threads', () => {
  test('a deadlock names who waits for what, and where', async () => {
    const code = '(def p (promise)) (def f (future (inc @p))) (println @f)';
    const { outcome } = await runCode(code);
    expect(
      outcome.waiters.map(({ thread, waitsFor, range }) => [thread, waitsFor, marked(code, range)]),
    ).toEqual([
      ['main', 'future 1', '@f'],
      ['future 1', 'promise 1', '@p'],
    ]);
  });

  test('a run waits for its futures, but not for stuck ones or daemons', async () => {
    const { outcome, output } =
      await runCode(`(future (Thread/sleep 9000) (print "late")) (future @(promise))
      (doto (Thread. #(while true (Thread/sleep 100))) (.setDaemon true) .start)`);
    expect([outcome.status, output]).toEqual(['finished', 'late']);
  });

  test.each([
    [1, 1],
    [4, 1],
    [8, 2],
  ])('%i busy futures on four cores take %i times as long as one', async (count, rounds) => {
    const { output } = await runCode(`(let [start (System/nanoTime)]
      (run! deref (mapv (fn [_] (future (dotimes [_ 500000]))) (range ${count})))
      (print (- (System/nanoTime) start)))`);
    expect(Number(output) / 50e6).toBeCloseTo(rounds, 0);
  });
});

describe('a native that is suspended and restarted repeats no effect', () => {
  test.each([
    ['a comparator', '(prn (sort (fn [a b] (swap! calls inc) (nap) (compare a b)) [3 1 2]))'],
    ['printing', '(prn (map (fn [x] (swap! calls inc) (nap) x) (list 1 2 3)))'],
    ['a macro', '(defmacro slow [x] (swap! calls inc) (nap) x) (prn (+ (slow 1) (slow 2)))'],
    [
      'a watch',
      '(def a (atom 0)) (dotimes [k 3] (add-watch a k (fn [& _] (swap! calls inc) (nap)))) (prn (swap! a inc))',
    ],
    [
      'a validator that throws',
      '(prn (try (atom 1 :validator (fn [_] (swap! calls inc) (nap) (throw (Exception.)))) (catch Exception e (class e))))',
    ],
  ])('%s', async (_name, code) => {
    const run = (nap) => runCode(`(def calls (atom 0)) (defn nap [] ${nap}) ${code} (prn @calls)`);
    const [plain, blocking] = [await run(''), await run('(Thread/sleep 1)')];
    expect(plain.outcome.status).toBe('finished');
    expect(blocking.output).toBe(plain.output);
  });
});

test('what a program writes reaches the generated JavaScript only as data', async () => {
  const { output } =
    await runCode(`(defn __proto__ [k0 $cpu pc e value] (str k0 $cpu pc e value "\\"});throw 1//"))
    (print (let [arguments 1 eval 2 this 3] (__proto__ arguments eval this :k1 'v1)))`);
  expect(output).toBe('123:k1v1"});throw 1//');
});
