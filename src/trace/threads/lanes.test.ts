import { expect, test } from 'vitest';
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
    ['wake', 1, 0],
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
