import type { EventBody } from '../events';
import { capitalized, code, milliseconds, say } from '../sentence';
import type { Clue, Running, Work } from './clues';
import type { Detector, Finding } from './finding';
import { Recent } from './recent';
import { formKey, theWork } from './wording';

/** The futures that one lazy seq has made. */
interface Series {
  readonly maker: Work;
  count: number;
  /** Where the second was made, which is when the waiting shows. */
  step: number | null;
  /** The latest future, until it has been read, and when it was made. */
  pending: Work | null;
  madeAt: number;
  overlapped: boolean;
  /** True when a future was waited for by the very cell that made it. */
  readAtOnce: boolean;
  readonly start: number;
  end: number;
}

const isSerial = ({ count, overlapped }: Series): boolean => count > 1 && !overlapped;

/** Lazily created futures never overlapped. */
export class SerialFutures implements Detector {
  /** The longest series of each form among those that are no longer followed. */
  private readonly past = new Map<string, Series>();
  private readonly series = new Recent<Work, Series>(1_000, (old) => keep(this.past, old));
  private readonly unread = new WeakMap<Work, { series: Series; during: Running }>();

  see(event: EventBody | Clue, step: number | null): void {
    if (event.kind === 'work-made' && event.work.type === 'future') {
      if (event.during?.work.type === 'sequence')
        this.made(event.work, event.during, event.time, step);
    } else if (event.kind === 'future-ended') {
      const series = this.unread.get(event.future)?.series;
      if (series) series.end = event.time;
    } else if (event.kind === 'future-read') {
      const made = this.unread.get(event.future);
      if (made === undefined) return;
      this.unread.delete(event.future);
      if (made.series.pending === event.future) made.series.pending = null;
      made.series.end = event.time;
      made.series.readAtOnce ||= made.during === event.during;
    }
  }

  private made(future: Work, during: Running, time: number, step: number | null): void {
    const maker = during.work;
    const series = this.series.get(maker) ?? {
      maker,
      count: 0,
      step,
      pending: null,
      madeAt: time,
      overlapped: false,
      readAtOnce: false,
      start: time,
      end: time,
    };
    this.series.set(maker, series);
    if (++series.count === 2) series.step = step;
    // Nobody read the one before, but its running took up most of the gap: someone was polling it.
    const ran = series.end - series.madeAt;
    series.overlapped ||= series.pending !== null && ran < Math.max(1, (time - series.madeAt) / 2);
    [series.pending, series.madeAt] = [future, time];
    this.unread.set(future, { series, during });
  }

  conclude(): Finding[] {
    const longest = new Map(this.past);
    for (const series of this.series.values()) keep(longest, series);
    return [...longest.values()].map(describe);
  }
}

function keep(longest: Map<string, Series>, series: Series): void {
  const key = formKey(series.maker.range);
  if (isSerial(series) && series.count > (longest.get(key)?.count ?? 0)) longest.set(key, series);
}

function describe({ maker, count, step, readAtOnce, start, end }: Series): Finding {
  return {
    id: 'serial-futures',
    title: 'The futures ran one at a time',
    range: maker.range,
    step,
    text: capitalized(
      say`${theWork(maker)} started each of its ${count} futures only after the one before had finished, so no two of them ran at once. Together they took ${milliseconds(end - start)}.`,
    ),
    cure: readAtOnce
      ? say`Take the ${code('deref')} out of the function. Start all the futures first, with ${code('mapv')} or ${code('doall')}, and read them in a second pass.`
      : say`Start them all before you read any: make them with ${code('mapv')}, or wrap the ${code(maker.fn)} in ${code('doall')}.`,
    lesson: 'lazy-map-never-starts-futures',
    section: 'one-after-another',
    minor: false,
  };
}
