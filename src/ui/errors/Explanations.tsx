import { useMemo, type ReactElement } from 'react';
import { explain } from '../../trace/explanations/explain';
import { SentenceText } from '../tracer/SentenceText';
import './errors.css';
import type { FailureProps } from './Failure';

export function Explanations({ error, code, onMend }: FailureProps): ReactElement {
  const explanations = useMemo(() => explain(error, code), [error, code]);
  return (
    <>
      {explanations.map(({ text, cure, mended }, index) => (
        <div className="explanation" role="note" aria-label="Explanation" key={index}>
          <p>
            <SentenceText sentence={text} />
          </p>
          <p>
            <b>Try:</b> <SentenceText sentence={cure} />
          </p>
          {mended !== undefined && onMend && (
            <button className="button" onClick={() => onMend(mended)}>
              Mend the pasted code
            </button>
          )}
        </div>
      ))}
    </>
  );
}
