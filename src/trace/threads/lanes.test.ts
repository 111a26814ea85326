import { expect, test } from 'vitest';
import { pictureAt } from '../picture';
import { plainText } from '../sentence';
import { traced } from '../traced.test-support';

const waits = (lane) => lane.bars.filter((bar) => bar.state !== 'running');
const statuses = ({ lanes }) => lanes.map((lane) => `${lane.name} ${lane.status}`);

test('a run that never waits has no lanes', async () => {
  expect((await traced('delay-read-twice')).at().lanes).toBeNull();
});

test('a future has no lane before it is created', async () => {
  const { lanes } = (await traced('lazily-created-futures')).at('future 2 sleeps');
  expect(statuses(lanes)).toEqual(['main blocked', 'future 1 finished', 'future 2 sleeping']);
  expect(lanes.now.label).toBe('400 ms');
  expect(waits(lanes.lanes[0]).map((bar) => bar.cause)).toEqual(['future 1', 'future 2']);
  expect(lanes.arrows.map(({ kind, from, to }) => [kind, from.lane, to.lane])).toEqual([
    ['delivery', 1, 0],
    ['start', 0, 1],
    ['start', 0, 2],
  ]);
});

test('futures that run in turn do not overlap, and equal sleeps are equally wide', async () => {
  const { lanes } = (await traced('lazily-created-futures')).at();
  const [first, second, third] = lanes.lanes.slice(1).flatMap(waits);
  expect(first.to).toBeLessThan(second.from);
  expect(second.to).toBeLessThan(third.from);
  expect(third.to - third.from).toBeCloseTo(first.to - first.from);
  expect(lanes.ticks.map((tick) => tick.label)).toEqual(['0 ms', '400 ms', '800 ms', '1,200 ms']);
});

test('racing futures overlap', async () => {
  const [slow, fast] = (await traced('racing-futures')).at().lanes.lanes.slice(1).flatMap(waits);
  expect(fast.from).toBeLessThan(slow.to);
  expect(fast.to).toBeLessThan(slow.to);
});

test('main is finished while a future outlives it', async () => {
  const { lanes } = (await traced('racing-futures')).at('too late');
  expect(statuses(lanes)).toEqual(['main finished', 'future 1 running', 'future 2 finished']);
  expect(lanes.lanes[0].bars.at(-1).to).toBeLessThan(0.6);
});

test('a deadlocked wait runs to the end of the axis', async () => {
  const { at } = await traced('promise-deadlock');
  expect(statuses(at('blocks').lanes)).toEqual(['main blocked']);
  const [bar] = waits(at().lanes.lanes[0]);
  expect(bar).toMatchObject({ state: 'stuck', cause: 'promise 1', to: 1 });
  expect(bar.from).toBeLessThan(0.7);
});

test('a thousand threads fold around main and the current one', async () => {
  const { at } = await traced('(run! deref (mapv #(future (Thread/sleep %)) (range 1 1001)))');
  const { lanes, hidden } = at('future 600 wakes').lanes;
  expect(lanes.length + hidden).toBe(1001);
  expect(lanes.length).toBeLessThanOrEqual(10);
  expect(lanes[0].name).toBe('main');
  expect(lanes.find((lane) => lane.current).name).toBe('future 600');
});

const RACE = `(def a (atom 0))
  (run! deref (mapv (fn [_] (future (let [n @a] (Thread/sleep 9) (reset! a (inc n))))) [1 2]))`;

test('marks show an interleaving from left to right', async () => {
  const { lanes } = (await traced(RACE)).at('A lost update').lanes;
  const marks = lanes.flatMap(({ name, marks }) => marks.map((mark) => ({ name, ...mark })));
  expect(marks.sort((a, b) => a.x - b.x).map(({ name, text }) => `${name} ${text}`)).toEqual([
    'future 1 R 0',
    'future 2 R 0',
    'future 1 W 1',
    'future 2 W! 1',
  ]);
});

test('a lane knows its own steps on either side', async () => {
  const { at, texts } = await traced(RACE);
  const { previous, next } = at('future 2 reads').lanes.lanes[1];
  expect(texts[previous]).toContain('future 1 sleeps');
  expect(texts[next]).toContain('future 1 wakes');
});

test("an agent's actions share one lane, under its name", async () => {
  const { lanes } = (await traced('(def total (agent 0)) (dotimes [_ 5] (send total inc))')).at();
  expect(statuses(lanes)).toEqual(['main finished', 'agent total idle']);
  expect(lanes.lanes[1].marks.at(-1).text).toBe('W 5');
});

test('a result that was ready is handed over by an arrow, once', async () => {
  const { lanes } = (await traced('(def f (future 1)) (Thread/sleep 9) @f @f')).at();
  const [arrow, ...others] = lanes.arrows.filter(({ kind }) => kind === 'delivery');
  expect([arrow.from.lane, arrow.to.lane, others]).toEqual([1, 0, []]);
  expect(arrow.from.x).toBeLessThan(arrow.to.x);
});

test('a deadlock points from each thread to the one that it waits for', async () => {
  const { lanes } = (
    await traced(`(declare b) (def a (delay (Thread/sleep 9) @b)) (def b (delay (Thread/sleep 9) @a))
      (future @b) @a`)
  ).at();
  expect(lanes.stuck.map(plainText)).toEqual([
    'main waits for delay 2 (b), which future 1 holds',
    'future 1 waits for delay 1 (a), which main holds',
  ]);
  const stuck = lanes.arrows.filter(({ kind }) => kind === 'stuck');
  expect(stuck.map(({ from, to }) => [from.lane, to.lane])).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test('hidden threads are summed up, and shared state stays in view among their cards', async () => {
  const { lanes, cards } = (
    await traced(`(def hits (atom 0)) (def gate (promise))
      (dotimes [_ 30] (future @gate (swap! hits inc))) (Thread/sleep 9) (deliver gate 1)`)
  ).at('main delivers');
  expect(lanes.summary).toBe('1 running, 30 waiting');
  expect(cards.shown.map(({ name }) => name)).toContain('hits');
});

test('every step of a long race has its own mark in view, at any width', async () => {
  const { trace } = await traced(`(def a (atom 0))
    (run! deref (mapv (fn [_] (future (dotimes [_ 20] (swap! a inc) (Thread/sleep 1)))) [1 2]))`);
  const writes = trace.events.flatMap(({ op }, step) => (op === 'write' ? step : []));
  expect(writes).toHaveLength(40);
  for (const columns of [30, 80])
    for (const step of writes) {
      const marks = pictureAt(trace, step, columns).lanes.lanes.flatMap((lane) => lane.marks);
      expect(marks.find((mark) => mark.current).x).toBeLessThan(1);
    }
});
