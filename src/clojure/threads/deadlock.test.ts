import { describe, expect, test } from 'vitest';
import { runCode } from '../run-code.test-support';

describe.each([false, true])('the likely cause of a deadlock (traced: %s)', (trace) => {
  const causeOf = async (code) => (await runCode(code, { trace })).outcome.causes[0];

  test('is a lazy seq that would have started the futures', async () => {
    const code = `(let [answer (promise)]\n\n  (map #(future (deliver answer %)) [1 2])\n  @answer)`;
    expect(await causeOf(code)).toMatch(
      /^Nothing delivers .*; the map on line 3 that would start the futures was never realized\.$/,
    );
  });

  test('is no lazy seq that only prints', async () => {
    expect(await causeOf('(map println [1]) @(promise)')).toMatch(/^Nothing delivers [^;]*$/);
  });

  test('lies at the end of a chain of waits', async () => {
    expect(await causeOf('@(future @(future @(promise)))')).toMatch(/^Nothing delivers/);
  });

  test('is a circle of locks', async () => {
    const code = `(def a (Object.)) (def b (Object.))
      (defn both [x y] (future (locking x (Thread/sleep 10) (locking y 1))))
      (run! deref [(both a b) (both b a)])`;
    expect(await causeOf(code)).toMatch(
      /circle: future 1 waits for .*, which future 2 holds; future 2 waits .* same order/,
    );
  });
});
