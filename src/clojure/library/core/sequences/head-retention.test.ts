import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Session } from '../../../session';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/**
 * Each item of `(source)` owns a large array, so holding its head holds tens of megabytes. Half way
 * along, the thread sleeps, which unwinds its stack as the end of a slice would, and then prints.
 */
const SETUP = `
(defn item [i] (when (= i 200) (Thread/sleep 1) (print "far")) [i (object-array 20000)])
(defn source [] (map item (take 400 (range))))
(defn never [& _] false)
(defn always [& _] true)
(defn latest ([] nil) ([total] total) ([total item] item))`;
const HELD = 10_000_000;

function liveBytes() {
  collectGarbage();
  return getHeapStatistics().used_heap_size;
}

/** The size of the heap when `code` is half way along the source. */
async function heapDuring(code: string, trace = false) {
  const sizes: number[] = [];
  const onEntry = () => sizes.push(liveBytes());
  const outcome = await new Session(
    { code, setup: SETUP, mode: 'script' },
    { onEntry, trace },
  ).run();
  expect(outcome).toEqual({ status: 'finished' });
  expect(sizes).toHaveLength(1);
  return sizes[0];
}

/** The library's code piles up over a process, so each case has a baseline of its own. */
async function growthDuring(code: string, trace = false) {
  const baseline = await heapDuring('(item 200)');
  return (await heapDuring(code, trace)) - baseline;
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
    '(nth (source) 399)',
    '(last (drop-last 2 (take-nth 2 (interpose 0 (concat [] (source) [])))))',
    '(first (filter never (keep identity (map-indexed vector (source)))))',
    '(first (drop-while always (drop 250 (source))))',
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
    '(apply < (map first (source)))',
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

test.each([
  '(defn walk [m] (count (:s m))) (walk {:s (source)})',
  '(transduce (comp (map identity) (filter never)) latest (source))',
  '(reduce latest (sequence (filter never) (source)))',
  '(count (:s (first (map (fn [_] {:s (source)}) (list 1)))))',
])('looking at %s holds no head', async (code) => {
  expect(await growthDuring(code, true)).toBeLessThan(HELD);
});
