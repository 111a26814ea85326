import type { ReactElement } from 'react';
import { numeral } from '../../trace/sentence';
import './text-button.css';

interface StepLinkProps {
  readonly step: number;
  onStep(step: number): void;
}

/** Names an earlier step in running text, and goes there. */
export function StepLink({ step, onStep }: StepLinkProps): ReactElement {
  return (
    <button className="tracer-text-button" onClick={() => onStep(step)}>
      step {numeral(step + 1)}
    </button>
  );
}
