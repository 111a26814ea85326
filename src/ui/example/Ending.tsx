import type { ReactElement } from 'react';
import type { Outcome } from '../../trace/transcript';
import { Failure } from '../errors/Failure';
import { onLine } from '../errors/on-line';
import { useActions, useExample, useWorkbench } from './use-workbench';

interface EndingProps {
  readonly id: string;
  readonly outcome: Outcome;
  /** The text that was run, if that is not the example's program. */
  readonly code?: string;
}

/** Says why a run did not finish. */
export function Ending({ id, outcome, code }: EndingProps): ReactElement | null {
  const held = useWorkbench((workbench) => workbench.busy === id);
  const { program, run } = useExample(id);
  const actions = useActions();

  function mend(mended: string): void {
    actions.edit(id, { code: mended });
    actions.run(id);
    // The button is about to go, and the keyboard's place must not go with it.
    document.getElementById(id)?.querySelector<HTMLElement>('[role=textbox]')?.focus();
  }

  switch (outcome.status) {
    case 'finished':
    case 'choice':
      return null;
    case 'stopped':
      return <p className="ending">Stopped.</p>;
    case 'failed': {
      const ran = code ?? run?.program.code ?? '';
      // Mending the text that ran would undo what has been typed since.
      const current = code === undefined && ran === program.code;
      return <Failure error={outcome.error} code={ran} onMend={current ? mend : undefined} />;
    }
    case 'step-limit':
      return (
        <div className="ending paused">
          <p>
            <strong>Paused at the step limit{onLine(outcome.range)}.</strong> The program has taken{' '}
            {outcome.steps.toLocaleString('en')} steps, and may never end.
          </p>
          {held && (
            <button className="button" onClick={actions.keepGoing}>
              Keep going
            </button>
          )}
        </div>
      );
    case 'deadlock':
      return (
        <div className="ending trouble">
          <strong>Deadlock: no thread can go on.</strong> On the JVM this would hang for ever.
          <ul>
            {outcome.waiters.map(({ thread, waitsFor, range }, index) => (
              <li key={index}>
                {thread} waits for {waitsFor}
                {onLine(range)}
              </li>
            ))}
          </ul>
          {outcome.causes.map((cause, index) => (
            <p key={index}>
              <strong>{index === 0 ? 'Likely cause:' : 'Also:'}</strong> {cause}
            </p>
          ))}
        </div>
      );
    case 'limit':
      return <p className="ending paused">{outcome.message}</p>;
    case 'crashed':
      return (
        <p className="ending trouble">
          <strong>Realized itself failed.</strong> Your code is kept. {outcome.message}
        </p>
      );
  }
}
