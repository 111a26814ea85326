import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Example } from '../../lessons/lesson';
import { editActions, withText } from './workbench-edits';
import { jobActions } from './workbench-jobs';
import { runActions } from './workbench-runs';
import type { Bench, Evaluator, ExampleState, Workbench } from './workbench-state';

export type { Checking, Evaluator, ExampleState, Launch, Workbench } from './workbench-state';

type Source = Pick<Example, 'id' | 'program' | 'view' | 'detail'>;

export function createWorkbench(
  examples: readonly Source[],
  evaluator: Evaluator,
): StoreApi<Workbench> {
  return createStore<Workbench>((set, get) => {
    const example: Bench['example'] = (id) => get().examples.get(id)!;
    const update: Bench['update'] = (id, change) =>
      set({ examples: new Map(get().examples).set(id, { ...example(id), ...change }) });
    const bench: Bench = { evaluator, listeners: new Map(), get, set, example, update };

    return {
      examples: new Map(examples.map((source) => [source.id, untouched(source)])),
      busy: null,
      stepping: null,
      ...editActions(bench),
      ...runActions(bench),
      ...jobActions(bench),
      guess: (id, guess) => update(id, { guess: example(id).guess ?? guess }),
      askAgain(id) {
        get().reset(id);
        update(id, { guess: null });
      },
    };
  });
}

function untouched({ program, view, detail = false }: Source): ExampleState {
  const original = withText(program, program);
  return {
    original,
    program: original,
    touched: false,
    replaced: null,
    visit: null,
    view,
    detail,
    marksInDetail: detail,
    run: null,
    search: null,
    checking: null,
    guess: null,
  };
}
