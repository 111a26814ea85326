import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { EvaluatorClient, STOP_GRACE_MS } from './client';

const program = (code) => ({ code, mode: 'repl' });
const listener = () => ({ onEntries: vi.fn(), onDone: vi.fn() });
const STOPPED = { status: 'stopped' };

let workers, client;
beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  client = new EvaluatorClient(() => {
    const heard = [];
    const worker = {
      heard,
      postMessage: (request) => heard.push(request.program?.code ?? request.type),
      terminate: vi.fn(),
      finish: (outcome) =>
        worker.onmessage({ data: { type: 'done', result: { outcome, trace: null } } }),
    };
    workers.push(worker);
    return worker;
  });
});
afterEach(() => vi.useRealTimers());

test('a worker that obeys Stop is kept', () => {
  const run = listener();
  client.run(program('a'), {}, run);
  client.stop();
  workers[0].finish(STOPPED);
  vi.runAllTimers();
  expect(workers[0].heard).toEqual(['a', 'stop']);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  expect(run.onDone.mock.calls).toEqual([[{ outcome: STOPPED, trace: null }]]);
});

test('one that does not is replaced, and the newest run goes to its successor', () => {
  const runs = [listener(), listener(), listener()];
  runs.forEach((run, index) => client.run(program(`run ${index}`), {}, run));
  vi.advanceTimersByTime(STOP_GRACE_MS);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers.map(({ heard }) => heard)).toEqual([['run 0', 'stop'], ['run 2']]);
  expect(runs.map(({ onDone }) => onDone.mock.calls)).toEqual([
    [[{ outcome: STOPPED, trace: null }]],
    [[{ outcome: STOPPED, trace: null }]],
    [],
  ]);
});

test('a worker that fails to load is reported, and the next run tries again', () => {
  const run = listener();
  client.run(program('a'), {}, run);
  workers[0].onerror({});
  expect(run.onDone.mock.calls[0][0].outcome).toEqual({
    status: 'crashed',
    message: expect.stringMatching(/could not be loaded/),
  });
  client.run(program('b'), {}, listener());
  expect(workers[1].heard).toEqual(['b']);
});
