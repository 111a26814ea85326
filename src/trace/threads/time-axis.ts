import { countUpTo } from '../history';
import { milliseconds } from '../sentence';
import type { Moment } from './thread-index';

export interface Tick {
  readonly x: number;
  readonly label: string;
}

const MOMENTS_PER_PAGE = 80;
/** Work takes microseconds and sleeps take seconds, so every gap gets some width of its own. */
const MIN_GAP = 0.014;
const MAX_SHARE_OF_MIN_GAPS = 0.55;
/** What is left of the axis beside a wait that never ends: less, if no time to speak of has passed. */
const BEFORE_ENDLESS = { brief: 0.25, long: 0.6 };
const TICK_SPACING = 0.27;

/** Maps one page of a run's moments to positions from 0 to 1. */
export class TimeAxis {
  /** The page's first and last moments, by order. */
  readonly first: number;
  readonly last: number;
  /** The position of the event that the page was chosen for. */
  readonly now: number;
  private readonly positions: number[];

  /** `endless` keeps room after the run's last moment. */
  constructor(
    private readonly moments: readonly Moment[],
    current: { readonly step: number; readonly time: number },
    endless: boolean,
  ) {
    const order = lastMomentBefore(moments, current);
    const end = moments.length - 1;
    const pageStart = order - (order % MOMENTS_PER_PAGE);
    this.first = Math.max(0, Math.min(pageStart, end - MOMENTS_PER_PAGE));
    this.last = Math.min(end, this.first + MOMENTS_PER_PAGE);

    const gaps = this.last - this.first;
    const startTime = moments[this.first].time;
    const duration = moments[this.last].time - startTime;
    const even = duration === 0 ? 1 : Math.min(MAX_SHARE_OF_MIN_GAPS, gaps * MIN_GAP);
    const width =
      endless && this.last === end ? BEFORE_ENDLESS[duration < 1 ? 'brief' : 'long'] : 1;
    this.positions = moments.slice(this.first, this.last + 1).map(({ time }, place) => {
      const elapsed = duration === 0 ? 0 : (time - startTime) / duration;
      return width * ((even * place) / gaps + (1 - even) * elapsed);
    });

    const before = moments[order];
    const after = moments[order + 1];
    const progress =
      after.time > before.time ? (current.time - before.time) / (after.time - before.time) : 0;
    this.now = this.x(before) + progress * (this.x(after) - this.x(before));
  }

  /** Moments off the page are pinned to its edges. */
  x({ order }: Moment): number {
    return order > this.last ? 1 : this.positions[Math.max(0, order - this.first)];
  }

  /** Labels the moments that follow the longest gaps, as far as there is room. */
  ticks(): Tick[] {
    const candidates = this.positions.map((x, place) => ({
      x,
      label: milliseconds(this.moments[this.first + place].time),
      gap: place === 0 ? Infinity : x - this.positions[place - 1],
    }));
    const ticks: Tick[] = [];
    for (const { x, label } of candidates.sort((a, b) => b.gap - a.gap)) {
      const clash = (tick: Tick): boolean =>
        tick.label === label || Math.abs(tick.x - x) < TICK_SPACING;
      if (!ticks.some(clash)) ticks.push({ x, label });
    }
    return ticks.sort((a, b) => a.x - b.x);
  }
}

/** The run's first and last moments enclose every event, so there is one before and one after. */
function lastMomentBefore(
  moments: readonly Moment[],
  { step, time }: { readonly step: number; readonly time: number },
): number {
  const passed = countUpTo(moments, 0, (moment) => moment.time - time || moment.step - step);
  return Math.max(0, passed - 1);
}
