import type { ReactElement } from 'react';
import type { Lane } from '../../trace/threads/lanes';
import { MARKS } from '../../trace/threads/marks';
import { percent } from './percent';

const STATUS_WORDS: Record<Lane['status'], string> = {
  running: 'running',
  sleeping: 'sleeping',
  blocked: 'waiting',
  stuck: 'deadlocked',
  parked: 'parked',
  idle: 'idle',
  finished: 'finished',
};

/** A longer name is set smaller, on two lines. */
const ONE_LINE = 10;

interface LaneProps {
  readonly lane: Lane;
  readonly onStep: (step: number) => void;
}

/** Bars and marks are short cuts for a pointer. The two buttons reach the same steps by keyboard. */
export function ThreadLane({ lane, onStep }: LaneProps): ReactElement {
  const jump = (word: string, sign: string, step: number | null): ReactElement => (
    <button
      type="button"
      aria-label={`${word} step of ${lane.name}`}
      title={`${word} step of ${lane.name}`}
      aria-disabled={step === null}
      onClick={() => step !== null && onStep(step)}
    >
      {sign}
    </button>
  );
  return (
    <li className="lane" aria-current={lane.current ? 'step' : undefined}>
      <div className="tracer-label">
        <code title={lane.name} data-long={lane.title.length > ONE_LINE}>
          {lane.title}
        </code>{' '}
        <small>{STATUS_WORDS[lane.status]}</small>
      </div>
      <div className="lane-track">
        {lane.bars.map((bar) => (
          <span
            key={bar.id}
            className="lane-bar"
            data-state={bar.state}
            title={`${bar.verb} ${bar.cause}`}
            style={{ left: percent(bar.from), width: percent(bar.to - bar.from) }}
            onClick={() => onStep(bar.step)}
          >
            <span>
              <span className={bar.cause && 'lane-verb'}>
                {(bar.cause || lane.marks.length === 0) && bar.verb}{' '}
              </span>
              {bar.cause}
            </span>
          </span>
        ))}
        {lane.marks.map((mark) => (
          <span
            key={mark.step}
            className="lane-mark"
            role="img"
            aria-label={`${MARKS[mark.kind].words}: ${mark.subject}`}
            title={`${MARKS[mark.kind].words}: ${mark.subject}`}
            data-kind={mark.kind}
            data-current={mark.current}
            style={{ left: percent(mark.x) }}
            onClick={() => onStep(mark.step)}
          >
            {mark.text}
          </span>
        ))}
      </div>
      <div className="lane-jumps">
        {jump('Previous', '‹', lane.previous)}
        {jump('Following', '›', lane.next)}
      </div>
    </li>
  );
}
