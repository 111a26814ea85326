import { MAX_EVENTS, type EventBody, type Trace, type TraceEvent } from '../../trace/events';
import type { SourceRange } from '../../trace/source-range';
import { NANOS_PER_MS, type Scheduler } from '../threads/scheduler';
import type { Thread } from '../threads/thread';
import { Activity } from './activity';

/** The recorded events, and the place in the program at which each happens. */
export class EventLog {
  private readonly events: TraceEvent[] = [];
  private truncated = false;
  private readonly activities = new Map<Thread, Activity>();
  /** The call that wrote the last event, if that was output. */
  private printer: unknown = null;

  /** The chain of an event that happens now. */
  chainOf: (body: EventBody) => number | undefined = () => undefined;

  constructor(readonly scheduler: Scheduler) {}

  get trace(): Trace {
    return { events: [...this.events], truncated: this.truncated };
  }

  get full(): boolean {
    return this.truncated;
  }

  activityOf(thread: Thread = this.scheduler.current): Activity {
    let activity = this.activities.get(thread);
    if (activity === undefined) this.activities.set(thread, (activity = new Activity()));
    return activity;
  }

  /** `range` and `asker` are where the running thread is, unless given. */
  add(
    body: EventBody,
    range: SourceRange | null = this.activityOf().position,
    asker: SourceRange | null = this.activityOf().asker,
  ): void {
    if (this.events.length >= MAX_EVENTS) {
      this.truncated = true;
      this.activities.clear();
      this.scheduler.observe(null);
      return;
    }
    const { current, now } = this.scheduler;
    this.printer = null;
    this.activityOf().events++;
    this.events.push({
      thread: current.id,
      time: now / NANOS_PER_MS,
      range,
      asker: asker === range ? null : asker,
      chain: this.chainOf(body),
      ...body,
    });
  }

  /** A step that only a recording with detail has. It leaves no mark on the others. */
  addDetail(body: EventBody, range?: SourceRange | null): void {
    const { printer } = this;
    const activity = this.activityOf();
    const { events } = activity;
    const marked = { ...body, detail: true };
    this.add(marked, range);
    [this.printer, activity.events] = [printer, events];
  }

  /** Takes back the last event if it is the creation of sequence `seq`. */
  retractCreation(seq: number): boolean {
    const last = this.events.at(-1);
    if (this.truncated || last?.kind !== 'seq-create' || last.seq !== seq) return false;
    this.events.pop();
    return true;
  }

  /** The pieces that one call prints, with nothing in between, make one event. */
  addOutput(output: string, stream: 'out' | 'err'): void {
    const call = this.activityOf().frames.at(-1) ?? this.activityOf();
    const last = this.events.at(-1);
    if (this.truncated) return;
    if (call === this.printer && last?.kind === 'output' && last.stream === stream) {
      this.events[this.events.length - 1] = { ...last, output: last.output + output };
    } else if (call === this.printer && last?.detail && last.kind !== 'output') {
      this.addDetail({ kind: 'output', output, stream });
    } else this.add({ kind: 'output', output, stream });
    this.printer = call;
  }
}
