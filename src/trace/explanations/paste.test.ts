import { expect, test } from 'vitest';
import { runCode } from '../../clojure/run-code.test-support';
import { explained } from './explained.test-support';
import { findMends } from './paste';

test.each([
  ['(str “hi there”)', 'curly quotes on line 1', '(str "hi there")'],
  ['(str “it’s "so"; yes”)', 'curly quotes', '(str "it’s \\"so\\"; yes")'],
  ['(str “a" “b”)', 'curly quotes', '(str "a" "b")'],
  ['(str "a”)', 'curly quotes', '(str "a")'],
  ['(first ‘(1 2))', 'curly quotes', "(first '(1 2))"],
  ['1\n(+\u00a01 2)', 'non-breaking or invisible space on line 2', '1\n(+ 1 2)'],
  ['(inc\u200b 1)', 'invisible space', '(inc 1)'],
  ['(str\u00a0"a\u00a0“b”")', 'non-breaking', '(str "a\u00a0“b”")'],
  ['```clojure\n(+ 1 2)\n```', 'Markdown fence on line 1', '(+ 1 2)\n'],
  ['```\r\n(+ 1 2)\r\n```\r\n', 'Markdown fence', '(+ 1 2)\r\n'],
  [
    "user=> (map inc [1 2])\n(2 3)\nuser=> (def x\n  #_=> 1)\n#'user/x\n(inc x)",
    'the REPL prompt user=>',
    "(map inc [1 2])\n;; (2 3)\n(def x\n1)\n;; #'user/x\n(inc x)",
  ],
  ['my.app=> (print \\")\n"nil\nmy.app=> 1\n1', 'my.app=>', '(print \\")\n;; "nil\n1\n;; 1'],
  [
    '```clj\nuser=> (str\u00a0“a”)\n"a"\n```',
    'line 2, the REPL prompt user=> on line 2 and a Markdown fence on line 1',
    '(str "a")\n;; "a"\n',
  ],
])('%j is named as a paste and mended', async (code, phrase, mended) => {
  const { explanations, words } = await explained(code);
  expect(words).toContain(phrase);
  expect(explanations.map((explanation) => explanation.mended)).toEqual([mended]);
  expect((await runCode(mended)).outcome.status).toBe('finished');
});

test.each([
  '"“a” ‘b’ \u00a0"',
  '"a\nuser=> b\n```\n\\" “"',
  '#"[“”]" \\“ \\’',
  '; it’s “fine”\u00a0',
  '(let [\na=> 1] ``a=>)',
  '(println "never closed\n“a”',
])('%j is left alone', (code) => {
  expect(findMends(code)).toEqual([]);
});

test('an error that the paste did not cause is explained too', async () => {
  const { words } = await explained('(/ 1 0)\n(def a ‘b)');
  expect(words).toMatch(/divides by zero.*\n.*curly quotes on line 2/);
});
