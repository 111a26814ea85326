import { lazy, Suspense, type ReactElement } from 'react';
import type { TracerProps } from '../tracer/Tracer';
import { sameCode } from './run';
import { TraceOptions } from './TraceOptions';
import { TracerFocus } from './TracerFocus';
import { useWide } from './use-wide';
import { useActions, useExample, useWorkbench } from './use-workbench';

const Tracer = lazy<(props: TracerProps) => ReactElement>(() =>
  import('../tracer/Tracer').then(
    (module) => ({ default: module.Tracer }),
    () => ({ default: NotLoaded }),
  ),
);

function NotLoaded(): ReactElement {
  return <p role="alert">The tracer could not be loaded. Copy any edits, then reload the page.</p>;
}

/** The tracer's place on a wide screen: beside the text, and always in view. */
export function TracerPane(): ReactElement {
  const stepping = useWorkbench((workbench) => workbench.stepping);
  const wide = useWide();
  return (
    <aside className="tracer-pane" aria-label="Tracer">
      {wide && stepping !== null ? <ExampleTracer key={stepping} id={stepping} /> : <Invitation />}
    </aside>
  );
}

/** Its place on a narrow one: under the example. */
export function InlineTracer({ id }: { readonly id: string }): ReactElement | null {
  const { closeTracer } = useActions();
  if (useWide()) return null;
  return (
    <div className="inline-tracer">
      <ExampleTracer id={id} />
      <button className="button" onClick={closeTracer}>
        Close the tracer
      </button>
    </div>
  );
}

function ExampleTracer({ id }: { readonly id: string }): ReactElement {
  const { program, run, view } = useExample(id);
  const { setStep } = useActions();
  const waiting = <p className="remark slow">Recording the steps…</p>;
  if (!run?.trace) return waiting;
  return (
    <Suspense fallback={waiting}>
      {run.note && (
        <p className="notice" role="status">
          {run.note}
        </p>
      )}
      <TracerFocus>
        <Tracer
          trace={run.trace}
          step={run.step}
          onStep={(step) => setStep(id, step)}
          stale={!sameCode(run.program, program)}
          view={view}
          options={<TraceOptions id={id} />}
        />
      </TracerFocus>
    </Suspense>
  );
}

function Invitation(): ReactElement {
  return (
    <div className="invitation">
      <div className="invitation-cells" aria-hidden="true">
        <i>0</i>
        <i>1</i>
        <i>4</i>
        <i>9</i>
        <i>?</i>
      </div>
      <p>
        Press <strong>Step through</strong> under any code to watch it here, one step at a time.
      </p>
      <p>
        The code shows <span className="mark-running">what is running</span> and{' '}
        <span className="mark-asker">who asked for it</span>. Click a form or some output to go to
        its step.
      </p>
    </div>
  );
}
