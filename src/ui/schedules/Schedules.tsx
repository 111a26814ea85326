import { lazy, Suspense, useRef, type ReactElement } from 'react';
import { DEFAULT_SCHEDULE, parseSchedule, randomSchedule } from '../../trace/schedule';
import { lastStep } from '../example/locate';
import { sameCode } from '../example/run';
import { useActions, useExample, useWorkbench } from '../example/use-workbench';
import { useHydrated } from '../page/use-hydrated';
import { ByHand } from './ByHand';

const Outcomes = lazy(async () => ({ default: (await import('./Outcomes')).Outcomes }));

/** Only a hint, so that the controls are there before the first run. After it the run decides. */
const STARTS_THREADS = /\((future|pmap|pcalls|pvalues|send|send-off|Thread\.|(\w+\/)?go)\s/;

/** The controls that vary the order in which an example's threads take turns. */
export function Schedules({ id }: { readonly id: string }): ReactElement | null {
  const { program, run, search } = useExample(id);
  const stepping = useWorkbench((workbench) => workbench.stepping === id);
  const actions = useActions();
  const disabled = !useHydrated();
  const lastSeed = useRef(0);
  const { schedule } = program;
  if (!run?.hadChoices && !schedule && !search && !STARTS_THREADS.test(program.code)) return null;

  function rerun(next: string): void {
    actions.edit(id, { schedule: next });
    actions.run(id, stepping ? { to: lastStep, seamless: true } : { seamless: run !== null });
  }

  function another(): void {
    const now = parseSchedule(schedule ?? DEFAULT_SCHEDULE);
    lastSeed.current = Math.max(lastSeed.current, now?.type === 'random' ? now.seed : 0) + 1;
    rerun(randomSchedule(lastSeed.current % 1e9));
  }

  function byHand(): void {
    actions.edit(id, { schedule: DEFAULT_SCHEDULE });
    actions.run(id, { to: lastStep, undo: [] });
  }

  return (
    <section className="schedules" aria-label="Schedules">
      <div className="schedule-buttons">
        <button className="button" disabled={disabled} onClick={another}>
          Another schedule
        </button>
        <button className="button" disabled={disabled} onClick={() => actions.explore(id)}>
          Find all outcomes
        </button>
        <button className="button" disabled={disabled} onClick={byHand}>
          Schedule it yourself
        </button>
      </div>
      {schedule && !run?.undo && (
        <p className="schedule-in-use">
          <span role="status">
            Threads take turns by the schedule <code>{schedule}</code>.
          </span>
          <button className="button" onClick={() => rerun(DEFAULT_SCHEDULE)}>
            Use the default
          </button>
        </p>
      )}
      {run?.undo && sameCode(run.program, program) && <ByHand id={id} run={run} undo={run.undo} />}
      {search && (
        <Suspense>
          <Outcomes
            id={id}
            exploration={search.exploration}
            stale={!sameCode(search.program, program)}
          />
        </Suspense>
      )}
    </section>
  );
}
