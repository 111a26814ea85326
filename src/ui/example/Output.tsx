import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { TranscriptEntry } from '../../trace/transcript';
import { clip } from './clip';
import { Ending } from './Ending';
import type { Moment } from './moment';
import { useExample, useWorkbench } from './use-workbench';

interface OutputProps {
  readonly id: string;
  readonly moment: Moment | null;
  readonly stale: boolean;
}

export function Output({ id, moment, stale }: OutputProps): ReactElement {
  const { run } = useExample(id);
  const stepping = useWorkbench((workbench) => workbench.stepping === id);
  const running = run?.outcome === null;
  const scroller = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [moment]);

  return (
    <section
      className="output"
      aria-label="Output"
      // While stepping, the narration already says what is printed.
      aria-live={stepping ? 'off' : 'polite'}
      aria-busy={running}
      data-stale={stale}
    >
      {moment && (
        <>
          <div className="transcript" ref={scroller} tabIndex={0}>
            <Transcript key={String(running)} entries={moment.entries} />
            {moment.entries.length === 0 && !running && (
              <p className="remark">Nothing was printed{moment.outcome ? '.' : ' yet.'}</p>
            )}
            {running && <p className="remark slow">Running…</p>}
          </div>
          {moment.outcome && <Ending id={id} outcome={moment.outcome} />}
          {stale && <p className="remark edited">From before your edit</p>}
        </>
      )}
    </section>
  );
}

function Transcript({ entries }: { readonly entries: readonly TranscriptEntry[] }): ReactElement {
  const [whole, setWhole] = useState(false);
  const { head, hidden, tail } = whole ? { head: entries, hidden: 0, tail: [] } : clip(entries);
  return (
    <>
      {head.map(entryLine)}
      {hidden > 0 && (
        <button className="button" onClick={() => setWhole(true)}>
          Show {hidden.toLocaleString('en')} more characters
        </button>
      )}
      {tail.map(entryLine)}
    </>
  );
}

function entryLine(entry: TranscriptEntry, index: number): ReactElement {
  return entry.kind === 'value' ? (
    <samp key={index} className="value" data-line={entry.range.line}>
      {entry.text}
      {'\n'}
    </samp>
  ) : (
    <samp key={index} className={`stream-${entry.stream}`}>
      {entry.text}
    </samp>
  );
}
