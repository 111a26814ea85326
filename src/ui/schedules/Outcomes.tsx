import { useEffect, useRef, useState, type ReactElement } from 'react';
import { endingText, verdict, type Exploration } from '../../trace/exploration';
import { DEFAULT_SCHEDULE } from '../../trace/schedule';
import { lastStep } from '../example/locate';
import { useActions, useExample } from '../example/use-workbench';

const PAGE = 12;

interface OutcomesProps {
  readonly id: string;
  readonly exploration: Exploration;
  /** True when the code has been edited since the search. */
  readonly stale: boolean;
}

/** What a search has found. Each outcome opens in the tracer under the schedule that gives it. */
export function Outcomes({ id, exploration, stale }: OutcomesProps): ReactElement {
  const { schedule: inUse = DEFAULT_SCHEDULE } = useExample(id).program;
  const actions = useActions();
  const [shown, setShown] = useState(PAGE);
  const { outcomes, done } = exploration;
  const root = useRef<HTMLElement>(null);
  useEffect(() => void root.current?.scrollIntoView({ block: 'nearest' }), [done]);

  function replay(schedule: string): void {
    actions.edit(id, { schedule });
    actions.run(id, { to: lastStep });
  }

  return (
    <section className="outcomes" aria-label="Outcomes" aria-busy={!done} ref={root}>
      <div className="outcomes-head">
        <p role="status">{verdict(exploration)}</p>
        <button className="button" onClick={done ? () => actions.closeSearch(id) : actions.stop}>
          {done ? 'Close' : 'Stop searching'}
        </button>
      </div>
      {!done && <progress aria-label="Searching" />}
      {stale && <p className="remark">These are from before your edit.</p>}
      <ol>
        {outcomes.slice(0, shown).map(({ output, ending, schedule }, index) => (
          <li key={schedule} aria-current={(!stale && schedule === inUse) || undefined}>
            <div tabIndex={0}>
              {output === '' ? <p className="remark">Prints nothing.</p> : <samp>{output}</samp>}
              {endingText(ending) && <p className="outcome-ending">{endingText(ending)}</p>}
            </div>
            <button
              className="button"
              aria-label={`Replay outcome ${index + 1}`}
              title={`Schedule ${schedule}`}
              disabled={stale}
              onClick={() => replay(schedule)}
            >
              Replay
            </button>
          </li>
        ))}
      </ol>
      {outcomes.length > shown && (
        <button className="button" onClick={() => setShown(shown * 3)}>
          Show more ({outcomes.length - shown} left)
        </button>
      )}
    </section>
  );
}
