import type { ReactElement } from 'react';
import type { Folded } from '../../trace/fold';
import type { ScopeFrame, WorkLine } from '../../trace/scopes/frames';
import { counted, numeral } from '../../trace/sentence';
import { SentenceText } from './SentenceText';
import { View } from './View';
import './scopes.css';

interface Stepping {
  onStep(step: number): void;
}

export function ScopeFrames(
  props: Stepping & { readonly scopes: Folded<ScopeFrame> },
): ReactElement {
  return (
    <View title="Scopes" hidden={props.scopes.hidden}>
      <ul className="scopes">
        {props.scopes.shown.map((frame) => (
          <Frame key={frame.id} frame={frame} onStep={props.onStep} />
        ))}
      </ul>
    </View>
  );
}

function Frame({ frame, onStep }: Stepping & { readonly frame: ScopeFrame }): ReactElement {
  const { label, line, meaning, closedAt, works } = frame;
  return (
    <li className="scope" data-ended={closedAt !== null}>
      <p className="scope-inside scope-head">
        <button type="button" onClick={() => onStep(frame.openedAt)}>
          Inside <code>{label}</code>
        </button>{' '}
        <small>
          line {line} · <SentenceText sentence={meaning} />
        </small>
      </p>
      <p className="scope-outside scope-head">
        {closedAt === null ? (
          <small>not ended yet</small>
        ) : (
          <button type="button" onClick={() => onStep(closedAt)}>
            After it ended
          </button>
        )}
      </p>
      {works.shown.map((work) => (
        <Line key={work.key} work={work} onStep={onStep} />
      ))}
      <p className="scope-inside scope-foot">
        {works.hidden > 0 && <small>and {numeral(works.hidden)} more</small>}
      </p>
    </li>
  );
}

function Line({ work, onStep }: Stepping & { readonly work: WorkLine }): ReactElement {
  const { fn, note, madeAt, inside, outside, harmAt } = work;
  const mark = (kind: string, step: number, text: string, elements = 0): ReactElement => (
    <button type="button" className="scope-mark" data-kind={kind} onClick={() => onStep(step)}>
      {text}
      {elements > 0 && <span> · {counted(elements, 'element')}</span>}
    </button>
  );
  return (
    <>
      <div className="tracer-label">
        <code title={fn}>{fn}</code> <small title={note}>{note}</small>
      </div>
      <p className="scope-inside scope-line" data-crosses={outside !== null}>
        {madeAt !== null && mark('made', madeAt, 'made')}
        {inside && mark('inside', inside.step, 'ran inside', inside.elements)}
        {!outside && !inside && <small>has not run</small>}
      </p>
      <p className="scope-outside scope-line" data-crosses={outside !== null}>
        {outside &&
          harmAt === null &&
          mark('outside', outside.step, 'ran outside', outside.elements)}
        {outside && harmAt !== null && mark('harm', harmAt, '✕ ran too late', outside.elements)}
      </p>
    </>
  );
}
