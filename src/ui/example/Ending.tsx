import type { ReactElement } from 'react';
import type { SourceRange } from '../../trace/source-range';
import type { Outcome, RunError } from '../../trace/transcript';
import { useActions, useWorkbench } from './use-workbench';

const PHASES: Record<RunError['phase'], string> = {
  read: 'The code could not be read',
  compile: 'The code could not be compiled',
  run: 'An exception was thrown',
  print: 'Printing the value threw an exception',
};

const CALLERS_SHOWN = 4;

interface EndingProps {
  readonly id: string;
  readonly outcome: Outcome;
}

/** Says why a run did not finish. */
export function Ending({ id, outcome }: EndingProps): ReactElement | null {
  const held = useWorkbench((workbench) => workbench.busy === id);
  const { keepGoing } = useActions();

  switch (outcome.status) {
    case 'finished':
    case 'choice':
      return null;
    case 'stopped':
      return <p className="ending">Stopped.</p>;
    case 'failed':
      return <Failure error={outcome.error} />;
    case 'step-limit':
      return (
        <div className="ending paused">
          <p>
            <strong>Paused at the step limit{onLine(outcome.range)}.</strong> The program has taken{' '}
            {outcome.steps.toLocaleString('en')} steps, and may never end.
          </p>
          {held && (
            <button className="button" onClick={keepGoing}>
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

function Failure({ error }: { readonly error: RunError }): ReactElement {
  const { phase, className, message, range, stack } = error;
  const lines = stack.map((call) => call.range.line).filter((line) => line !== range?.line);
  const callers = [...new Set(lines)].slice(0, CALLERS_SHOWN);
  return (
    <div className="ending trouble">
      <strong>
        {PHASES[phase]}
        {onLine(range)}.
      </strong>{' '}
      {callers.length > 0 && `It was reached from line ${callers.join(', from line ')}. `}
      <samp>
        <span title={className}>{className.split('.').at(-1)}</span>
        {message !== null && `: ${message}`}
      </samp>
    </div>
  );
}

function onLine(range: SourceRange | null): string {
  return range ? ` on line ${range.line}` : '';
}
