import { useState, type ReactElement, type ReactNode } from 'react';
import type { Block, Exercise } from '../../lessons/lesson';
import { nameFor } from '../../share/work/record';
import { StaticCode } from '../editor/StaticCode';
import { Example } from '../example/Example';
import { sameCode } from '../example/run';
import { useActions, useExample } from '../example/use-workbench';
import { pathOf } from '../page/page';
import { useHydrated } from '../page/use-hydrated';
import { usePage } from '../page/use-page';
import { useShelf } from '../saved/use-shelf';
import { CheckResults } from './CheckResults';

interface ExerciseCardProps {
  readonly exercise: Exercise;
  readonly label: string;
  render(blocks: readonly Block[]): ReactNode;
}

export function ExerciseCard({ exercise, label, render }: ExerciseCardProps): ReactElement {
  const { example: id, task, checks, hints, solution, remarks } = exercise;
  const { program, checking } = useExample(id);
  const actions = useActions();
  const disabled = !useHydrated();
  const [hintsShown, setHintsShown] = useState(0);
  const solved = useShelf().records.has(nameFor('solved', pathOf(usePage()), id));
  const moreHints = hintsShown < hints.length;

  return (
    <div className="exercise">
      {render(task)}
      <Example id={id} label={label} />
      <div className="exercise-buttons">
        <button
          className="button primary"
          disabled={disabled}
          onClick={() => actions.check(id, checks)}
        >
          Check
        </button>
        <button
          className="button"
          disabled={disabled}
          aria-disabled={!moreHints}
          onClick={() => moreHints && setHintsShown(hintsShown + 1)}
        >
          {hintsShown === 0 ? 'Hint' : moreHints ? 'Another hint' : 'No more hints'}
        </button>
        {solved && <span className="solved-mark">✓ Done</span>}
      </div>
      <section aria-label="Checks" aria-live="polite">
        {checking && (
          <CheckResults checking={checking} stale={!sameCode(checking.program, program)} />
        )}
      </section>
      <ol className="hints" aria-label="Hints" aria-live="polite">
        {hints.slice(0, hintsShown).map((hint, index) => (
          <li key={index}>{render(hint)}</li>
        ))}
      </ol>
      <details className="solution">
        <summary>Solution</summary>
        <StaticCode code={solution} />
        {render(remarks)}
      </details>
    </div>
  );
}
