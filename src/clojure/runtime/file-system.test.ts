import { expect, test } from 'vitest';
import { runCode } from '../run-code.test-support';

const valuesOf = async (code: string) => (await runCode(code, { mode: 'repl' })).values;
const messageOf = (form: string) => `(try ${form} (catch java.io.IOException e (ex-message e)))`;

test("a file is gone in the next run, and the host's files are never there", async () => {
  expect(await valuesOf('(spit "notes.txt" 1) (slurp "./notes.txt")')).toEqual(['nil', '"1"']);
  expect(
    await valuesOf(messageOf('(slurp "notes.txt")') + messageOf('(slurp "package.json")')),
  ).toEqual([
    '"notes.txt (No such file or directory)"',
    '"package.json (No such file or directory)"',
  ]);
});

test('an address is not taken for a file name', async () => {
  expect(await valuesOf(messageOf('(slurp "https://example.invalid")'))).toEqual([
    '"A program in Realized has no network: https://example.invalid"',
  ]);
});

test('writing without end fills the disk', async () => {
  const fill = '(let [s (.repeat "x" 10000000)] (while true (spit "log" s :append true)))';
  expect(await valuesOf(messageOf(fill))).toEqual(['"No space left on device"']);
});

test('each run gets the same UUIDs, temporary names and date', async () => {
  const code =
    '(random-uuid) (random-uuid) (str (java.io.File/createTempFile "abc" nil)) (java.util.Date.)';
  const first = await valuesOf(code);
  expect(new Set(first).size).toBe(4);
  expect(await valuesOf(code)).toEqual(first);
});

test('nobody types to a program, so *in* is at its end', async () => {
  expect(await valuesOf('(read-line) (read *in* false :end)')).toEqual(['nil', ':end']);
});
