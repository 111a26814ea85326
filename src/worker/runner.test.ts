import { expect, test } from 'vitest';
import { Runner } from './runner';

const request = (code, trace = false) => ({
  type: 'run',
  program: { code, mode: 'script' },
  settings: { trace },
});

test('output is sent joined up, not call by call', async () => {
  const replies = [];
  const runner = new Runner(
    (reply) => replies.push(reply),
    async () => {},
  );
  await runner.handle(request('(dotimes [_ 5000] (print "x"))'));
  const entries = replies.flatMap((reply) => reply.entries ?? []);
  expect(entries.map(({ text }) => text).join('')).toBe('x'.repeat(5000));
  expect(entries).toHaveLength(replies.length - 1);
  expect(replies.at(-1)).toEqual({
    type: 'done',
    result: { outcome: { status: 'finished' }, trace: null },
  });
});

test('Stop ends a run that keeps going, and hands over its steps so far', async () => {
  let last;
  const runner = new Runner(
    (reply) => (last = reply),
    () => runner.handle({ type: 'stop' }),
  );
  await runner.handle(request('(println "in") (last (range))', true));
  while (last.result.outcome.status === 'step-limit') await runner.handle({ type: 'keep-going' });
  expect(last.result.outcome).toEqual({ status: 'stopped' });
  expect(last.result.trace.events).toContainEqual(expect.objectContaining({ output: 'in\n' }));
});
