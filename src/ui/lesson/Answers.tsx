import type { ReactElement, ReactNode } from 'react';
import type { Block, Exercise, Prediction } from '../../lessons/lesson';
import { StaticCode } from '../editor/StaticCode';
import { InlineText } from './InlineText';
import { usePrinting } from './use-printing';

type Render = (blocks: readonly Block[]) => ReactNode;

/** What a button would reveal, for where none can be pressed: with scripts off, and on paper. */
function Unpressed({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const printing = usePrinting();
  const folded = (
    <details className="unpressed" open={printing}>
      <summary>{title}</summary>
      {children}
    </details>
  );
  return printing ? folded : <noscript>{folded}</noscript>;
}

export function PredictionAnswer(props: { prediction: Prediction; render: Render }): ReactElement {
  const { choices, reason } = props.prediction;
  return (
    <Unpressed title="Answer">
      <p className="verdict">
        <InlineText content={choices.find(({ right }) => right)!.label} />
      </p>
      {props.render(reason)}
    </Unpressed>
  );
}

export function ExerciseAnswer(props: { exercise: Exercise; render: Render }): ReactElement {
  const { hints, solution, remarks } = props.exercise;
  return (
    <>
      {hints.map((hint, index) => (
        <Unpressed key={index} title={`Hint ${index + 1}`}>
          {props.render(hint)}
        </Unpressed>
      ))}
      <Unpressed title="Solution">
        <StaticCode code={solution} />
        {props.render(remarks)}
      </Unpressed>
    </>
  );
}
