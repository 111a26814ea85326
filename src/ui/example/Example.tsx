import { useMemo, type ReactElement } from 'react';
import { nextStepAt } from '../../trace/calls/places';
import { Editor } from '../editor/Editor';
import type { Mark } from '../editor/marks';
import { Schedules } from '../schedules/Schedules';
import { momentOf } from './moment';
import { Output } from './Output';
import { sameCode } from './run';
import { Setup } from './Setup';
import { Toolbar } from './Toolbar';
import { InlineTracer } from './TracerPane';
import { useActions, useExample, useWorkbench } from './use-workbench';

const NO_MARKS: readonly Mark[] = [];

interface ExampleProps {
  readonly id: string;
  /** The editor's accessible name. */
  readonly label: string;
}

export function Example({ id, label }: ExampleProps): ReactElement {
  const { program, run } = useExample(id);
  const stepping = useWorkbench((workbench) => workbench.stepping === id);
  const actions = useActions();
  const moment = useMemo(() => run && momentOf(run, stepping), [run, stepping]);
  const stale = run !== null && !sameCode(run.program, program);

  function goToForm(offset: number): void {
    const step = stepping && !stale && run?.trace ? nextStepAt(run.trace, run.step, offset) : null;
    if (step !== null) actions.setStep(id, step);
  }

  return (
    <div className="example" id={id} data-stepping={stepping}>
      <Setup code={program.setup} />
      <Editor
        label={label}
        code={program.code}
        surroundings={program}
        marks={moment && !stale ? moment.marks : NO_MARKS}
        onChange={(code) => actions.edit(id, { code })}
        onRun={() => actions.run(id)}
        onPick={goToForm}
      />
      <Toolbar id={id} />
      <Output id={id} moment={moment} stale={stale} />
      <Schedules id={id} />
      {stepping && <InlineTracer id={id} />}
    </div>
  );
}
