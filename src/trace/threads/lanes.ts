import { foldAround } from '../fold';
import { countUpTo } from '../history';
import { milliseconds } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { spanAt, type Span, type Thread } from './thread-index';
import { TimeAxis, type Tick } from './time-axis';

/** The threads at one step. Every `x`, `from` and `to` is a fraction of the axis. */
export interface LanesPicture {
  readonly lanes: readonly Lane[];
  readonly hidden: number;
  readonly arrows: readonly LaneArrow[];
  readonly ticks: readonly Tick[];
  readonly now: Tick;
}

export interface Lane {
  readonly id: number;
  readonly name: string;
  readonly status: Span['state'] | 'finished' | 'stuck';
  /** True when this step happens on it. */
  readonly current: boolean;
  readonly bars: readonly Bar[];
}

export interface Bar {
  readonly id: number;
  readonly state: Span['state'] | 'stuck';
  /** `waits for` and `future 1`: where there is little room, the cause alone is shown. */
  readonly verb: string;
  readonly cause: string;
  readonly from: number;
  readonly to: number;
}

export interface LaneArrow {
  readonly kind: 'start' | 'wake';
  readonly from: { readonly lane: number; readonly x: number };
  readonly to: { readonly lane: number; readonly x: number };
}

const LANES_PER_PAGE = 8;

export function lanesAt(index: TraceIndex, step: number): LanesPicture | null {
  const { threads } = index;
  const count = threads.countAt(step);
  const [main] = threads.all;
  if (count === 1 && spanAt(main, step) === main.spans[0]) return null;

  const event = index.events[step];
  const current = threads.get(event.thread);
  const { shown, hidden } = foldAround(threads.all, count, {
    size: LANES_PER_PAGE,
    focus: threads.touched.at(step)?.position ?? 0,
    pinned: [main.position, current.position, spanAt(current, step).by?.position ?? 0],
  });
  const axis = new TimeAxis(
    threads.moments,
    { step, time: event.time },
    threads.deadlockAt !== null,
  );
  const deadlocked = threads.deadlockAt !== null && step >= threads.deadlockAt;

  const arrows: LaneArrow[] = [];
  const lanes = shown.map((thread, lane): Lane => {
    const spans = visibleSpans(thread, step, axis);
    for (const span of spans) {
      const source = span.by ? shown.indexOf(span.by) : -1;
      if (!span.by || source < 0 || span.start.order < axis.first) continue;
      const x = axis.x(span.start);
      arrows.push({
        kind: span === thread.spans[0] ? 'start' : 'wake',
        from: { lane: source, x: Math.min(x, span.by.end ? axis.x(span.by.end) : x) },
        to: { lane, x },
      });
    }
    const finished = thread.end !== null && thread.end.step <= step;
    return {
      id: thread.position,
      name: thread.name,
      status: finished ? 'finished' : stateOf(spanAt(thread, step), deadlocked),
      current: thread === current,
      bars: spans.map((span) => bar(span, step, axis, deadlocked)),
    };
  });
  const now = { x: axis.now, label: milliseconds(event.time) };
  return { lanes, hidden, arrows, ticks: axis.ticks(), now };
}

/** The spans that have begun by `step` and lie on the axis's page. */
function visibleSpans({ spans }: Thread, step: number, axis: TimeAxis): Span[] {
  const from = countUpTo(spans, axis.first, (span) => span.end?.order ?? Infinity);
  const to = countUpTo(spans, axis.last, (span) => span.start.order);
  return spans.slice(from, to).filter((span) => span.start.step <= step);
}

function stateOf(span: Span, deadlocked: boolean): Bar['state'] {
  return deadlocked && span.state === 'blocked' && !span.end ? 'stuck' : span.state;
}

const VERBS = { running: 'runs', sleeping: 'sleeps', blocked: 'waits for', stuck: 'stuck on' };

/** A wait is drawn whole from its start, so that its label can be read; work grows step by step. */
function bar(span: Span, step: number, axis: TimeAxis, deadlocked: boolean): Bar {
  const state = stateOf(span, deadlocked);
  const from = axis.x(span.start);
  const end = span.end ? axis.x(span.end) : 1;
  const growing = state === 'running' && (!span.end || span.end.step > step);
  return {
    id: span.start.step,
    state,
    verb: VERBS[state],
    cause: span.cause,
    from,
    to: growing ? Math.max(from, Math.min(end, axis.now)) : end,
  };
}
