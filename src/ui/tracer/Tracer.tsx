import { useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { MAX_EVENTS, MAX_EXPANSIONS, type Trace } from '../../trace/events';
import { pictureAt } from '../../trace/picture';
import { numeral } from '../../trace/sentence';
import type { ViewName } from '../../trace/views';
import { Controls } from './Controls';
import { SentenceText } from './SentenceText';
import { useArrowKeys } from './use-arrow-keys';
import { usePlayback } from './use-playback';
import { useRowLayout } from './use-row-layout';
import { Views } from './Views';
import './tracer.css';

export interface TracerProps {
  readonly trace: Trace;
  /** An index into `trace.events`. One that is out of range shows the nearest step. */
  readonly step: number;
  onStep(step: number): void;
  /** True when the code has been edited since it was traced. */
  readonly stale?: boolean;
  /** Switches to show beside the tracer's own. */
  readonly options?: ReactNode;
  /** The view to put first. */
  readonly view?: ViewName;
}

/** Steps through a recorded run. The caller owns the step, so that it can follow along. */
export function Tracer(props: TracerProps): ReactElement {
  if (props.trace.events.length > 0) return <Steps {...props} />;
  return <p className="tracer-note">There is nothing to step through: no form was evaluated.</p>;
}

function Steps({
  trace,
  step: wanted,
  onStep,
  stale = false,
  options,
  view,
}: TracerProps): ReactElement {
  const last = trace.events.length - 1;
  const step = Math.max(0, Math.min(last, Math.trunc(wanted) || 0));
  const root = useRef<HTMLDivElement>(null);
  const { columns, narrow } = useRowLayout(root);
  const picture = useMemo(() => pictureAt(trace, step, columns), [trace, step, columns]);
  const playback = usePlayback(trace, { step, inChunk: picture.inChunk }, onStep);
  useArrowKeys(root, step, playback.goTo);

  return (
    <div className="tracer" data-narrow={narrow} ref={root}>
      <div className="tracer-head">
        <Controls trace={trace} step={step} playback={playback} options={options} />
        <section
          className="tracer-narration"
          aria-label="Narration"
          aria-live={playback.playing ? 'off' : 'polite'}
          aria-atomic="true"
          data-trouble={picture.trouble}
        >
          <SentenceText sentence={picture.narration} />
        </section>
      </div>
      {stale && (
        <p className="tracer-note" role="status">
          <strong>The code has changed.</strong> These steps are from before your edit: press Step
          through to trace it again.
        </p>
      )}
      {trace.truncated && (
        <p className="tracer-note">
          <strong>Recording stopped after {numeral(MAX_EVENTS)} steps.</strong> The run went on, but
          only these steps can be shown.
          {trace.unwatched && ' One form ran so long that only its beginning was checked for bugs.'}
        </p>
      )}
      {trace.moreExpansions && (
        <p className="tracer-note">
          <strong>Only the first {numeral(MAX_EXPANSIONS)} macro expansions have steps.</strong> The
          later ones happened too, but are not shown.
        </p>
      )}
      <Views
        picture={picture}
        findings={trace.findings}
        step={step}
        onStep={playback.goTo}
        first={view}
      />
    </div>
  );
}
