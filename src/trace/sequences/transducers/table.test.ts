import { expect, test } from 'vitest';
import { drawRows, eventsOf, traced } from '../../traced.test-support';

const tables = (picture) => drawRows(picture).filter((row) => row.startsWith('transducer'));

test.each([
  ['into-with-transducer', 'turns 2 into 3', 'input 1|2 → map 2|*3 → filter ✕|_ → take _|_'],
  [
    'into-with-transducer',
    'finished',
    'input 1|2|3|4 → map 2|3|4|5 → filter ✕|3|✕|5 → take _|3|_|5 stop',
  ],
  [
    'transduce-over-lazy-seq',
    'finished',
    'input 2|3|end → mapcat 2 · 2|3 · 3|_ → partition-all held|[2 2 3]|[3]',
  ],
  [
    'hand-written-transducer',
    'finished',
    'input 5|-1|7 → remove 5|✕|7 → running-total 5|_|12 → map "5"|_|"12"',
  ],
  ['transducer-by-hand', 'is done', 'input 1|2 → map 2|3'],
  ['transducer-that-throws', 'throws', 'input 3|1 → map 2|0 → map 3|threw'],
  ['(sequence (map +) [1 2] [3 4])', 'is done', 'input 1, 3|2, 4 → map 4|6'],
  ['(into [] cat [[1] []])', 'is done', 'input [1]|[] → cat 1|✕'],
  ['(into [] (take-while odd?) [1 2 3])', 'is done', 'input 1|2 → take-while 1|✕ stop'],
  ['(into [] (map #(do (Thread/sleep 5) %)) [1])', 'is done', 'input 1 → map 1'],
])('%s at "%s"', async (program, words, table) => {
  expect(tables((await traced(program)).at(words, 80))).toEqual([`transducer: ${table}`]);
});

test('an eduction runs again for each reader', async () => {
  expect(tables((await traced('eduction-read-twice')).at())).toHaveLength(2);
});

test('a long run shows its latest elements, and counts the others', async () => {
  const { at } = await traced('(transduce (map inc) + (range 500))');
  const { earlier, lines } = at('turns 300 into').rows.shown[1].stages;
  expect(lines[1].cells.at(-1)).toMatchObject({ text: '301', state: 'fresh' });
  expect(earlier + lines[0].cells.length).toBe(301);
});

test('a transducer that set-up code runs for itself is not shown', async () => {
  const { trace } = await traced(
    '(first-two [1 2 3])',
    '(defn first-two [v] (into [] (take 2) v))',
  );
  expect(eventsOf(trace, 'xform-start')).toEqual([]);
});

test('a stage is marked where it was written', async () => {
  const code = '(def xf (comp (map inc) (filter odd?))) (into [] xf [1])';
  const [{ range }] = eventsOf((await traced(code)).trace, 'xform-drop');
  expect(code.slice(range.from, range.to)).toBe('(filter odd?)');
});
