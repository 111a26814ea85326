import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pictureAt } from '../picture';
import { plainText } from '../sentence';
import { drawRows, traced } from '../traced.test-support';

const cellsOf = (row) =>
  row.groups.flatMap(({ items }) => items.filter((it) => it.type === 'cell'));
const marked = (row, mark) => cellsOf(row).flatMap((cell) => (cell[mark] ? [cell.full] : []));
const waste = ({ rows }) =>
  Object.fromEntries(rows.shown.flatMap(({ title, unused }) => (unused ? [[title, unused]] : [])));

describe('what was computed and never used', () => {
  test.each([
    ['chunked-pipeline', { map: 30, filter: 15 }],
    ['(nth (map inc (range 100)) 40)', { map: 23 }],
    ['(some #{3} (map inc (range 9)))', { map: 6 }],
    ['(reduce #(if (= %2 2) (reduced %) %2) 0 (map inc (range 9)))', { map: 7 }],
    ['(into [] (take 2) (map inc (range 9)))', { map: 7 }],
    ['(first (concat (map inc [1 2 3]) [4]))', { map: 2 }],
    ['(let [[a b] (map inc [1 2 3])] b)', { map: 1 }],
    ['(first (for [a [1 2] b [1 2 3]] b))', { for: 2 }],
    ['drop-from-vector', { map: 1 }],
    ['transducer', { sequence: 2 }],
    ['mapcat', { map: 2 }],
    ['(def s (map inc (range 9))) (first s) (last s)', {}],
    ['(def s (map inc (range 9))) (first s) @(future (count s))', {}],
    ['(first (map inc (range)))', {}],
  ])('in %s', async (program, expected) => {
    expect(waste((await traced(program)).at())).toEqual(expected);
  });

  test('is nothing when a pipeline is read to its end, whoever reads it', async () => {
    const stage = fc.constantFrom(
      ...['(map inc)', '(filter odd?)', '(drop 1)', '(cons 9)', '(concat [7])', '(map + (range))'],
      ...['(mapcat #(list % 0))', '(sequence (map inc))', '(interpose 0)', 'distinct', 'lazy-seq'],
    );
    const reader = fc.constantFrom(
      ...['count', 'vec', 'set', 'sort', 'last', 'hash', 'pr-str', 'to-array', 'reverse', 'dorun'],
      ...['(apply +)', '(reduce +)', '(into [] (map inc))', '(zipmap (range))', '(run! inc)'],
    );
    await fc.assert(
      fc.asyncProperty(fc.array(stage, { maxLength: 3 }), reader, async (stages, end) => {
        const program = `(->> (range 35) (map inc) ${stages.join(' ')} ${end})`;
        expect(waste((await traced(program)).at())).toEqual({});
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('is in view at the end, next to what was needed', async () => {
    const [, map] = (await traced('chunked-pipeline')).at(undefined, 40).rows.shown;
    expect(cellsOf(map).slice(0, 3)).toMatchObject([
      { full: '0', unused: false, dropped: true },
      { full: '1', unused: false, dropped: false },
      { full: '4', unused: true, dropped: true },
    ]);
  });
});

test('what filter left out is marked in its input, and listed', async () => {
  const { at } = await traced(`(doall (filter odd? '(1 2 3 4 5 6)))`);
  const [list, filter] = at('looks at 4').rows.shown;
  expect(marked(list, 'dropped')).toEqual(['2', '4']);
  expect(filter.leftOut).toEqual(['2', '4']);
});

test.each([
  ['second-reader', 'take gets 1', ['1']],
  ['second-reader', 'some returns 4', ['1', '4']],
  ['second-reader', 'take gets 4', []],
  ['printed-twice', 'nothing runs again', ['"1"', '"2"']],
  ['doseq-over-a-chunk', 'doseq moves on', ['3']],
  ['recursive-lazy-seq', 'second finds the first element in the cache', ['1']],
  ['fibs', 'turns 1 and 2', ['1', '2']],
])('in %s, "%s" marks the cache hits %j', async (program, words, hits) => {
  const { rows } = (await traced(program)).at(words);
  expect(rows.shown.flatMap((row) => marked(row, 'cached'))).toEqual(hits);
});

test('a value that goes down is named', async () => {
  const { rows } = (await traced('second-reader')).at('take gets 1');
  expect(rows.shown.map(({ flow }) => flow && plainText(flow.text))).toEqual([
    null,
    '1 from the cache to take',
    '1 to doall',
  ]);
});

describe('moving about', () => {
  test('a cell leads to the step that realizes it, before or after', async () => {
    const { at, texts } = await traced('chunked-pipeline');
    const [range, map, filter] = at('turns 2 into 4').rows.shown;
    expect(texts[cellsOf(map)[1].step]).toContain('turns 1 into 1');
    expect(texts[cellsOf(map)[5].step]).toContain('turns 5 into 25');
    expect(texts[cellsOf(range)[4].step]).toContain('turns 4 into 16');
    expect(texts[filter.moves.tail]).toContain('filter keeps 1');
  });

  test('a tail that is never realized leads nowhere', async () => {
    expect((await traced('chunked-pipeline')).at().rows.shown[2].moves.tail).toBeNull();
  });

  test("a row's buttons pass over the steps of other rows", async () => {
    const { at, texts } = await traced('chunked-pipeline');
    const { earlier, later } = at('turns 2 into 4').rows.shown[2].moves;
    expect(texts[earlier]).toContain('first asks for');
    expect(texts[later]).toContain('filter is handed a chunk');
  });

  test.each([
    ['chunked-pipeline', 'prints 2', 'map has finished the chunk'],
    ['chunked-pipeline', 'looks at 4 ', 'filter has finished the chunk'],
    ['exception-in-chunk', 'turns 4 into 3', 'map gets to 0 and throws'],
    ['transducer', 'feeds 2', 'sequence has finished the chunk'],
  ])('in %s, skipping from "%s" leads to "%s"', async (program, from, to) => {
    const { at, texts, trace } = await traced(program);
    const { end } = at(from).rows.chunk;
    expect(texts[end]).toContain(to);
    expect(pictureAt(trace, end, 60).rows.chunk).toEqual({ end: null });
  });
});

test('an element that holds a lazy seq follows its realization', async () => {
  const { at } = await traced('lazy-inside-a-map');
  const user = (words) => drawRows(at(words, 99)).find((row) => row.includes(':id'));
  expect(user('first has what it needs')).toContain('{:id 7, :orders (…)}');
  expect(user('turns 1 into 7')).toContain('{:id 7, :orders (7 …)}');
  expect(user(undefined)).toContain('{:id 7, :orders (7 14)}');
});

test('a lazy seq from the set-up code has a row, with what was realized there', async () => {
  const setup = `(def orders (map inc '(1 2 3))) (def unread (map dec [1])) (first orders)`;
  const { at, texts } = await traced('(second orders)', setup);
  expect(texts).toContain(
    'orders is a lazy sequence that the set-up code made. 1 element of it is realized.',
  );
  expect(drawRows(at())).toEqual(['orders: 2 3 ?']);
});

test.each([
  ['(partition 2 [1 2 3 4 5])', '(3 4)', ['3', '4']],
  ['(partition 2 1 (map inc (range 4)))', '(2 3)', ['2', '3']],
  ['(partition-all 2 3 (range 7))', '(6)', ['6']],
  ['(partitionv 2 3 [:pad] [1 2 3 4])', '[4 :pad]', ['4']],
])('%s marks the inputs of %s', async (program, group, inputs) => {
  const { rows } = (await traced(program)).at(`produces ${group}`);
  expect(marked(rows.shown.at(-2), 'used')).toEqual(inputs);
});
