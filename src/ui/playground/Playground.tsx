import type { ReactElement } from 'react';
import { Example } from '../example/Example';
import { useActions, useExample } from '../example/use-workbench';
import { useHydrated } from '../page/use-hydrated';
import { PROGRAM_ID } from './starter';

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
  return (
    <>
      <div className="playground-head">
        <h1>Playground</h1>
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
      <Example id={PROGRAM_ID} label="Program" />
    </>
  );
}
