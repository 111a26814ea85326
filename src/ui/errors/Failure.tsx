import { lazy, Suspense, type ReactElement } from 'react';
import type { RunError } from '../../trace/transcript';
import { onLine } from './on-line';

const PHASES: Record<RunError['phase'], string> = {
  read: 'The code could not be read',
  compile: 'The code could not be compiled',
  run: 'An exception was thrown',
  print: 'Printing the value threw an exception',
};

const CALLERS_SHOWN = 4;

export interface FailureProps {
  readonly error: RunError;
  /** The text that the error's ranges are in. */
  readonly code: string;
  /** Takes the code with what a paste did to it undone. Without it no mend is offered. */
  readonly onMend?: (code: string) => void;
}

const Explanations = lazy<(props: FailureProps) => ReactElement>(() =>
  import('./Explanations').then(
    ({ Explanations }) => ({ default: Explanations }),
    () => ({ default: () => <p>The explanation could not be loaded.</p> }),
  ),
);

/** An uncaught exception: where it was thrown, the JVM's own words, and then ours. */
export function Failure(props: FailureProps): ReactElement {
  const { phase, className, message, range, stack } = props.error;
  const lines = stack.map((call) => call.range.line).filter((line) => line !== range?.line);
  const callers = [...new Set(lines)].slice(0, CALLERS_SHOWN);
  return (
    <div className="ending trouble failure">
      <strong>
        {PHASES[phase]}
        {onLine(range)}.
      </strong>{' '}
      {callers.length > 0 && `It was reached from line ${callers.join(', from line ')}. `}
      <samp>
        <span title={className}>{className.split('.').at(-1)}</span>
        {message !== null && `: ${message}`}
      </samp>
      <Suspense>
        <Explanations {...props} />
      </Suspense>
    </div>
  );
}
