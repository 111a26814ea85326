import { getIndentation } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { after } from './cursor.test-support';
import { clojure, newline } from './language';
import { tokenizeLines } from './tokens';

const kinds = (code) =>
  tokenizeLines(code)
    .flat()
    .filter(({ kind }) => kind !== 'space')
    .map(({ kind }) => kind)
    .join(' ');

test.each([
  ['"a\\\\" b', 'string symbol'],
  ['"one\n; two" :k', 'string string keyword'],
  ['2r101 -1/2 - ##Inf nil', 'constant constant symbol constant constant'],
  ['\\( \\" \\newline ;(', 'constant constant constant comment'],
  ["(let größe' let)", 'open special symbol symbol close'],
  ['#"[(]" #(%)', 'string prefix open symbol close'],
])('colours %j', (code, expected) => expect(kinds(code)).toBe(expected));

test('tokens cover any text exactly', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'"\\#;()[ \n\r\u2028a1:\'🙂') });
  const property = fc.property(texts, (code) => {
    const lines = tokenizeLines(code).map((tokens) => tokens.map(({ text }) => text).join(''));
    expect(lines.join('\n')).toBe(code);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ['(defn f [x]', 2],
  ['(let [a 1', 6],
  ['(map inc', 5],
  ['(map (fn [x] x)', 5],
  ['(map', 1],
  ['(when x\n  (foo "(" 1', 7],
  ['(inc 1)', 0],
  ['(if a b', 4],
  ['(do (a)', 4],
  ['(cond', 2],
  ['(->> xs', 5],
  ["(f 'a", 3],
  ['(let ^:m [a 1]', 2],
  ['(a/go-loop []', 2],
  ['(reify P (area [_]', 11],
  ['(letfn [(f [x]', 10],
  ['#?(:clj 1', 3],
  ['(defmacro m [a & body])\n(m 1', 2],
  ['(when "a\nb"', 2],
])('the line after %j is indented by %i', (code, columns) => {
  const state = EditorState.create({ doc: `${code}\n`, extensions: clojure });
  expect(getIndentation(state, state.doc.length)).toBe(columns);
});

test.each([
  ['(when x |  y)', '(when x\n  |y)'],
  ['[|]', '[\n |]'],
  ['(f "a |  b")', '(f "a \n|  b")'],
  ['(f 1 ; why|\n)', '(f 1 ; why\n   |\n)'],
])('Enter in %j gives %j', (before, expected) => expect(after(before, [newline])).toBe(expected));
