import { describe, expect, test } from 'vitest';
import { MAX_EVENTS } from '../../trace/events';
import { eventsOf, PROGRAMS, traced } from '../../trace/traced.test-support';
import { runCode } from '../run-code.test-support';
import { expectDrawable } from './drawable.test-support';

describe.each([...PROGRAMS])('%s', (_name, code) => {
  test('runs the same, to the nanosecond, traced or not', async () => {
    const run = async (trace) => {
      const timed = `${code}\n(System/nanoTime)`;
      const { output, values, outcome } = await runCode(timed, { mode: 'repl', trace });
      return { output, values, outcome };
    };
    expect(await run(true)).toEqual(await run(false));
  });

  test('can be drawn', async () => {
    expectDrawable(await runCode(code, { mode: 'repl', trace: true }));
  });
});

test('an element is marked at the function that makes it, and at the form that asked', async () => {
  const code = PROGRAMS.get('chunked-pipeline');
  const [{ range, asker }] = eventsOf((await traced(code)).trace, 'seq-element');
  expect(code.slice(range.from, range.to)).toBe('(fn [n] (print n "") (* n n))');
  expect(code.slice(asker.from, asker.to)).toBe('(first (filter odd? squares))');
});

test("work in a delay's body is marked at the read that set it off", async () => {
  const code = PROGRAMS.get('delay-read-twice');
  const [{ range, asker }] = eventsOf((await traced(code)).trace, 'output');
  expect(code.slice(range.from, range.to)).toBe('(println "loading")');
  expect(code.slice(asker.from, asker.to)).toBe('@config');
});

test('recording stops at its limit, and the run goes on', async () => {
  const run = await runCode('(count (map inc (range 60000)))', { mode: 'repl', trace: true });
  expect(run.values).toEqual(['60000']);
  expect(run.trace.truncated).toBe(true);
  expect(run.trace.events).toHaveLength(MAX_EVENTS);
  expectDrawable(run);
});

test('a stack overflow in nested sequences can be drawn', async () => {
  const code = '(first (reduce (fn [s n] (concat s [n])) [] (range 10000)))';
  const run = await runCode(code, { trace: true });
  expect(run.outcome.error.className).toBe('java.lang.StackOverflowError');
  expectDrawable(run);
});
