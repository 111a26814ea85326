import { MAX_EVENTS, type EventBody, type Trace, type TraceEvent } from '../../trace/events';
import type { SourceRange } from '../../trace/source-range';
import type { Value } from '../data/value';
import type { Place } from '../machine/place';
import { NANOS_PER_MS, type Scheduler } from '../threads/scheduler';
import type { Thread } from '../threads/thread';
import type { Row, Source } from './rows';

/** A call in the user's code that has not returned. */
export interface CallFrame {
  readonly type: 'call';
  readonly place: Place;
  /** The sequences among its arguments. The arguments themselves would hold on to their heads. */
  readonly sources: readonly Source[];
  /** The row that it has asked for an element, if any. */
  asked: Row | null;
}

/** A lazy cell whose body is running. Cells that the library makes for itself have no row. */
export interface CellFrame {
  readonly type: 'cell';
  readonly row: Row | null;
  input: Value | undefined;
  /** How many elements it has put in a chunk; null if it has opened none. */
  appended: number | null;
}

/** What one thread is in the middle of. */
export interface Activity {
  readonly frames: (CallFrame | CellFrame)[];
  /** The top-level form, or the form that started the thread. */
  base: SourceRange | null;
  printing: boolean;
  /** The row that has just passed its reader on to another. */
  handedOverBy: Row | null;
}

/** The recorded events, and the place in the program at which each happens. */
export class EventLog {
  private readonly events: TraceEvent[] = [];
  private truncated = false;
  private readonly activities = new Map<Thread, Activity>();
  /** The call that wrote the last event, if that was output. */
  private printer: unknown = null;

  constructor(readonly scheduler: Scheduler) {}

  get trace(): Trace {
    return { events: [...this.events], truncated: this.truncated };
  }

  activityOf(thread = this.scheduler.current): Activity {
    let activity = this.activities.get(thread);
    if (activity === undefined) {
      this.activities.set(
        thread,
        (activity = { frames: [], base: null, printing: false, handedOverBy: null }),
      );
    }
    return activity;
  }

  /** The innermost form that is running on `thread`. */
  position(thread?: Thread): SourceRange | null {
    const { frames, base } = this.activityOf(thread);
    const frame = frames.findLast((open) => open.type === 'call' || open.row !== null);
    if (frame === undefined) return base;
    return frame.type === 'call' ? frame.place.range : frame.row!.range;
  }

  /** The form whose demand started the outermost cell that is running. */
  private asker(): SourceRange | null {
    const { frames, base } = this.activityOf();
    const outermost = frames.findIndex((frame) => frame.type === 'cell');
    if (outermost < 0) return null;
    return outermost === 0 ? base : (frames[outermost - 1] as CallFrame).place.range;
  }

  add(body: EventBody, range = this.position(), asker = this.asker()): void {
    if (this.events.length >= MAX_EVENTS) {
      this.truncated = true;
      this.activities.clear();
      this.scheduler.observe(null);
      return;
    }
    const { current, now } = this.scheduler;
    this.printer = null;
    this.events.push({
      thread: current.id,
      time: now / NANOS_PER_MS,
      range,
      asker: asker === range ? null : asker,
      ...body,
    });
  }

  /** The pieces that one call prints, with nothing in between, make one event. */
  addOutput(output: string, stream: 'out' | 'err'): void {
    const call = this.activityOf().frames.at(-1) ?? this.activityOf();
    const last = this.events.at(-1);
    if (this.truncated) return;
    if (call === this.printer && last?.kind === 'output' && last.stream === stream) {
      this.events[this.events.length - 1] = { ...last, output: last.output + output };
    } else this.add({ kind: 'output', output, stream });
    this.printer = call;
  }
}
