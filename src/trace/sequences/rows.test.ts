import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pictureAt } from '../picture';
import { plainText } from '../sentence';
import { drawRows, traced } from '../traced.test-support';

const flows = ({ rows }) => rows.shown.map(({ flow }) => flow && plainText(flow.text));

describe('a chunked pipeline', () => {
  test('shows the chunk being filled, and who is waiting', async () => {
    const picture = (await traced('chunked-pipeline')).at('turns 2 into 4', 44);
    expect(drawRows(picture)).toEqual([
      'range: [0 1 ^2 3 4 5 (26 more)] (68 more)',
      'map: [0 1 *4 _ _ _ _ (25 more)] ?',
      'filter: …',
    ]);
    expect(flows(picture)).toEqual([
      'a chunk of 32 to map',
      'filter is waiting for the first element',
      'first is waiting for the first element',
    ]);
    expect(picture.rows.shown.map((row) => row.detail)).toEqual(['line 3', 'squares', 'line 4']);
    expect(picture.rows.shown[2].reader).toMatchObject({
      title: 'first',
      status: [{ text: 'waiting' }],
    });
  });

  test('follows the element that a later stage is looking at', async () => {
    const rows = drawRows((await traced('chunked-pipeline')).at('looks at 400', 44));
    expect(rows[1]).toMatch(/^map: \[\(\d+ earlier\) .* \^400 441 \(10 more\)\] \?$/);
    expect(rows[2]).toMatch(/361 \(11 to check\)\] \?$/);
  });

  test('marks the cell whose function is running', async () => {
    expect(drawRows((await traced('chunked-pipeline')).at('prints 2', 44))[1]).toMatch(
      /^map: \[0 1 … _ /,
    );
  });

  test('ends on the element that was wanted', async () => {
    const picture = (await traced('chunked-pipeline')).at('returns 1');
    expect(drawRows(picture)[2]).toMatch(/^filter: \[\^1 9 25 /);
    expect(picture.rows.shown[2]).toMatchObject({ skipped: 16 });
    expect(plainText(picture.rows.shown[2].reader.status)).toBe('returns 1');
  });
});

test.each([
  ['recursive-lazy-seq', ['numbers: 1 ^2 ?'], 'returns 2'],
  ['cons-outside-lazy-seq', ['numbers: 1 2 3 ?', 'take: 1 2 3 end']],
  ['(second (lazy-seq (cons 1 (lazy-seq (cons 2 nil)))))', ['lazy-seq: 1 2 end']],
  ['fibs', ['map: 1 2 3 5 ?', 'lazy-cat: [0 1] 1 2 3 5 ?']],
  ['fibs-with-cons', ['map: 1 2 3 ?', 'lazy-seq: 0 1 1 2 3 ?']],
  ['nested-for', ['vector: 1 2', 'for: [[1 :a] [1 :b]] [[2 :a] [2 :b]] end']],
  ['concat', ['list: 1 2', 'map: 2 3 end', 'list: 10 20', 'map: 9 19 end', 'concat: 2 3 9 19 end']],
  ['drop-from-vector', ['vector: [1 2 3 4]', 'map: [2 3 4 5] ?', 'drop: [4 5] ?']],
  ['exception-in-chunk', ['vector: [4 3 0 2]', 'map: [~3 ~4] ✕', 'filter: ✕']],
  ['read-again-after-exception', ['vector: [4 0]', 'map: end']],
  [`(first (interpose "," [1 2]))`, ['vector: 1 2', 'interpose: 1 ?']],
  ['recursion-through-concat', ['pages: [1 1] [2 2] [3 3] ?']],
  ['recursion-through-lazy-cat', ['in-order: 1 end', 'in-order: 3 end', 'in-order: 1 2 3 end']],
  [
    'quicksort',
    [
      'list: 1 4 2',
      'remove: ?',
      'filter: 1 2 end',
      'remove: ?',
      'filter: end',
      'qsort: end',
      'qsort: 1 ?',
      'qsort: 1 ?',
    ],
  ],
  [
    'tree-walk',
    [
      'list: (1 2) 3',
      'map: (1 2) (…) end',
      'list: 1 2',
      'map: (1) (2) end',
      'leaves: 1 end',
      'leaves: 1 2 end',
      'leaves: 1 2 ?',
      'take: 1 2 end',
    ],
  ],
  ['nested-for', ['vector: 1 2', 'for: [*[1 :a] _] ?'], 'into [1 :a]'],
  ['nested-for-over-lists', ['list: :hearts :clubs', 'for: [:hearts 2] ?']],
  ['groups-are-lazy', ['list: 1 3 2', 'partition-by: (1 3) (2) end']],
  ['concat-of-vectors', ['vector: ^1 ^2', 'vector: 3 4', 'concat: [*1 *2] ?'], 'whole chunk'],
  [`(second (cons 0 (map inc '(1))))`, ['list: 1', 'map: 2 ?', 'cons: 0 2 ?']],
])('%s is drawn as a learner thinks of it', async (program, rows, words) => {
  expect(drawRows((await traced(program)).at(words))).toEqual(rows);
});

test('mapcat shows the four calls that it makes before anyone asks', async () => {
  expect(drawRows((await traced('mapcat')).at('pairs now names'))).toEqual([
    'list: 1 2 3 4 5 6',
    'map: [1 1] [2 2] [3 3] [4 4] ?',
    'mapcat: ?',
  ]);
});

test('fibs marks both of its own elements that make the next', async () => {
  expect(drawRows((await traced('fibs')).at('turns 1 and 2'))[1]).toBe(
    'lazy-cat: [0 1] ^1 ^2 *3 ?',
  );
});

test('a drop from a long collection is read in that collection', async () => {
  const picture = (await traced('(take 2 (drop 2 (range)))')).at('take gets 3', 30);
  expect(drawRows(picture)).toEqual(['range: 0 1 2 ^3 4 (endless more)', 'drop:', 'take: 2 *3 ?']);
  expect(picture.rows.shown[1].leftOut).toEqual(['0', '1']);
  expect(plainText(picture.rows.shown[1].continues)).toBe('the range, from its third element');
});

test('a printed (range) is shown to be endless', async () => {
  expect(drawRows((await traced('endless-range')).at(undefined, 25))).toEqual([
    'range: 0 1 2 3 (endless more)',
  ]);
});

test('a collection is followed past the elements that were announced', async () => {
  const picture = (await traced('(last (map inc (range 500)))')).at('turns 300 into');
  expect(drawRows(picture)[0]).toContain('299 ^300');
});

test('long values that begin alike can be told apart', async () => {
  const { at } = await traced(`(map #(str "a very long common beginning " %) '(1 2))`);
  expect(drawRows(at(undefined, 50))[1]).toBe('map: "a very…ning 1" "a very…ning 2" end');
  expect(drawRows(at('turns 2', 70))[1]).toContain('*"a very long common beginning 2"');
});

test('shown and folded cells add up to the whole collection, at any width', async () => {
  const { trace } = await traced('(count (map inc (range 200)))');
  const steps = fc.integer({ min: 1, max: trace.events.length - 1 });
  fc.assert(
    fc.property(steps, fc.integer({ min: 20, max: 90 }), (step, columns) => {
      let position = 0;
      for (const { items } of pictureAt(trace, step, columns).rows.shown[0].groups) {
        for (const item of items) {
          if (item.type === 'cell') expect(item.full).toBe(String(position));
          position += item.type === 'cell' ? 1 : item.count;
        }
      }
      expect(position).toBe(200);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('of a thousand stacked rows, both ends of the demand are shown', async () => {
  const program = `(first (reduce (fn [s _] (map inc s)) '(0) (range 1000)))`;
  const { rows } = (await traced(program)).at('turns 500 into');
  expect(rows.shown).toHaveLength(8);
  expect(rows.hidden).toBe(993);
  expect(rows.shown.find((row) => row.current).number).toBe(501);
  expect(rows.shown.at(-1)).toMatchObject({ number: 1000, reader: { title: 'first' } });
});

test('the row of any pipeline holds what the program prints for it', async () => {
  const source = fc.constantFrom(
    '[1 2 3 4 5 6 7]',
    `'(1 2 3 4 5)`,
    '(take 6 (iterate inc 1))',
    '[]',
  );
  const stage = fc.constantFrom(
    ...['(map inc)', '(filter odd?)', '(take 4)', '(drop 1)', '(cons 9)', '(concat [7 8])'],
    ...['(mapcat #(list % 0))', '(drop-while odd?)', '(take-while #(< % 6))', '(interpose 0)'],
    ...['distinct', 'dedupe', '(reductions +)', '(map + (range))', '(take-nth 2)', 'lazy-seq'],
    ...[
      '(sequence (filter odd?))',
      '((fn [s] (for [a s b [1 2] c [b 0]] c)))',
      `((fn [s] (for [a s b '(1 2) :when (odd? a)] b)))`,
    ],
    ...['(lazy-cat [5])', '(keep #(when (odd? %) %))', 'flatten', '(drop-last 1)'],
  );
  const pipeline = fc.tuple(source, fc.array(stage, { maxLength: 3 }), stage);
  await fc.assert(
    fc.asyncProperty(pipeline, async ([start, middle, last]) => {
      const { trace } = await traced(`(def s (->> ${start} ${middle.join(' ')} ${last})) s`);
      const step = trace.events.length - 1;
      const row = pictureAt(trace, step, 1000).rows.shown.find(({ detail }) => detail === 's');
      fc.pre(row?.tail === 'ended');
      const cells = row.groups.flatMap(({ items }) => items.map((item) => item.full));
      expect(`(${cells.join(' ')})`).toBe(trace.events[step].value);
    }),
    { seed: 1, numRuns: 200 },
  );
});
