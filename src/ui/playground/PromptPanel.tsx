import { memo, useLayoutEffect, useRef, type ReactElement } from 'react';
import { sameCode } from '../example/run';
import { useExample } from '../example/use-workbench';
import { PagedValue } from './PagedValue';
import type { Exchange } from './prompt-store';
import { EDITED, stillWorking } from './prompt-words';
import { PromptInput } from './PromptInput';
import { Printed, Trouble } from './Said';
import { PROGRAM_ID } from './starter';
import { usePrompt } from './use-prompt';

export function PromptPanel(): ReactElement {
  const { exchanges, working, clear } = usePrompt((prompt) => prompt);
  const { program, run } = useExample(PROGRAM_ID);
  const panel = useRef<HTMLElement>(null);
  const log = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    log.current!.scrollTo({ top: log.current!.scrollHeight });
    if (panel.current!.contains(document.activeElement))
      panel.current!.lastElementChild!.scrollIntoView({ block: 'nearest' });
  }, [exchanges]);

  return (
    <section className="prompt" aria-label="Prompt" ref={panel}>
      <div
        className="prompt-log"
        role="log"
        aria-label="Answers"
        tabIndex={exchanges.length > 0 ? 0 : undefined}
        ref={log}
      >
        {exchanges.map((exchange) => (
          <ExchangeLines key={exchange.id} exchange={exchange} />
        ))}
      </div>
      <div className="prompt-status" aria-live="polite">
        {run && !sameCode(run.program, program) && <p>{EDITED}</p>}
        {working.length > 0 && <p>{stillWorking(working)}</p>}
      </div>
      <PromptInput />
      <div className="prompt-foot">
        <p id="prompt-keys">
          Goes on where the program ends. Enter evaluates, Shift+Enter adds a line, ↑ and ↓ recall.{' '}
          <code>*1</code> is the last value.
        </p>
        {exchanges.length > 0 && (
          <button className="button" onClick={clear}>
            Clear
          </button>
        )}
      </div>
    </section>
  );
}

const ExchangeLines = memo(function ExchangeLines({ exchange }: { readonly exchange: Exchange }) {
  const { remark, namespace, code, entries, era, answer } = exchange;
  return (
    <div className="exchange">
      {remark && <p className="prompt-remark">{remark}</p>}
      <div className="asked">
        <span>{namespace}=&gt;</span> <kbd>{code}</kbd>
      </div>
      {entries.map((entry, index) =>
        entry.kind === 'page' ? (
          <PagedValue key={index} page={entry} era={era} />
        ) : (
          <Printed key={index} entry={entry} />
        ),
      )}
      <Trouble answer={answer} />
    </div>
  );
});
