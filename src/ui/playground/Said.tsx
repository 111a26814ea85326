import { useState, type ReactElement, type ReactNode } from 'react';
import type { Answer, PromptEntry } from '../../trace/prompt';
import { Failure } from '../errors/Failure';
import { headline, stateLeft } from './prompt-words';

/** Of longer output only the end is laid out, until the rest is asked for. */
const SHOWN_CHARACTERS = 5_000;

export function Printed({ entry }: { readonly entry: PromptEntry }): ReactElement {
  const [whole, setWhole] = useState(false);
  const hidden = whole ? 0 : Math.max(0, entry.text.length - SHOWN_CHARACTERS);
  return (
    <>
      {hidden > 0 && (
        <button className="button" onClick={() => setWhole(true)}>
          Show {hidden.toLocaleString('en')} earlier characters
        </button>
      )}
      <samp className={entry.kind === 'output' ? `stream-${entry.stream}` : undefined}>
        {entry.text.slice(hidden)}
      </samp>
    </>
  );
}

/** Says why a request did not finish, and what state is left. */
export function Trouble({ answer }: { readonly answer: Answer | null }): ReactNode {
  if (answer === null) return <p className="remark slow">Evaluating…</p>;
  const { outcome, source } = answer;
  const words = headline(outcome);
  if (words === null && outcome.status !== 'failed' && answer.state === 'kept') return null;
  return (
    <div className="prompt-trouble" data-status={outcome.status}>
      {outcome.status === 'failed' ? (
        <Failure error={outcome.error} code={source?.code ?? ''} />
      ) : (
        <strong>{words}</strong>
      )}
      {outcome.status === 'deadlock' && (
        <p>
          {outcome.waiters.map(({ thread, waitsFor }) => `${thread} waits for ${waitsFor}. `)}
          {outcome.causes.join(' ')}
        </p>
      )}
      <p>
        {source?.isProgram && 'That line is in the program. '}
        {stateLeft(answer)}
      </p>
    </div>
  );
}
