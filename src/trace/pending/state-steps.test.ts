import { describe, expect, test } from 'vitest';
import { traced } from '../traced.test-support';

const card = (picture, name) => picture.cards.shown.find((shown) => shown.name === name);
const queues = (shown) => shown.queues.map(({ label, items }) => `${label}: ${items.join(' ')}`);
const ops = ({ trace }) => trace.events.flatMap((event) => event.op ?? []);
const twice = (body) => `(run! deref [(future ${body}) (future ${body})])`;

describe('atoms', () => {
  test('a lost update names both threads, and stays on the card', async () => {
    const { at, texts } = await traced(
      `(def counter (atom 0)) ${twice('(let [n @counter] (Thread/sleep 9) (reset! counter (inc n)))')}`,
    );
    expect(texts).toContain('future 2 reads counter: 0.');
    expect(texts).toContain(
      'A lost update: future 2 sets counter to 1, having read 0. It never saw the 1 that future 1 stored in between, and overwrites it.',
    );
    expect(at('A lost update').trouble).toBe(true);
    expect(card(at('future 1 sets'), 'counter').alert).toBeNull();
    expect(card(at(), 'counter')).toMatchObject({ value: '1', alert: '1 update lost' });
  });

  test.each([
    ['a lock', twice('(locking a (let [n @a] (Thread/sleep 9) (reset! a (inc n))))')],
    ['writes that read nothing', twice('(do (Thread/sleep 9) (reset! a 1))')],
    ['a reset in a later form', '@a @(future (swap! a inc)) (reset! a 0)'],
  ])('no update is lost with %s', async (_name, program) => {
    const told = ops(await traced(`(def a (atom 0)) ${program}`));
    expect(told).toContain('write');
    expect(told).not.toContain('lost-update');
  });

  test('swap! says why it tries again', async () => {
    const { at, texts } = await traced(
      `(def counter (atom 0)) ${twice('(swap! counter #(do (Thread/sleep 9) (inc %)))')}`,
    );
    expect(texts.join('\n')).toContain('swap! tries again: counter changed from 0 to 1 meanwhile');
    expect(card(at(), 'counter')).toMatchObject({ value: '2', note: 'swap! tried again once' });
  });

  test('a counter in a lazy pipeline changes its card and adds no step', async () => {
    const run = await traced(
      `(def n (atom 0)) (second (map (fn [x] (swap! n inc) (* x x)) '(3 4 5)))`,
    );
    expect(ops(run)).toEqual(['create']);
    expect(card(run.at('into 9'), 'n').value).toBe('1');
    expect(card(run.at('into 16'), 'n').value).toBe('2');
  });

  test('a long loop and a busy-wait make few steps', async () => {
    const run = await traced(`(def n (atom 0)) (dotimes [_ 5000] (swap! n inc))
      (future (Thread/sleep 2) (reset! n nil)) (while @n)`);
    expect(run.texts.length).toBeLessThan(50);
    expect(card(run.at(), 'n').status).toBe('changed 5,001 times');
  });

  test("the library's own state has no card", async () => {
    const { at } = await traced(`(into [] (comp (distinct) (take 2)) [1 1 2]) (tap> 1)
      (require 'clojure.pprint) (clojure.pprint/pprint {:a 1})`);
    expect(at().cards.shown).toEqual([]);
  });

  test('cards of one name are told apart, and a value is never a template', async () => {
    const { texts } = await traced(
      '(defn cell [] (let [a (atom 0)] a)) (cell) (reset! (cell) "{it} `x`")',
    );
    expect(texts).toContain('The program sets atom 2 (a) to "{it} `x`". It held 0.');
  });

  test('watches and validators are steps', async () => {
    const run = await traced(
      '(def a (atom 1 :validator pos?)) (add-watch a :log list) (swap! a inc) (reset! a 0)',
    );
    expect(ops(run)).toEqual(['create', 'write', 'watch', 'refuse']);
  });
});

test('a transaction shows its own value, its retry and its commit', async () => {
  const { at } = await traced(
    `(def r (ref 0)) ${twice('(dosync (alter r + 5) (Thread/sleep 9))')}`,
  );
  const during = card(at('that of future 1 has changed r and not yet committed'), 'r');
  expect([during.value, ...queues(during)]).toEqual(['0', 'only future 1 sees: 5']);
  const after = card(at('future 2 commits, on try 2: r becomes 10.'), 'r');
  expect(after).toMatchObject({ value: '10', queues: [], note: 'caused 1 retry' });
});

test("an agent's card shows its queue and its failure", async () => {
  const run = await traced(
    '(def a (agent 1)) (send a / 0) (send a inc) (Thread/sleep 9) (agent-error a)',
  );
  expect(queues(card(run.at('behind 1 more'), 'a'))).toEqual(['actions: / inc']);
  expect(queues(card(run.at(), 'a'))).toEqual([
    'actions: inc',
    'error: ArithmeticException: Divide by zero',
  ]);
  expect(ops(run)).toEqual(['create', 'send', 'send', 'fail', 'see-failure']);
});

test("a future's result names the sequences that it holds", async () => {
  const { trace } = await traced('@(future {:a (map inc [1]) :b [(filter odd? [1])]})');
  const rows = trace.events.filter(({ kind }) => kind === 'seq-create').map(({ seq }) => seq);
  const { holds } = trace.events.find(({ kind }) => kind === 'pending-settle');
  expect(holds).toHaveLength(2);
  expect(rows).toEqual(expect.arrayContaining(holds));
});

test('memoize tells its misses and hits, under the name of the function', async () => {
  const run = await traced('(def square (memoize #(* % %))) (square 3) (square 3)');
  expect(ops(run)).toEqual(['miss', 'hit']);
  expect(card(run.at('gets 9 without the function running'), 'square').value).toBe('{(3) 9}');
});
