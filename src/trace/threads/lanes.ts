import { foldAround } from '../fold';
import { countUpTo } from '../history';
import { milliseconds, numeral, plainText, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { awaited, stuckWaits } from './deadlock';
import type { MarkLook } from './marks';
import { spanAt, type Mark, type Span, type Thread } from './thread-index';
import { TimeAxis, type Tick } from './time-axis';

/** The threads at one step. Every `x`, `from` and `to` is a fraction of the axis. */
export interface LanesPicture {
  readonly lanes: readonly Lane[];
  readonly hidden: number;
  /** When some are hidden, what all of them are doing: `3 running, 40 sleeping, 7 finished`. */
  readonly summary: string | null;
  readonly arrows: readonly LaneArrow[];
  readonly ticks: readonly Tick[];
  readonly now: Tick;
  /** At a deadlock, who waits for whom. */
  readonly stuck: readonly Sentence[];
}

export interface Lane {
  readonly id: number;
  readonly name: string;
  /** The name, as short as it can be: `logger` for `agent logger`. */
  readonly title: string;
  readonly status: Span['state'] | 'parked' | 'idle' | 'finished' | 'stuck';
  /** True when this step happens on it. */
  readonly current: boolean;
  readonly bars: readonly Bar[];
  readonly marks: readonly LaneMark[];
  /** Its own steps before and after this one. */
  readonly previous: number | null;
  readonly next: number | null;
}

export interface Bar {
  readonly id: number;
  /** The step at which it begins. */
  readonly step: number;
  readonly state: Span['state'] | 'stuck';
  /** `waits for` and `future 1`: where there is little room, the cause alone is shown. */
  readonly verb: string;
  readonly cause: string;
  readonly from: number;
  readonly to: number;
}

export interface LaneMark extends MarkLook {
  readonly step: number;
  readonly x: number;
  readonly current: boolean;
  /** The name of what it reads or writes. */
  readonly subject: string;
}

export interface LaneArrow {
  /** `stuck` points from a deadlocked thread to the one that it waits for. */
  readonly kind: Span['arrival'] | 'stuck';
  readonly from: { readonly lane: number; readonly x: number };
  readonly to: { readonly lane: number; readonly x: number };
}

const LANES_PER_PAGE = 8;
/** About how wide a track is. Where a row of cells has its label above it, a lane still has it beside. */
const trackPixels = (columns: number): number =>
  Math.max(150, columns * 7.8 - (columns < 58 ? 142 : 54));
/** Where the arrows of a deadlock stand, side by side. */
const STUCK_ARROWS = { last: 0.975, apart: 0.04 };

/** What the lanes of one step share. */
interface Scene {
  readonly index: TraceIndex;
  readonly step: number;
  readonly axis: TimeAxis;
  readonly shown: readonly Thread[];
  readonly deadlocked: boolean;
}

/** `columns` is the room for a lane, in characters. */
export function lanesAt(index: TraceIndex, step: number, columns: number): LanesPicture | null {
  const { threads } = index;
  const count = threads.countAt(step);
  const [main] = threads.all;
  if (count === 1 && spanAt(main, step) === main.spans[0]) return null;

  const event = index.events[step];
  const current = threads.get(event.thread);
  const waits = stuckWaits(index, step);
  const pinned = [main, current, spanAt(current, step).by, ...waits.map(({ waiter }) => waiter)];
  const { shown, hidden } = foldAround(threads.all, count, {
    size: LANES_PER_PAGE,
    focus: threads.touched.at(step)?.position ?? 0,
    pinned: pinned.map((thread) => thread?.position ?? 0),
  });
  const axis = new TimeAxis(
    threads.moments,
    { step, time: threads.times[step] },
    { endless: threads.deadlockAt !== null, pixels: trackPixels(columns) },
  );
  const deadlocked = threads.deadlockAt !== null && step >= threads.deadlockAt;
  const scene = { index, step, axis, shown, deadlocked };
  const stuckArrows = waits
    .filter(({ waiter, holder }) => holder && holder !== waiter && shown.includes(holder))
    .map(({ waiter, holder }, place): LaneArrow => {
      const x = STUCK_ARROWS.last - place * STUCK_ARROWS.apart;
      const [from, to] = [waiter, holder!].map((thread) => ({ lane: shown.indexOf(thread), x }));
      return { kind: 'stuck', from, to };
    });
  return {
    lanes: shown.map((thread) => lane(scene, thread, thread === current && !deadlocked)),
    hidden,
    summary: hidden === 0 ? null : summary(index, step, count),
    arrows: [...shown.flatMap((thread) => arrowsTo(scene, thread)), ...stuckArrows],
    ticks: axis.ticks(),
    now: { x: axis.now, label: milliseconds(event.time) },
    stuck: waits.map(({ words }) => words),
  };
}

function summary({ threads }: TraceIndex, step: number, count: number): string {
  const { running, sleeping, blocked: waiting } = threads.tally.at(step);
  const finished = count - running - sleeping - waiting;
  return Object.entries({ running, sleeping, waiting, finished })
    .filter(([, amount]) => amount > 0)
    .map(([state, amount]) => `${numeral(amount)} ${state}`)
    .join(', ');
}

function lane(scene: Scene, thread: Thread, current: boolean): Lane {
  const { index, step, axis } = scene;
  const span = spanAt(thread, step);
  const resting = span.end !== null && span.end.step <= step;
  const idle = thread.owner !== null || span !== thread.spans.at(-1);
  const stepsUpTo = (limit: number): number => countUpTo(thread.steps, limit, (own) => own);
  return {
    id: thread.position,
    name: thread.name,
    title:
      thread.owner && thread.name !== thread.owner.label
        ? thread.owner.state.latest.name!
        : thread.name,
    status: !resting
      ? span.parked && !scene.deadlocked
        ? 'parked'
        : stateOf(span, scene)
      : idle
        ? 'idle'
        : 'finished',
    current,
    bars: visibleSpans(scene, thread).map((visible) => bar(scene, visible)),
    marks: visibleMarks(scene, thread).map(({ kind, text, at }) => {
      const { label, state } = index.pendings.touched.at(at.step)!;
      const subject = state.at(step).name ?? label;
      return { kind, text, step: at.step, x: axis.x(at), current: at.step === step, subject };
    }),
    previous: thread.steps[stepsUpTo(step - 1) - 1] ?? null,
    next: thread.steps[stepsUpTo(step)] ?? null,
  };
}

function arrowsTo(scene: Scene, thread: Thread): LaneArrow[] {
  const { axis, shown } = scene;
  const arrow = (kind: LaneArrow['kind'], by: Thread, fromX: number, x: number): LaneArrow[] => {
    const from = { lane: shown.indexOf(by), x: Math.min(fromX, x) };
    return from.lane < 0 ? [] : [{ kind, from, to: { lane: shown.indexOf(thread), x } }];
  };
  return [
    ...visibleSpans(scene, thread).flatMap(({ by, start, arrival }) => {
      if (!by || by === thread || start.order < axis.first) return [];
      const { end } = spanAt(by, start.step);
      return arrow(arrival, by, end ? axis.x(end) : 1, axis.x(start));
    }),
    ...visibleMarks(scene, thread).flatMap(({ source, at }) =>
      source ? arrow('delivery', source.thread, axis.x(source.at), axis.x(at)) : [],
    ),
  ];
}

/** The spans that have begun by the step and lie on the axis's page. */
function visibleSpans({ step, axis }: Scene, { spans }: Thread): Span[] {
  const from = countUpTo(spans, axis.first, (span) => span.end?.order ?? Infinity);
  const to = countUpTo(spans, axis.last, (span) => span.start.order);
  return spans.slice(from, to).filter((span) => span.start.step <= step);
}

function visibleMarks({ step, axis }: Scene, { marks }: Thread): Mark[] {
  const before = (order: number): number => countUpTo(marks, order - 1, ({ at }) => at.order);
  return marks.slice(before(axis.first), before(axis.last)).filter(({ at }) => at.step <= step);
}

function stateOf(span: Span, { deadlocked }: Scene): Bar['state'] {
  return deadlocked && span.state === 'blocked' && !span.end ? 'stuck' : span.state;
}

const VERBS = { running: 'runs', sleeping: 'sleeps', blocked: 'waits for', stuck: 'stuck on' };

/** A wait is drawn whole from its start, so that its label can be read; work grows step by step. */
function bar(scene: Scene, span: Span): Bar {
  const { index, step, axis } = scene;
  const state = stateOf(span, scene);
  const from = axis.x(span.start);
  const end = span.end ? axis.x(span.end) : 1;
  const growing = state === 'running' && (!span.end || span.end.step > step);
  const named = span.pending !== null && index.pendings.get(span.pending).type === 'other';
  return {
    id: span.start.step,
    step: Math.max(0, span.start.step),
    state,
    verb: span.parked && state === 'blocked' ? 'parks for' : VERBS[state],
    cause: named ? plainText(awaited(index, step, span)) : span.cause,
    from,
    to: growing ? Math.max(from, Math.min(end, axis.now)) : end,
  };
}
