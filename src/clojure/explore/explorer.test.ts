import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isComplete } from '../../trace/exploration';
import { runCode } from '../run-code.test-support';
import { isOwnTask } from '../threads/schedules/describe-move';
import { Explorer } from './explorer';

const explore = (code, options = {}, mode = 'script') =>
  new Explorer({ code, mode }, options).run();

const shown = ({ output, ending }) =>
  ending.status === 'finished' ? output : `${output}[${ending.status}]`;

/** Checks that the search is complete, and that each schedule replays its outcome, traced too. */
async function outcomesOf(code, mode = 'script') {
  const found = await explore(code, {}, mode);
  expect(found.gaps).toEqual([]);
  for (const { output, ending, schedule } of found.outcomes) {
    for (const trace of [false, true]) {
      const { entries, outcome } = await runCode(code, { schedule, trace, mode });
      const text = entries.map(({ kind, text }) => (kind === 'value' ? `${text}\n` : text));
      expect([text.join(''), outcome.status]).toEqual([output, ending.status]);
    }
  }
  return found.outcomes.map(shown).sort();
}

const both = (work) =>
  `(def a (atom 0)) (let [f (future ${work}) g (future ${work})] @f @g (print @a))`;

describe('the search for outcomes', () => {
  it('finds the lost update', async () => {
    expect(await outcomesOf(both('(reset! a (inc @a))'))).toEqual(['1', '2']);
  });

  it('finds every count that three updates each can give, even 2', async () => {
    const found = await outcomesOf(both('(dotimes [_ 3] (reset! a (inc @a)))'));
    expect(found).toEqual(['2', '3', '4', '5', '6']);
  });

  it('finds one outcome for swap!', async () => {
    expect(await outcomesOf(both('(dotimes [_ 3] (swap! a inc))'))).toEqual(['6']);
  });

  it('finds the retry of a swap! whose function prints', async () => {
    const found = await outcomesOf(both('(swap! a #(do (print "x") (inc %)))'));
    expect(found).toEqual(['xx2', 'xxx2']);
  });

  it('finds all twenty orders of two threads that print three times', async () => {
    const code = `(run! deref (mapv #(future (dotimes [_ 3] (print %))) "ab"))`;
    expect(await outcomesOf(code)).toHaveLength(20);
  });

  it('finds a lock-order deadlock, and none once the order is the same', async () => {
    const code = (second) => `(def x (Object.)) (def y (Object.))
      (let [f (future (locking x (locking y 1))) g (future ${second})] (print (+ @f @g)))`;
    expect(await outcomesOf(code('(locking y (locking x 2))'))).toEqual(['3', '[deadlock]']);
    expect(await outcomesOf(code('(locking x (locking y 2))'))).toEqual(['3']);
  });

  it('needs few runs for work under a lock', async () => {
    const found = await explore(both('(dotimes [_ 3] (locking a (reset! a (inc @a))))'));
    expect([found.outcomes.map(shown), found.gaps]).toEqual([['6'], []]);
    expect(found.runs).toBeLessThan(100);
  });

  it('looks inside memoize', async () => {
    const code = `(def slow (memoize #(do (print "run ") %))) ${both('(slow 1)')}`;
    expect(await outcomesOf(code)).toEqual(['run 0', 'run run 0']);
  });

  it('lets either thread run a delay, and only one', async () => {
    const code = `(def ^:dynamic *who*) (def d (delay (print *who*)))
      (run! deref (mapv #(binding [*who* %] (future @d)) [1 2]))`;
    expect(await outcomesOf(code)).toEqual(['1', '2']);
  });

  it('finds one outcome for transactions', async () => {
    const code = `(def r (ref 0))
      (run! deref (mapv (fn [_] (future (dosync (ref-set r (inc @r))))) [1 2])) (print @r)`;
    expect(await outcomesOf(code)).toEqual(['2']);
  });

  it('races a future with the end of with-redefs', async () => {
    const code = `(defn f [] :real) (print @(with-redefs [f (constantly :fake)] (future (f))))`;
    expect(await outcomesOf(code)).toEqual([':fake', ':real']);
  });

  it('races what the REPL prints with what a future prints', async () => {
    const found = await outcomesOf('(do (future (println "hi")) 1)', 'repl');
    expect(found).toEqual(['1\nhi\n', 'hi\n1\n']);
  });

  it('races an uncaught exception with the threads that it cuts off', async () => {
    const found = await outcomesOf('(future (print "hi")) (/ 1 0)');
    expect(found).toEqual(['[failed]', 'hi[failed]']);
  });

  it('takes sleeps at their word, and varies those that end together', async () => {
    const code = (ms) => `(let [f (future (Thread/sleep 100) (print "a"))]
      (Thread/sleep ${ms}) (print "b") @f)`;
    expect(await outcomesOf(code(50))).toEqual(['ba']);
    expect(await outcomesOf(code(100))).toEqual(['ab', 'ba']);
    expect(await outcomesOf(code(101))).toEqual(['ab']);
  });

  it('races a time-out with a result that comes at the same moment', async () => {
    const code = (ms) => `(print (deref (future (Thread/sleep 100) :done) ${ms} :late))`;
    expect(await outcomesOf(code(100))).toEqual([':done', ':late']);
    expect(await outcomesOf(code(200))).toEqual([':done']);
  });

  it('is complete after one run of a program without threads', async () => {
    const found = await explore('(print 1)');
    expect([found.runs, isComplete(found)]).toEqual([1, true]);
  });

  it('stays complete when one thread goes on alone for long', async () => {
    const code = `${both('(swap! a inc)')} (dotimes [_ 6000] (swap! a inc) (vswap! (volatile! 0) inc))`;
    expect(await outcomesOf(code)).toEqual(['2']);
  });

  it('ends on a busy-wait, and says that it is not complete', async () => {
    const found = await explore(`(def ok (atom false))
      (future (reset! ok true)) (while (not @ok)) (print "through")`);
    expect([found.outcomes.map(shown), found.gaps]).toEqual([['through'], ['busy-wait']]);
  });

  it('says which limit ended it', async () => {
    const many = both('(dotimes [_ 9] (reset! a (inc @a)))');
    expect((await explore(many, { runLimit: 5 })).gaps).toEqual(['run-limit']);
    expect((await explore('(loop [] (recur))', { stepLimit: 1e5 })).gaps).toEqual(['step-limit']);
  });
});

/** Every outcome, by trying every pick at every point. */
async function bruteForce(code) {
  const found = new Set();
  for (const path = []; ;) {
    let depth = 0;
    const pick = (count) => (path[depth++] ??= { at: 0, count }).at;
    const chooser = {
      choose: ({ candidates }) =>
        // Starting, waking, ending and joining do nothing here that another thread could see.
        candidates.find(
          ({ use, thread, subject }) =>
            ['start', 'wake', 'await'].includes(use) || isOwnTask(thread, subject),
        ) ?? candidates[pick(candidates.length)],
    };
    const { output, outcome } = await runCode(code, { chooser, quickDeadlock: true });
    found.add(shown({ output, ending: outcome }));
    while (path.length > 0 && ++path.at(-1).at === path.at(-1).count) path.pop();
    if (path.length === 0) return [...found].sort();
  }
}

it('finds what trying every order finds', async () => {
  const operation = fc.constantFrom(
    ...['@x', '@y', '(reset! x N)', '(reset! y N)', '(compare-and-set! x 0 N)', '(print N)'],
    ...['(realized? p)', '(some? (deliver p N))', '@p'],
    ...['(swap! x + N)', '(locking p (reset! x N))'],
  );
  const turnsOf = (op) => (op.includes('locking') ? 3 : op.includes('swap!') ? 2 : 1);
  const thread = fc.array(operation, { minLength: 1, maxLength: 2 });
  const threads = fc
    .array(thread, { minLength: 3, maxLength: 3 })
    .filter((all) => all.flat().reduce((sum, op) => sum + turnsOf(op), 0) <= 7);
  await fc.assert(
    fc.asyncProperty(threads, async (all) => {
      const futures = all.map((ops, n) => `(future [${ops.join(' ').replaceAll('N', n + 1)}])`);
      const code = `(let [x (atom 0) y (atom 0) p (promise)]
        (print (mapv deref [${futures.join(' ')}]) @x @y))`;
      const found = await explore(code);
      expect(found.outcomes.map(shown).sort()).toEqual(await bruteForce(code));
    }),
    { seed: 1, numRuns: 20 },
  );
});
