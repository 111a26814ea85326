import type { ReactElement } from 'react';
import { useActions, useExample } from './use-workbench';

/** The switches that record the example again in another way. */
export function TraceOptions({ id }: { readonly id: string }): ReactElement {
  const { program, detail } = useExample(id);
  const actions = useActions();

  function setPrinting(printing: boolean): void {
    actions.edit(id, { mode: printing ? 'repl' : 'script' });
    actions.run(id, { to: 0, seamless: true });
  }

  return (
    <>
      <label title="Adds a step for each call of your functions, and for each macro that is expanded">
        <input
          type="checkbox"
          role="switch"
          checked={detail}
          onChange={({ target }) => actions.setDetail(id, target.checked)}
        />
        Detail: every call
      </label>
      <label title="A REPL prints the value of each form, which realizes it. A script does not.">
        <input
          type="checkbox"
          role="switch"
          checked={program.mode === 'repl'}
          onChange={({ target }) => setPrinting(target.checked)}
        />
        REPL: print each value
      </label>
    </>
  );
}
