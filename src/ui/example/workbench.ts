import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Example } from '../../lessons/lesson';
import { sameStepIn } from '../../trace/calls/detail';
import type { Check, CheckResult } from '../../trace/check';
import type { Exploration } from '../../trace/exploration';
import { DEFAULT_SCHEDULE } from '../../trace/schedule';
import type { Program } from '../../trace/transcript';
import type { EvaluatorClient, RunListener } from '../../worker/client';
import { appendEntry } from '../../worker/entries';
import { locate, type Target } from './locate';
import { sameProgram, type Run } from './run';

/** One press of Check. Until it has `results` it is under way, unless it met a `problem`. */
export interface Checking {
  readonly program: Program;
  readonly results: readonly CheckResult[] | null;
  readonly problem?: string;
}

export interface ExampleState extends Pick<Example, 'view'> {
  readonly original: Program;
  readonly program: Program;
  readonly run: Run | null;
  /** Whether its traces have a step for every call, and whether its step marks count those. */
  readonly detail: boolean;
  readonly marksInDetail: boolean;
  readonly checking: Checking | null;
  /** The latest search for outcomes, and what was searched. */
  readonly search: { readonly program: Program; readonly exploration: Exploration } | null;
  /** For a prediction: the index of the learner's choice, or `skipped` if a link opened it. */
  readonly guess: number | 'skipped' | null;
}

export interface Launch {
  /** Where the tracer opens. Without it the run is not traced. */
  readonly to?: Target;
  /** Makes it a run that the learner schedules: see `Run.undo`. */
  readonly undo?: readonly string[] | null;
  /** The last run stays on show until this one has ended. */
  readonly seamless?: boolean;
}

/** The examples of one page. They share one worker and one tracer. */
export interface Workbench {
  readonly examples: ReadonlyMap<string, ExampleState>;
  /** The example that the worker is running, or holds at the step limit. */
  readonly busy: string | null;
  /** The example that the tracer shows. */
  readonly stepping: string | null;

  edit(id: string, change: Partial<Omit<Program, 'setup'>>): void;
  reset(id: string): void;
  guess(id: string, guess: number | 'skipped'): void;
  run(id: string, launch?: Launch): void;
  stepThrough(id: string, to?: Target): void;
  explore(id: string): void;
  setStep(id: string, step: number): void;
  check(id: string, checks: readonly Check[]): void;
  setDetail(id: string, detail: boolean): void;
  closeTracer(): void;
  closeSearch(id: string): void;
  stop(): void;
  keepGoing(): void;
}

export type Evaluator = Pick<EvaluatorClient, 'run' | 'explore' | 'check' | 'keepGoing' | 'stop'>;

const NO_EXPLORATION: Exploration = { outcomes: [], runs: 0, done: false, gaps: [] };

export function createWorkbench(
  examples: readonly Pick<Example, 'id' | 'program' | 'view' | 'detail'>[],
  evaluator: Evaluator,
): StoreApi<Workbench> {
  /** Each example's newest listener. What an older one hears is out of date. */
  const listeners = new Map<string, RunListener>();

  return createStore<Workbench>((set, get) => {
    const example = (id: string): ExampleState => get().examples.get(id)!;

    function update(id: string, change: Partial<ExampleState>): void {
      set({ examples: new Map(get().examples).set(id, { ...example(id), ...change }) });
    }

    function updateRun(id: string, change: Partial<Run>): void {
      update(id, { run: { ...example(id).run!, ...change } });
    }

    function listen(id: string, begun: Run, { to = 0, seamless }: Launch): RunListener {
      let run = begun;
      const listener: RunListener = {
        onEntries(batch) {
          if (listeners.get(id) !== listener) return;
          const entries = [...run.entries];
          for (const entry of batch) appendEntry(entries, entry);
          run = { ...run, entries };
          if (!seamless) updateRun(id, { entries });
        },
        onDone({ outcome, trace, schedule }) {
          if (listeners.get(id) !== listener) return;
          // A run by hand makes the routine picks itself, and they belong to its schedule.
          const program = run.undo && schedule ? { ...run.program, schedule } : run.program;
          const ended = { outcome, trace, program, hadChoices: schedule !== undefined };
          update(id, {
            run: { ...run, ...ended, ...locate(trace, to, example(id).marksInDetail) },
            ...(example(id).program === run.program && { program }),
          });
          if (get().busy === id && outcome.status !== 'step-limit') set({ busy: null });
          if (get().stepping === id && !trace) set({ stepping: null });
        },
      };
      listeners.set(id, listener);
      if (!seamless) update(id, { run });
      return listener;
    }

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
      examples: new Map(
        examples.map(({ id, program, view, detail = false }) => [
          id,
          {
            original: program,
            program,
            view,
            detail,
            marksInDetail: detail,
            run: null,
            search: null,
            checking: null,
            guess: null,
          },
        ]),
      ),
      busy: null,
      stepping: null,

      guess: (id, guess) => update(id, { guess: example(id).guess ?? guess }),
      setStep: (id, step) => updateRun(id, { step, note: null }),
      closeTracer: () => set({ stepping: null }),

      edit(id, change) {
        const { schedule, ...program } = { ...example(id).program, ...change };
        // A list of picks is for one text and mode. A seed fits any.
        const keep = 'schedule' in change || !schedule?.startsWith('p');
        const kept = keep && schedule !== undefined && schedule !== DEFAULT_SCHEDULE;
        update(id, { program: kept ? { ...program, schedule } : program });
      },

      run(id, launch = {}) {
        const { program, detail, run: last } = example(id);
        const { stepping } = get();
        const { to, undo = null } = launch;
        const trace = to !== undefined;
        const hadChoices = last?.hadChoices ?? false;
        const run = { program, entries: [], outcome: null, trace: null, step: 0, note: null };
        const listener = listen(id, { ...run, hadChoices, undo }, launch);
        set({ busy: id, stepping: trace ? id : stepping === id ? null : stepping });
        evaluator.run(program, { trace, detail, byHand: undo !== null }, listener);
      },

      stepThrough(id, to = 0) {
        // Going from one mark to the next keeps the picture up, instead of recording it again.
        const { marksInDetail, detail } = example(id);
        if (typeof to === 'object' && marksInDetail && !detail)
          update(id, { detail: true, run: null });
        const { program, run } = example(id);
        const recorded = run?.outcome?.status === 'finished' && sameProgram(run.program, program);
        if (typeof to === 'number' || !recorded || !run.trace) return get().run(id, { to });
        updateRun(id, locate(run.trace, to, marksInDetail));
        set({ stepping: id });
      },

      setDetail(id, detail) {
        const { program, run } = example(id);
        if (get().stepping !== id || !run?.trace) return update(id, { detail, run: null });
        update(id, { detail });
        const { trace: from, step, undo } = run;
        const to: Target = sameProgram(run.program, program)
          ? (trace) => sameStepIn(from, step, trace)
          : 0;
        get().run(id, { to, undo, seamless: true });
      },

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

      reset(id) {
        if (get().busy === id) get().stop();
        if (get().stepping === id) get().closeTracer();
        listeners.delete(id);
        update(id, { program: example(id).original, run: null, search: null, checking: null });
      },

      stop() {
        const { busy } = get();
        if (busy === null) return;
        if (example(busy).run?.outcome?.status === 'step-limit')
          updateRun(busy, { outcome: { status: 'stopped' } });
        set({ busy: null });
        evaluator.stop();
      },

      keepGoing() {
        const { busy } = get();
        const run = busy === null ? null : example(busy).run;
        if (busy === null || run?.outcome?.status !== 'step-limit') return;
        evaluator.keepGoing(listen(busy, { ...run, outcome: null }, { to: run.step }));
      },
    };
  });
}
