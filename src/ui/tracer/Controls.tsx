import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Trace } from '../../trace/events';
import { milestones } from '../../trace/milestones';
import { numeral } from '../../trace/sentence';
import { percent } from './percent';
import { SPEEDS, type Playback } from './use-playback';

interface ControlsProps {
  readonly trace: Trace;
  readonly step: number;
  readonly playback: Playback;
  readonly options: ReactNode;
}

/** Buttons are `aria-disabled` at the ends, since a `disabled` one would drop the focus. */
export function Controls({ trace, step, playback, options }: ControlsProps): ReactElement {
  const { goTo, playing, toggle, speed, setSpeed } = playback;
  const last = trace.events.length - 1;
  const marks = useMemo(() => milestones(trace), [trace]);
  const total = numeral(last + 1);
  const position = `Step ${numeral(step + 1)} of ${total}`;
  return (
    <div className="tracer-controls">
      <div className="tracer-buttons">
        <button type="button" className="button" aria-disabled={step === 0} onClick={() => goTo(0)}>
          Start
        </button>
        <button
          type="button"
          className="button"
          aria-disabled={step === 0}
          aria-keyshortcuts="ArrowLeft"
          onClick={() => goTo(step - 1)}
        >
          <span aria-hidden="true">‹</span>Back
        </button>
        <button
          type="button"
          className="button primary"
          aria-disabled={step === last}
          aria-keyshortcuts="ArrowRight"
          onClick={() => goTo(step + 1)}
        >
          Next<span aria-hidden="true">›</span>
        </button>
        <button type="button" className="button tracer-play" onClick={toggle}>
          {playing ? 'Pause' : 'Play'}
        </button>
      </div>
      <div className="tracer-scrubber">
        <div className="tracer-slider">
          <div className="tracer-track" aria-hidden="true">
            {marks.map((mark) => (
              <i
                key={mark.step}
                data-kind={mark.kind}
                style={{ left: percent(mark.step / Math.max(1, last)) }}
              />
            ))}
          </div>
          <input
            type="range"
            aria-label="Step"
            aria-valuetext={position}
            min={1}
            max={last + 1}
            value={step + 1}
            onChange={(event) => goTo(event.target.valueAsNumber - 1)}
          />
        </div>
        <span className="tracer-position" style={{ minWidth: `${total.length * 2 + 7}ch` }}>
          {position}
        </span>
      </div>
      <div className="tracer-options">
        {options}
        <label>
          Speed
          <select value={speed} onChange={({ target }) => setSpeed(Number(target.value))}>
            {SPEEDS.map((choice) => (
              <option key={choice} value={choice}>
                {choice}×
              </option>
            ))}
          </select>
        </label>
      </div>
    </div>
  );
}
