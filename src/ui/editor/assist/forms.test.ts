import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { detachedContext } from '../../../clojure/reader/context';
import { Reader } from '../../../clojure/reader/reader';
import { parseForms } from './forms';
import { readFault } from './read-fault';

const LIBRARY = 'src/clojure/library';
const TRICKY = `"a\\\\" 2r101 größe \\( #inst "2020" #:a{:b 1} ^:m ^{:a 1} x #'a ~@b #"[(]" ##Inf a'b #{1} #?(:clj 1)`;

test('forms lie where the reader finds them, in all of the library', () => {
  const files = readdirSync(LIBRARY, { recursive: true }).filter((file) => file.endsWith('.clj'));
  expect(files.length).toBeGreaterThan(20);
  for (const code of [TRICKY, ...files.map((file) => readFileSync(`${LIBRARY}/${file}`, 'utf8'))]) {
    const reader = new Reader(code, detachedContext(), { conditionals: true });
    const read = [];
    for (let found; (found = reader.read());) read.push([found.range.from, found.range.to]);
    expect(parseForms(code).map(({ from, to }) => [from, to])).toEqual(read);
  }
});

test('brackets nested without end do not overflow the stack', () => {
  expect(parseForms('('.repeat(50_000))).toHaveLength(1);
});

test.each([
  ['(a {:b})', '{:b}', /even number/],
  ['(a))', ')', /Unmatched delimiter/],
  ['1 (a', '(a', /EOF while reading/],
  ['#{1 1}', '#{1 1}', /Duplicate key/],
  ['#"("', '#"("', /Unclosed group/],
])('the reader finds the fault in %j', (code, text, message) => {
  const fault = readFault(code);
  expect(code.slice(fault.from, fault.to)).toBe(text);
  expect(fault.message).toMatch(message);
});

test('what only a run can settle is no fault', () => {
  expect(readFault(`${TRICKY} ::str/a #my/tag 1`)).toBeNull();
});
