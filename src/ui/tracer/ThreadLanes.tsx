import { useId, type ReactElement } from 'react';
import type { Lane, LaneArrow, LanesPicture } from '../../trace/threads/lanes';
import { percent } from './percent';
import { View } from './View';
import './lanes.css';

const STATUS_WORDS: Record<Lane['status'], string> = {
  running: 'running',
  sleeping: 'sleeping',
  blocked: 'waiting',
  stuck: 'deadlocked',
  finished: 'finished',
};

/** How far an arrow stops from the middle of a lane, as a fraction of the lane's height. */
const BAR_REACH = 0.29;

/** A tick this close to an end of the axis has its label on its inner side. */
const EDGE = 0.1;

export function ThreadLanes({ picture }: { readonly picture: LanesPicture }): ReactElement {
  const { lanes, arrows, ticks, now, hidden } = picture;
  return (
    <View title="Threads" aside={`${now.label} on a simulated clock`} hidden={hidden}>
      <div className="lanes">
        <ul>
          {lanes.map((lane) => (
            <li key={lane.id} className="lane" aria-current={lane.current ? 'step' : undefined}>
              <div className="tracer-label">
                <code title={lane.name}>{lane.name}</code>{' '}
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
                  >
                    <span>
                      <span className={bar.cause && 'lane-verb'}>{bar.verb} </span>
                      {bar.cause}
                    </span>
                  </span>
                ))}
              </div>
            </li>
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
      <p className="lane-caption">
        {arrows.length > 0 && 'An arrow shows who started or woke a thread. '}
        Brief work is drawn wider than it is.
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
      <marker id={head} markerWidth="5" markerHeight="5" refX="4.5" refY="2.5" orient="auto">
        <path d="M0 0 5 2.5 0 5z" />
      </marker>
      <rect className="lane-ahead" x={percent(now)} width={percent(1 - now)} height="100%" />
      <line className="lane-now" x1={percent(now)} x2={percent(now)} y1="0" y2="100%" />
      {arrows.map(({ kind, from, to }) => (
        <line
          key={`${to.lane} ${to.x}`}
          className="lane-arrow"
          data-kind={kind}
          x1={percent(from.x)}
          y1={y(from.lane, to.lane)}
          x2={percent(to.x)}
          y2={y(to.lane, from.lane)}
          markerEnd={`url(#${head})`}
        />
      ))}
    </svg>
  );
}
