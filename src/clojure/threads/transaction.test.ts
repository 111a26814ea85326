import { describe, expect, test } from 'vitest';
import { Explorer } from '../explore/explorer';
import { runCode } from '../run-code.test-support';

async function everyOutput(code) {
  const { gaps, outcomes } = await new Explorer({ code, mode: 'script' }, { runLimit: 600 }).run();
  expect(gaps).toEqual([]);
  return outcomes.map(({ output, ending }) => `${output} ${ending.status}`).sort();
}

const together = (...bodies) =>
  `(def a (ref 1)) (def b (ref 1))
   (run! deref [${bodies.map((body) => `(future (dosync ${body}))`).join(' ')}])
   (print @a @b)`;

describe('under every schedule', () => {
  test('transactions that take refs in opposite orders end as if one ran first', async () => {
    const code = together('(alter a inc) (alter b + @a)', '(alter b inc) (alter a + @b)');
    expect(await everyOutput(code)).toEqual(['4 6 finished', '6 4 finished']);
  });

  test('no commute is lost', async () => {
    const code = together('(commute a inc) (commute b inc)', '(commute b inc) (alter a * 10)');
    expect(await everyOutput(code)).toEqual(['11 3 finished', '20 3 finished']);
  });

  test('plain reads allow write skew, as on the JVM, and ensure rules it out', async () => {
    const skew = (look) =>
      together(
        `(when (pos? (${look} b)) (alter a dec))`,
        `(when (pos? (${look} a)) (alter b dec))`,
      );
    expect(await everyOutput(skew('deref'))).toContain('0 0 finished');
    expect(await everyOutput(skew('ensure'))).toEqual(['0 1 finished', '1 0 finished']);
  });

  test('a reader never sees half of a commit', async () => {
    const code = together(
      '(alter a inc) (alter b dec)',
      '(when (not= 2 (+ @a @b)) (print "torn"))',
    );
    expect(await everyOutput(code)).toEqual(['2 0 finished']);
  });

  test('a side effect in a transaction may happen again, and commute may return a stale value', async () => {
    const noisy = await everyOutput(together('(print "a") (alter a inc)', '(alter a inc)'));
    expect(noisy).toEqual(expect.arrayContaining(['a3 1 finished', 'aa3 1 finished']));
    const code = `(def r (ref 0))
      (print (sort (mapv deref [(future (dosync (commute r inc))) (future (dosync (commute r inc)))])))`;
    expect(await everyOutput(code)).toEqual(['(1 1) finished', '(1 2) finished']);
  });

  test.each(['(dosync (alter r inc))', '(send a inc)'])(
    'two threads of three %s are searched in full',
    async (work) => {
      const code = `(def r (ref 0)) (def a (agent 0)) (defn work [] (dotimes [_ 3] ${work}))
      (run! deref [(future (work)) (future (work))]) (await a) (print (+ @r @a))`;
      expect(await everyOutput(code)).toEqual(['6 finished']);
    },
  );

  test('a read of an agent may come before, between or after its actions', async () => {
    const code = '(def a (agent 0)) (future (send a + 10)) (send a inc) (print @a)';
    expect(await everyOutput(code)).toEqual(['0', '1', '10', '11'].map((n) => `${n} finished`));
  });

  test("an agent takes each sender's action once, in either order", async () => {
    const code = `(def log (agent []))
      (run! deref [(future (send log conj 1)) (future (send log conj 2))]) (await log) (print @log)`;
    expect(await everyOutput(code)).toEqual(['[1 2] finished', '[2 1] finished']);
  });
});

test('transactions that want refs in a ring all commit, in few tries, on random schedules', async () => {
  const code = `(def refs (mapv ref [0 0 0 0])) (def tries (java.util.ArrayList.))
    (defn turn [i] (let [at #(refs (mod (+ i %) 4))]
      (future (dosync (.add tries i) (ensure (at 2)) (alter (at 0) inc) (commute (at 3) inc) (alter (at 1) inc)))))
    (run! deref (mapv turn (range 4)))
    (print (mapv deref refs) (< (count tries) 60))`;
  for (let seed = 1; seed <= 25; seed++)
    expect((await runCode(code, { schedule: `r-${seed}` })).output).toBe('[3 3 3 3] true');
});
