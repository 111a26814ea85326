import { useRef, type ReactElement } from 'react';
import { useHydrated } from '../page/use-hydrated';
import { DraftStatus, EditedMark } from '../saved/DraftStatus';
import { ShareButton } from '../share/ShareButton';
import { showExample } from './show-example';
import { isWide } from './use-wide';
import { useActions, useExample, useWorkbench } from './use-workbench';

export function Toolbar({ id }: { readonly id: string }): ReactElement {
  const { program, replaced } = useExample(id);
  const busy = useWorkbench((workbench) => workbench.busy === id);
  const actions = useActions();
  const runButton = useRef<HTMLButtonElement>(null);
  const resetButton = useRef<HTMLButtonElement>(null);
  const disabled = !useHydrated();

  function stepThrough(): void {
    actions.stepThrough(id);
    if (!isWide()) showExample(id);
  }

  function stop(): void {
    actions.stop();
    runButton.current?.focus({ preventScroll: true });
  }

  function undo(): void {
    actions.undoReplace(id);
    resetButton.current?.focus({ preventScroll: true });
  }

  return (
    <>
      <div className="toolbar">
        <button
          className="button primary"
          title="Ctrl+Enter or ⌘+Enter in the editor"
          disabled={disabled}
          onClick={() => actions.run(id)}
          ref={runButton}
        >
          Run
        </button>
        <button className="button step-through" disabled={disabled} onClick={stepThrough}>
          Step through
        </button>
        <button
          className="button"
          disabled={disabled}
          onClick={() => actions.reset(id)}
          ref={resetButton}
        >
          Reset
        </button>
        <span className="draft-state">
          {replaced && (
            <button className="button" title="Bring back the code that was here" onClick={undo}>
              Undo
            </button>
          )}
          <EditedMark id={id} />
        </span>
        {busy && (
          <button className="button stop" onClick={stop}>
            Stop
          </button>
        )}
        <span className="toolbar-note">
          {program.mode === 'script' && !busy && 'Script: values are not printed'}
        </span>
        <ShareButton id={id} />
      </div>
      <DraftStatus id={id} />
    </>
  );
}
