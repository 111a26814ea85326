import type { Exploration } from '../../trace/exploration';
import type { RunListener } from '../../worker/client';
import type { Bench, Workbench } from './workbench-state';

const NO_EXPLORATION: Exploration = { outcomes: [], runs: 0, done: false, gaps: [] };

type Actions = Pick<Workbench, 'explore' | 'check' | 'closeSearch'>;

/** The worker's other jobs: searching for outcomes, and checking an exercise. */
export function jobActions({ evaluator, listeners, get, set, example, update }: Bench): Actions {
  /** Gives the worker to a job that is no run of the example, and returns what ends it. */
  function occupy(id: string): () => void {
    get().stop();
    const token: RunListener = { onDone() {} };
    if (example(id).run?.outcome === null) update(id, { run: null });
    if (get().stepping === id && !example(id).run) set({ stepping: null });
    listeners.set(id, token);
    set({ busy: id });
    return () => {
      if (listeners.get(id) === token && get().busy === id) set({ busy: null });
    };
  }

  return {
    explore(id) {
      const release = occupy(id);
      const { program } = example(id);
      let search = { program, exploration: NO_EXPLORATION };
      const show = (exploration: Exploration): void => {
        if (example(id).search === search)
          update(id, { search: (search = { program, exploration }) });
      };
      update(id, { search });
      evaluator.explore(program, {
        onExplored: show,
        onDone({ outcome }) {
          const { exploration } = search;
          const gap = outcome.status === 'crashed' ? 'crashed' : 'stopped';
          if (!exploration.done) show({ ...exploration, done: true, gaps: [gap] });
          release();
        },
      });
    },

    check(id, checks) {
      const release = occupy(id);
      const checking = { program: example(id).program, results: null };
      update(id, { checking });
      evaluator.check(checking.program, checks, {
        onDone({ outcome, results = null }) {
          const problem = outcome.status === 'crashed' ? outcome.message : 'Stopped.';
          if (example(id).checking === checking)
            update(id, { checking: { ...checking, ...(results ? { results } : { problem }) } });
          release();
        },
      });
    },

    closeSearch(id) {
      if (example(id).search?.exploration.done === false) get().stop();
      update(id, { search: null });
    },
  };
}
