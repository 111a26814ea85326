import { expect, test } from 'vitest';
import { traced } from '../traced.test-support';

const cards = (picture) =>
  picture.cards.shown.map((card) => [card.label, card.status, card.value, card.note]);

test('a delay goes from not run, through running, to read twice', async () => {
  const { at } = await traced('delay-read-twice');
  expect(cards(at('Clojure starts'))).toEqual([]);
  expect(cards(at('now names'))).toEqual([
    ['delay 1', 'not run yet', null, 'runs when it is first read'],
  ]);
  expect(cards(at('prints loading'))).toEqual([
    ['delay 1', 'running', null, 'its one and only run'],
  ]);
  expect(cards(at())).toEqual([['delay 1', 'done', '{:port 80}', 'ran once, read twice']]);
});

test('a promise keeps its first value', async () => {
  const { at } = await traced('racing-futures');
  expect(cards(at('blocks'))[0]).toEqual(['promise 1', 'empty', null, 'main is waiting for it']);
  expect(cards(at('too late'))[0]).toEqual(['promise 1', 'delivered', ':fast', 'read once']);
});

test('a waiter that gives up is no longer listed', async () => {
  const { at } = await traced('timeout-and-cancel');
  expect(cards(at('time is up'))).toEqual([
    ['future 1', 'running', null, 'nobody is waiting for it'],
  ]);
  expect(cards(at())).toEqual([['future 1', 'cancelled', null, 'not read yet']]);
});

test('many waiters are counted', async () => {
  const { at } = await traced('(def gate (promise)) (dotimes [_ 50] (future @gate)) @gate');
  expect(cards(at('future 50 reads'))[0][3]).toMatch(/ and \d+ others are waiting for it$/);
});

test('a thousand cards fold around the current one', async () => {
  const { at } = await traced('(run! deref (mapv #(delay %) (range 1000)))');
  const { shown, hidden } = at('The body of delay 700 returns').cards;
  expect(hidden).toBe(994);
  expect(shown.find((card) => card.current)).toMatchObject({ label: 'delay 700', value: '699' });
});
