import {
  useContext,
  useLayoutEffect,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
} from 'react';
import type { TranscriptEntry } from '../../trace/transcript';
import { clip, textLength } from './clip';
import { Ending } from './Ending';
import type { Moment } from './moment';
import { printedAt } from './printed-at';
import { useActions, useExample, useWorkbench } from './use-workbench';
import { ValueView } from './value-view';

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
  const { setStep } = useActions();
  const trace = stepping ? run?.trace : null;

  /** A click leaves the caret in the text that was clicked. A drag makes a selection, and is left alone. */
  function goToPrinting({ target }: MouseEvent): void {
    const caret = getSelection();
    const start = (target as HTMLElement).dataset.start;
    if (!trace || !moment || start === undefined || !caret?.isCollapsed) return;
    const text = (target as HTMLElement).firstChild!;
    const upToCaret = text.textContent!.slice(
      0,
      caret.focusNode === text ? caret.focusOffset + 1 : undefined,
    );
    const offset = Number(start) + Math.max(0, upToCaret.trimEnd().length - 1);
    const step = printedAt(trace, moment.entries, offset);
    if (step !== null) setStep(id, step);
  }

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
          <div
            className="transcript"
            ref={scroller}
            tabIndex={0}
            onClick={goToPrinting}
            title={trace ? 'Click some output to go to the step that printed it' : undefined}
          >
            <Transcript
              key={String(running)}
              entries={moment.entries}
              settled={!running && !stepping}
            />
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

interface TranscriptProps {
  readonly entries: readonly TranscriptEntry[];
  /** Whether the run has ended, and all of it is on show. */
  readonly settled: boolean;
}

function Transcript({ entries, settled }: TranscriptProps): ReactElement {
  const [whole, setWhole] = useState(false);
  const Value = useContext(ValueView);
  const { head, hidden, tail } = whole ? { head: entries, hidden: 0, tail: [] } : clip(entries);

  /** `from` is where they begin in the text of the whole transcript. */
  function lines(part: readonly TranscriptEntry[], from: number): ReactElement[] {
    let end = from;
    return part.map((entry, index) => {
      end += entry.text.length;
      return Value && settled && entry.kind === 'value' && entries.includes(entry) ? (
        <Value key={index} entry={entry} />
      ) : (
        entryLine(entry, index, end - entry.text.length)
      );
    });
  }

  return (
    <>
      {lines(head, 0)}
      {hidden > 0 && (
        <button className="button" onClick={() => setWhole(true)}>
          Show {hidden.toLocaleString('en')} more characters
        </button>
      )}
      {lines(tail, textLength(head) + hidden)}
    </>
  );
}

function entryLine(entry: TranscriptEntry, index: number, start: number): ReactElement {
  return entry.kind === 'value' ? (
    <samp key={index} className="value" data-start={start} data-line={entry.range.line}>
      {entry.text}
      {'\n'}
    </samp>
  ) : (
    <samp key={index} className={`stream-${entry.stream}`} data-start={start}>
      {entry.text}
    </samp>
  );
}
