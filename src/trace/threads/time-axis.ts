import { countUpTo } from '../history';
import { milliseconds } from '../sentence';
import type { Moment } from './thread-index';

export interface Tick {
  readonly x: number;
  readonly label: string;
}

/** How much of the axis the moments of one page may ask for. */
const PAGE_SHARE = 0.8;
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

  /** `endless` keeps room after the run's last moment. `pixels` is about how wide the axis is. */
  constructor(
    private readonly moments: readonly Moment[],
    current: { readonly step: number; readonly time: number },
    { endless, pixels }: { readonly endless: boolean; readonly pixels: number },
  ) {
    const order = lastMomentBefore(moments, current);
    const end = moments.length - 1;
    const page = pixels * PAGE_SHARE * (endless ? BEFORE_ENDLESS.long : 1);
    const momentAt = (room: number): number =>
      Math.max(0, countUpTo(moments, room, (moment) => moment.roomBefore) - 1);
    const pageStart = Math.floor(moments[order].roomBefore / page) * page;
    const from = Math.min(pageStart, moments[end].roomBefore - page);
    this.first = momentAt(from);
    this.last = Math.min(end, Math.max(order, momentAt(from + page)) + 1);

    const { time: startTime, roomBefore: startRoom } = moments[this.first];
    const duration = moments[this.last].time - startTime;
    const room = moments[this.last].roomBefore - startRoom;
    const kept = BEFORE_ENDLESS[duration < 1 && room < pixels / 4 ? 'brief' : 'long'];
    const width = endless && this.last === end ? kept : 1;
    const minGaps = Math.min(MAX_SHARE_OF_MIN_GAPS, (this.last - this.first) * MIN_GAP);
    const even = duration === 0 ? 1 : Math.min(1, Math.max(minGaps, room / (pixels * width)));
    this.positions = moments.slice(this.first, this.last + 1).map(({ time, roomBefore }) => {
      const elapsed = duration === 0 ? 0 : (time - startTime) / duration;
      return width * ((even * (roomBefore - startRoom)) / room + (1 - even) * elapsed);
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
