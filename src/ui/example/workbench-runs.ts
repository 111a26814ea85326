import { sameStepIn } from '../../trace/calls/detail';
import type { RunListener } from '../../worker/client';
import { appendEntry } from '../../worker/entries';
import { locate, type Target } from './locate';
import { sameProgram, type Run } from './run';
import type { Bench, Launch, Workbench } from './workbench-state';

type Actions = Pick<
  Workbench,
  'run' | 'stepThrough' | 'setStep' | 'setDetail' | 'closeTracer' | 'stop' | 'keepGoing'
>;

/** Running an example, and stepping through the run. */
export function runActions({ evaluator, listeners, get, set, example, update }: Bench): Actions {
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
        const rescheduled = program !== run.program && example(id).program === run.program;
        const ended = { outcome, trace, program, hadChoices: schedule !== undefined };
        update(id, {
          run: { ...run, ...ended, ...locate(trace, to, example(id).marksInDetail) },
          ...(rescheduled && { program, touched: true, replaced: null }),
        });
        if (get().busy === id && outcome.status !== 'step-limit') set({ busy: null });
        if (get().stepping === id && !trace) set({ stepping: null });
      },
    };
    listeners.set(id, listener);
    if (!seamless) update(id, { run });
    return listener;
  }

  return {
    setStep: (id, step) => updateRun(id, { step, note: null }),
    closeTracer: () => set({ stepping: null }),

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
}
