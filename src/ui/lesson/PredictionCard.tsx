import { useRef, type ReactElement, type ReactNode } from 'react';
import type { Prediction } from '../../lessons/lesson';
import { StaticCode } from '../editor/StaticCode';
import { Example } from '../example/Example';
import { sameProgram } from '../example/run';
import { Setup } from '../example/Setup';
import { useActions, useExample } from '../example/use-workbench';
import { useHydrated } from '../page/use-hydrated';
import { InlineText } from './InlineText';

interface PredictionCardProps {
  readonly prediction: Prediction;
  readonly label: string;
  readonly question: ReactNode;
  readonly reason: ReactNode;
}

/** The code cannot be run until the learner has chosen; choosing runs it. */
export function PredictionCard(props: PredictionCardProps): ReactElement {
  const { example: id, choices } = props.prediction;
  const { program, original, guess } = useExample(id);
  const actions = useActions();
  const hydrated = useHydrated();
  const group = useRef<HTMLDivElement>(null);
  const open = guess !== null;

  function choose(index: number): void {
    if (open) return;
    actions.guess(id, index);
    actions.run(id);
  }

  function askAgain(): void {
    actions.askAgain(id);
    group.current?.querySelector('button')?.focus();
  }

  return (
    <div className="prediction">
      {props.question}
      {open ? (
        <Example id={id} label={props.label} />
      ) : (
        <div className="example" id={id}>
          <Setup code={program.setup} />
          <StaticCode code={program.code} numbered />
        </div>
      )}
      <div className="choices" role="group" aria-label="Your prediction" ref={group}>
        {choices.map(({ label, right }, index) => {
          const verdict = !open ? null : right ? 'right' : index === guess ? 'wrong' : null;
          return (
            <button
              key={index}
              className="button"
              disabled={!hydrated}
              aria-disabled={open}
              aria-pressed={index === guess}
              data-verdict={verdict}
              onClick={() => choose(index)}
            >
              <span>
                <InlineText content={label} />
              </span>
            </button>
          );
        })}
      </div>
      <div className="reason" aria-live="polite">
        {typeof guess === 'number' && (
          <p className="verdict">{choices[guess].right ? 'Right.' : 'Not this time.'}</p>
        )}
        {open && props.reason}
      </div>
      {typeof guess === 'number' && sameProgram(program, original) && (
        <button className="button ask-again" onClick={askAgain}>
          Ask me again
        </button>
      )}
    </div>
  );
}
