import { useEffect, useState, type ReactElement } from 'react';
import { Example } from '../example/Example';
import { useActions, useExample } from '../example/use-workbench';
import { ValueView } from '../example/value-view';
import { useHydrated } from '../page/use-hydrated';
import { PROGRAM_ID } from './starter';
import type * as Tools from './tools';

const MODES = {
  repl: { name: 'REPL', meaning: 'A REPL prints the value of each form, which realizes it.' },
  script: {
    name: 'Script',
    meaning: 'A script prints no values, so it realizes only what it uses.',
  },
};

export function Playground(): ReactElement {
  const { mode } = useExample(PROGRAM_ID).program;
  const { edit } = useActions();
  const [tools, setTools] = useState<typeof Tools | null>(null);
  const [failed, setFailed] = useState(false);
  useEffect(() => void import('./tools').then(setTools, () => setFailed(true)), []);

  return (
    <>
      <div className="playground-head">
        <h1>Playground</h1>
        {tools ? <tools.ProgramButtons /> : <div className="program-buttons" />}
        <fieldset className="modes" aria-label="Mode" disabled={!useHydrated()}>
          {(['repl', 'script'] as const).map((choice) => (
            <label key={choice}>
              <input
                type="radio"
                name="mode"
                checked={choice === mode}
                onChange={() => edit(PROGRAM_ID, { mode: choice })}
              />
              {MODES[choice].name}
            </label>
          ))}
        </fieldset>
        <p>{MODES[mode].meaning}</p>
      </div>
      <ValueView value={tools?.ProgramValue ?? null}>
        <Example id={PROGRAM_ID} label="Program" />
      </ValueView>
      {tools && <tools.PromptPanel />}
      {failed && (
        <p className="notice" role="alert">
          The prompt and the gallery could not be loaded. Check your connection, then reload the
          page.
        </p>
      )}
    </>
  );
}
