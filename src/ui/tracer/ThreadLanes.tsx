import { useId, type ReactElement } from 'react';
import type { LaneArrow, LanesPicture } from '../../trace/threads/lanes';
import { MARKS } from '../../trace/threads/marks';
import { percent } from './percent';
import { SentenceText } from './SentenceText';
import { ThreadLane } from './ThreadLane';
import { View } from './View';
import './lanes.css';

/** How far an arrow stops from the middle of a lane, as a fraction of the lane's height. */
const BAR_REACH = 0.29;

/** A tick this close to an end of the axis has its label on its inner side. */
const EDGE = 0.1;

const ARROW_WORDS: Record<LaneArrow['kind'], string> = {
  start: 'starts or wakes',
  wake: 'starts or wakes',
  delivery: 'hands a value to',
  stuck: 'waits for',
};

interface LanesProps {
  readonly picture: LanesPicture;
  readonly onStep: (step: number) => void;
}

export function ThreadLanes({ picture, onStep }: LanesProps): ReactElement {
  const { lanes, arrows, ticks, now, hidden, summary, stuck } = picture;
  const marks = new Set(lanes.flatMap((lane) => lane.marks).map(({ kind }) => kind));
  const arrowKinds = new Map(arrows.map(({ kind }) => [ARROW_WORDS[kind], kind]));
  return (
    <View title="Threads" aside={`${now.label} on a simulated clock`} hidden={hidden}>
      <div className="lanes" data-deadlocked={stuck.length > 0}>
        <ul>
          {lanes.map((lane) => (
            <ThreadLane key={lane.id} lane={lane} onStep={onStep} />
          ))}
        </ul>
        <Overlay arrows={arrows} laneCount={lanes.length} now={now.x} />
      </div>
      <div className="lane-ticks" aria-hidden="true">
        {ticks.map(({ x, label }) => (
          <span key={label} style={{ left: percent(x) }}>
            <span style={{ translate: percent(x < EDGE ? 0 : x > 1 - EDGE ? -1 : -0.5) }}>
              {label}
            </span>
          </span>
        ))}
      </div>
      {stuck.length > 0 && (
        <ul className="lane-deadlock" aria-label="Who waits for whom">
          {stuck.map((sentence, position) => (
            <li key={position}>
              <SentenceText sentence={sentence} />
            </li>
          ))}
        </ul>
      )}
      <p className="lane-caption">
        {summary && <span>In all: {summary}.</span>}
        {Array.from(marks, (kind) => (
          <span key={kind}>
            <span className="lane-mark" data-kind={kind}>
              {MARKS[kind].sign}
            </span>{' '}
            {MARKS[kind].words}
          </span>
        ))}
        {Array.from(arrowKinds, ([words, kind]) => (
          <span key={words}>
            <svg className="lane-key" aria-hidden="true">
              <path className="lane-arrow" data-kind={kind} d="M0 5h20" />
              <path className="lane-head" data-kind={kind} d="M18 1.5 25 5 18 8.5z" />
            </svg>{' '}
            {words}
          </span>
        ))}
        <span>Brief work is drawn wider than it is.</span>
      </p>
    </View>
  );
}

interface OverlayProps {
  readonly arrows: readonly LaneArrow[];
  readonly laneCount: number;
  readonly now: number;
}

/** The arrows between lanes, and the present moment, with what lies ahead of it veiled. */
function Overlay({ arrows, laneCount, now }: OverlayProps): ReactElement {
  const head = useId();
  const y = (lane: number, towards: number): string =>
    percent((lane + 0.5 + Math.sign(towards - lane) * BAR_REACH) / laneCount);
  return (
    <svg className="lane-overlay" aria-hidden="true">
      {Object.keys(ARROW_WORDS).map((kind) => (
        <marker
          key={kind}
          id={head + kind}
          markerWidth="5"
          markerHeight="5"
          refX="4.5"
          refY="2.5"
          orient="auto"
        >
          <path className="lane-head" data-kind={kind} d="M0 0 5 2.5 0 5z" />
        </marker>
      ))}
      <rect className="lane-ahead" x={percent(now)} width={percent(1 - now)} height="100%" />
      <line className="lane-now" x1={percent(now)} x2={percent(now)} y1="0" y2="100%" />
      {arrows.map(({ kind, from, to }) => (
        <line
          key={`${kind} ${from.lane} ${to.lane} ${to.x}`}
          className="lane-arrow"
          data-kind={kind}
          x1={percent(from.x)}
          y1={y(from.lane, to.lane)}
          x2={percent(to.x)}
          y2={y(to.lane, from.lane)}
          markerEnd={`url(#${head}${kind})`}
        />
      ))}
    </svg>
  );
}
