import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Session } from '../../../session';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Each item of `(source)` owns about a kilobyte, so holding its head holds tens of megabytes. */
const SETUP = `
(def ballast (vec (range 128)))
(defn item [i] (when (= i 20000) (println "far")) [i (apply vector ballast)])
(defn source [] (map item (take 40000 (range))))
(defn never [& _] false)
(defn always [& _] true)
(defn latest ([] nil) ([total] total) ([total item] item))`;
const HELD = 10_000_000;

function liveBytes() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** How much the heap has grown at the first pause after `code` is half way along the source. */
async function growthDuring(code: string) {
  let far = false;
  const before = liveBytes();
  const session = new Session(
    { code, setup: SETUP, mode: 'script' },
    { onEntry: () => (far = true) },
  );
  while (!far) expect(await session.advance()).toBeNull();
  const growth = liveBytes() - before;
  // The session must outlive the measurement.
  expect(session.trace).toBeNull();
  return growth;
}

describe('walking a lazy seq', () => {
  test.each(['(let [s (source)] (dorun s) (first s))', '(doall (source))'])(
    '%s holds its head',
    async (code) => {
      expect(await growthDuring(code)).toBeGreaterThan(HELD);
    },
  );

  test.each([
    '(let [s (source)] (count s))',
    '(nth (source) 39999)',
    '(last (drop-last 2 (take-nth 2 (interpose 0 (concat [] (source) [])))))',
    '(first (filter never (keep identity (map-indexed vector (source)))))',
    '(first (drop-while always (drop 25000 (source))))',
    '(first (for [x (source) y [1] :when (never x)] x))',
    '(take-last 1 (mapcat list (partition 2 (partition-all 2 (source)))))',
    '(dorun (map vector (source) (range) (range) (range)))',
    '(dorun (reductions latest (interleave (source) (range) (range))))',
    '(run! never (flatten (map (fn [x] [[0]]) (partition-by first (source)))))',
    '(doseq [x (dedupe (source)) y [1]] x)',
    '(reduce latest (sequence (map vector) (source) (range)))',
    '(transduce (filter never) latest (source))',
    '(into [] (filter never) (source))',
    '(mapv never (source))',
    '(some never (source))',
    '(every? always (source))',
    '(apply + (map first (source)))',
    '(apply max-key first (source))',
    '(apply (fn [& all] (dorun all)) (source))',
    '(loop [[x & more] (source)] (when more (recur more)))',
  ])('%s lets go of its head', async (code) => {
    expect(await growthDuring(code)).toBeLessThan(HELD);
  });
});
