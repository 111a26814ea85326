import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Runs the built command in a folder that holds `code` as a.clj. */
function realized(args, code = '') {
  const cwd = test.info().outputDir;
  mkdirSync(cwd, { recursive: true });
  writeFileSync(`${cwd}/a.clj`, code);
  const command = [resolve('dist-cli/realized.js'), ...args.split(' ')];
  const { status, stdout, stderr } = spawnSync('node', command, { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}

test('run prints only the output, and --repl adds the values', () => {
  const code = '(println "hi") (map inc [1 2])';
  expect(realized('run a.clj', code)).toEqual({ status: 0, stdout: 'hi\n', stderr: '' });
  expect(realized('run --repl a.clj', code).stdout).toBe('hi\nnil\n(2 3)\n');
});

test('run reads a file as Windows saves it', () => {
  const saved = Buffer.from('\uFEFF(prn "é\r\n")\r\n', 'utf16le');
  expect(realized('run a.clj', saved).stdout).toBe('"é\\n"\n');
});

test('an uncaught exception names its place, class and message, with status 1', () => {
  const { status, stdout, stderr } = realized('run a.clj', '(println 1)\n  (/ 1 0)');
  expect([status, stdout]).toEqual([1, '1\n']);
  expect(stderr).toMatch(/^a\.clj:2:3: java\.lang\.ArithmeticException: Divide by zero\n/);
});

test('explore lists each outcome with a schedule that run replays', () => {
  const code = `(let [a (Object.) b (Object.)
    both (fn [x y] (future (locking x (locking y 1))))]
    (print (reduce + (map deref [(both a b) (both b a)]))))`;
  const { complete, outcomes } = JSON.parse(realized('explore --json a.clj', code).stdout);
  expect(complete).toBe(true);
  const replays = outcomes.map(({ output, deadlock, schedule }) => {
    const { status, stdout } = realized(`run --schedule ${schedule} a.clj`, code);
    return [output, deadlock, stdout, status];
  });
  expect(replays.sort()).toEqual([
    ['', true, '', 3],
    ['2', false, '2', 0],
  ]);
});

for (const [args, code, status, message] of [
  ['run --max-steps 5000 a.clj', '(last (range))', 3, /step limit/],
  ['run --max-output 50 a.clj', '(dotimes [n 99] (prn n))', 3, /output|print/i],
  ['run a.clj', '@(promise)', 3, /deadlock.*main waits for/s],
  ['run --schedule fast a.clj', '', 2, /"fast" is not a schedule/],
  ['run', '', 2, /Name one FILE/],
  ['run gone.clj', '', 2, /gone\.clj: there is no such file/],
  ['run --fast a.clj', '', 2, /--fast/],
  ['serve --port web', '', 2, /--port takes a whole number/],
  ['serve gone', '', 2, /no folder/],
  ['dance', '', 2, /no command "dance"/],
]) {
  test(`realized ${args} ${code} exits with ${status}`, () => {
    expect(realized(args, code)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
}

test('serve says when its port is taken', ({ baseURL }) => {
  const { status, stderr } = realized(`serve --port ${new URL(baseURL).port}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/in use/)]);
});

test('trace prints narrated events as JSON, also when the program fails', () => {
  const { status, stdout } = realized('trace a.clj', '(def d (delay (prn 1)))\n@d\n(/ 1 0)');
  const { events, ...rest } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(rest).toMatchObject({ version: 1, output: '1\n', findings: [] });
  expect(events.find(({ kind }) => kind === 'output')).toMatchObject({
    thread: 0,
    line: 1,
    column: 15,
    text: expect.stringContaining('1'),
  });
  expect(events.at(-1)).toMatchObject({ kind: 'error', line: 3 });
});
