import { beforeEach, expect, test, vi } from 'vitest';
import { createWorkbench } from './workbench';

const output = (text) => [{ kind: 'output', stream: 'out', text }];
const LIMIT = { status: 'step-limit', steps: 5, range: null };

let listeners, evaluator, state;
beforeEach(() => {
  listeners = [];
  evaluator = {
    run: (_program, _trace, listener) => listeners.push(listener),
    keepGoing: (listener) => listeners.push(listener),
    stop: vi.fn(),
  };
  const examples = ['a', 'b'].map((id) => ({ id, program: { code: id, mode: 'repl' } }));
  state = createWorkbench(examples, evaluator).getState;
});
const runOf = (id) => state().examples.get(id).run;

test('a run that has been replaced is no longer heard', () => {
  state().run('a');
  state().run('a');
  listeners[0].onEntries(output('old'));
  listeners[0].onDone({ outcome: { status: 'stopped' }, trace: null });
  expect(runOf('a')).toMatchObject({ entries: [], outcome: null });
  expect(state().busy).toBe('a');
});

test('keeping going adds to the same output', () => {
  state().run('a');
  listeners[0].onEntries(output('one '));
  listeners[0].onDone({ outcome: LIMIT, trace: null });
  state().keepGoing();
  listeners[1].onEntries(output('two'));
  expect(runOf('a')).toMatchObject({ entries: output('one two'), outcome: null });
});

test('a paused run cannot go on once another example has used the worker', () => {
  state().run('a');
  listeners[0].onDone({ outcome: LIMIT, trace: null });
  state().run('b');
  listeners[1].onDone({ outcome: { status: 'finished' }, trace: null });
  state().keepGoing();
  expect(listeners).toHaveLength(2);
});

test('Reset stops the run and brings the code back', () => {
  state().edit('a', { code: 'edited' });
  state().stepThrough('a');
  state().reset('a');
  listeners[0].onDone({ outcome: { status: 'stopped' }, trace: null });
  expect(evaluator.stop).toHaveBeenCalled();
  expect(state().examples.get('a')).toMatchObject({ program: { code: 'a' }, run: null });
  expect(state().stepping).toBeNull();
});

test('a step beyond the trace opens the last one, and says so', () => {
  state().stepThrough('a', 9);
  listeners[0].onDone({
    outcome: { status: 'finished' },
    trace: { events: [{}, {}], truncated: false },
  });
  expect(runOf('a')).toMatchObject({ step: 1, note: expect.stringMatching(/no step 10/) });
});
