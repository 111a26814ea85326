import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Example } from '../../lessons/lesson';
import { findStep, type StepMark } from '../../lessons/step-mark';
import type { Trace } from '../../trace/events';
import type { Program } from '../../trace/transcript';
import type { EvaluatorClient, RunListener } from '../../worker/client';
import { appendEntry } from '../../worker/entries';
import { sameProgram, type Run } from './run';

export interface ExampleState {
  readonly original: Program;
  readonly program: Program;
  readonly run: Run | null;
  /** For a prediction: the index of the learner's choice, or `skipped` if a link opened it. */
  readonly guess: number | 'skipped' | null;
}

/** The examples of one page. They share one worker and one tracer. */
export interface Workbench {
  readonly examples: ReadonlyMap<string, ExampleState>;
  /** The example that the worker is running, or holds at the step limit. */
  readonly busy: string | null;
  /** The example that the tracer shows. */
  readonly stepping: string | null;

  edit(id: string, change: Partial<Pick<Program, 'code' | 'mode'>>): void;
  reset(id: string): void;
  guess(id: string, guess: number | 'skipped'): void;
  run(id: string): void;
  stepThrough(id: string, to?: number | StepMark): void;
  setStep(id: string, step: number): void;
  closeTracer(): void;
  stop(): void;
  keepGoing(): void;
}

export type Evaluator = Pick<EvaluatorClient, 'run' | 'keepGoing' | 'stop'>;

export function createWorkbench(
  examples: readonly Pick<Example, 'id' | 'program'>[],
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

    function listen(id: string, to: number | StepMark): RunListener {
      const listener: RunListener = {
        onEntries(batch) {
          if (listeners.get(id) !== listener) return;
          const entries = [...example(id).run!.entries];
          for (const entry of batch) appendEntry(entries, entry);
          updateRun(id, { entries });
        },
        onDone(outcome, trace) {
          if (listeners.get(id) !== listener) return;
          updateRun(id, { outcome, trace, ...locate(trace, to) });
          if (get().busy === id && outcome.status !== 'step-limit') set({ busy: null });
          if (get().stepping === id && !trace) set({ stepping: null });
        },
      };
      listeners.set(id, listener);
      return listener;
    }

    function start(id: string, traced: boolean, to: number | StepMark): void {
      const { program } = example(id);
      const { stepping } = get();
      const listener = listen(id, to);
      update(id, {
        run: { program, entries: [], outcome: null, trace: null, step: 0, note: null },
      });
      set({ busy: id, stepping: traced ? id : stepping === id ? null : stepping });
      evaluator.run(program, traced, listener);
    }

    return {
      examples: new Map(
        examples.map(({ id, program }) => [
          id,
          { original: program, program, run: null, guess: null },
        ]),
      ),
      busy: null,
      stepping: null,

      edit: (id, change) => update(id, { program: { ...example(id).program, ...change } }),
      guess: (id, guess) => update(id, { guess: example(id).guess ?? guess }),
      run: (id) => start(id, false, 0),
      setStep: (id, step) => updateRun(id, { step, note: null }),
      closeTracer: () => set({ stepping: null }),

      stepThrough(id, to = 0) {
        // Going from one mark to the next keeps the picture up, instead of recording it again.
        const { program, run } = example(id);
        const recorded = run?.outcome?.status === 'finished' && sameProgram(run.program, program);
        if (typeof to === 'number' || !recorded || !run.trace) return start(id, true, to);
        updateRun(id, locate(run.trace, to));
        set({ stepping: id });
      },

      reset(id) {
        if (get().busy === id) get().stop();
        if (get().stepping === id) get().closeTracer();
        listeners.delete(id);
        update(id, { program: example(id).original, run: null });
      },

      stop() {
        const { busy } = get();
        if (busy === null) return;
        if (example(busy).run?.outcome) updateRun(busy, { outcome: { status: 'stopped' } });
        set({ busy: null });
        evaluator.stop();
      },

      keepGoing() {
        const { busy } = get();
        const run = busy === null ? null : example(busy).run;
        if (busy === null || run?.outcome?.status !== 'step-limit') return;
        updateRun(busy, { outcome: null });
        evaluator.keepGoing(listen(busy, run.step));
      },
    };
  });
}

function locate(trace: Trace | null, to: number | StepMark): Pick<Run, 'step' | 'note'> {
  if (!trace) return { step: 0, note: null };
  if (typeof to !== 'number') {
    const step = findStep(trace, to);
    const note = 'The code as it stands has no such step, so this is the first one.';
    return step === null ? { step: 0, note } : { step, note: null };
  }
  const last = Math.max(0, trace.events.length - 1);
  const note = `This run has no step ${to + 1}, so this is the last one.`;
  return to > last ? { step: last, note } : { step: to, note: null };
}
