import { useEffect, useRef, type ReactElement } from 'react';
import { scheduleOfPicks } from '../../trace/schedule';
import type { ThreadOption } from '../../trace/transcript';
import { lastStep } from '../example/locate';
import type { Run } from '../example/run';
import { useActions } from '../example/use-workbench';

interface ByHandProps {
  readonly id: string;
  readonly run: Run;
  readonly undo: readonly string[];
}

/** The learner is the scheduler. Each pick runs the program again, one pick further. */
export function ByHand({ id, run, undo }: ByHandProps): ReactElement {
  const actions = useActions();
  const root = useRef<HTMLDivElement>(null);
  const picked = useRef(false);
  const { outcome, program } = run;
  const choice = outcome?.status === 'choice' ? outcome : null;

  // The button that was pressed may be gone now, and would take the keyboard's place with it.
  useEffect(() => {
    if (picked.current && document.activeElement === document.body)
      root.current?.querySelector('button')?.focus({ preventScroll: true });
    picked.current = false;
  }, [outcome]);

  useEffect(() => void root.current?.scrollIntoView({ block: 'nearest' }), [outcome]);

  function goOn(schedule: string, history: readonly string[] | null): void {
    picked.current = true;
    actions.edit(id, { schedule });
    actions.run(id, { to: lastStep, undo: history, seamless: true });
  }

  return (
    <div className="by-hand" role="group" aria-label="Your schedule" ref={root}>
      <p role="status">
        <strong>{choice ? 'Which thread goes next?' : outcome && ending(undo.length)}</strong>
      </p>
      {choice?.options.map((option) => (
        <button
          key={option.thread}
          className="button thread-option"
          onClick={() =>
            goOn(scheduleOfPicks([...choice.picks, option.thread]), [
              ...undo,
              scheduleOfPicks(choice.picks),
            ])
          }
        >
          <OptionText option={option} code={program.code} />
        </button>
      ))}
      <div className="schedule-buttons">
        <button
          className="button"
          aria-disabled={undo.length === 0}
          onClick={() => undo.length > 0 && goOn(undo.at(-1)!, undo.slice(0, -1))}
        >
          Undo
        </button>
        {choice && (
          <button className="button" onClick={() => goOn(scheduleOfPicks(choice.picks), null)}>
            Let it finish
          </button>
        )}
        {undo.length > 0 && (
          <span className="remark">
            {undo.length} {undo.length === 1 ? 'pick' : 'picks'}: <code>{program.schedule}</code>
          </span>
        )}
      </div>
    </div>
  );
}

function ending(picks: number): string {
  return picks === 0
    ? 'There was nothing to pick: no two threads could ever go at once.'
    : 'The run is over. Undo a pick to see what another order does.';
}

function OptionText({ option, code }: { option: ThreadOption; code: string }): ReactElement {
  const { label, action, range } = option;
  return (
    <>
      <b>{label}</b> <span>{action}</span>{' '}
      {range && (
        <>
          <code>{code.slice(range.from, range.to).replace(/\s+/g, ' ')}</code>{' '}
          <small>line {range.line}</small>
        </>
      )}
    </>
  );
}
