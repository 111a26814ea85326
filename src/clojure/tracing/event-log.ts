import { MAX_EVENTS, type EventBody, type TraceEvent } from '../../trace/events';
import type { Clue } from '../../trace/findings/clues';
import type { SourceRange } from '../../trace/source-range';
import { NANOS_PER_MS, type Scheduler } from '../threads/scheduler';
import type { Thread } from '../threads/thread';
import { Activity } from './activity';
import { Inquiry } from './findings/inquiry';

interface Listener {
  /** It may add events of its own, which then come first. */
  before(body: EventBody): void;
  after(body: EventBody, range: SourceRange | null): void;
}

/**
 * The recorded events, and the place in the program at which each happens. Once it is full it
 * stores no more, but goes on feeding the detectors of findings.
 */
export class EventLog {
  private readonly events: TraceEvent[] = [];
  private truncated = false;
  private activities = new WeakMap<Thread, Activity>();
  readonly inquiry = new Inquiry();
  /** The last event, stored or not, and the call that wrote it if it was output. */
  private last: EventBody | null = null;
  private printer: unknown = null;
  listener: Listener | null = null;

  /** The chain of an event that happens now. */
  chainOf: (body: EventBody) => number | undefined = () => undefined;

  constructor(readonly scheduler: Scheduler) {}

  get trace(): { events: TraceEvent[]; truncated: boolean } {
    return { events: [...this.events], truncated: this.truncated };
  }

  get length(): number {
    return this.events.length;
  }

  /** Whether events are being dropped, so that work for the picture alone can be left out. */
  get full(): boolean {
    return this.truncated;
  }

  /** For when the observer has been off, so that calls have begun and ended unseen. */
  forgetActivities(): void {
    this.activities = new WeakMap();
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
    asker?: SourceRange | null,
  ): void {
    this.listener?.before(body);
    this.store(body, range, asker);
    this.last = body;
    this.printer = null;
    this.activityOf().events++;
    this.inquiry.see(body, this.step, range);
    this.listener?.after(body, range);
  }

  /** A step that only a recording with detail has. It leaves no mark on the others. */
  addDetail(body: EventBody, range: SourceRange | null = this.activityOf().position): void {
    this.store({ ...body, detail: true }, range);
  }

  /** Tells the detectors something that is no step. */
  clue(clue: Clue): void {
    this.inquiry.see(clue, this.step, null);
  }

  private get step(): number | null {
    return this.truncated ? null : this.events.length - 1;
  }

  private store(
    body: EventBody & { readonly detail?: true },
    range: SourceRange | null,
    given?: SourceRange | null,
  ): void {
    this.truncated ||= this.events.length >= MAX_EVENTS;
    if (this.truncated) return;
    const { current, now } = this.scheduler;
    const asker = given === undefined ? this.activityOf().asker : given;
    this.events.push({
      thread: current.id,
      time: now / NANOS_PER_MS,
      range,
      asker: asker === range ? null : asker,
      chain: this.chainOf(body),
      ...body,
    });
  }

  /** Takes back the last event if it is the creation of sequence `seq`. */
  retractCreation(seq: number): boolean {
    const last = this.truncated ? this.last : this.events.at(-1);
    if (last?.kind !== 'seq-create' || last.seq !== seq) return false;
    if (!this.truncated) this.events.pop();
    this.clue({ kind: 'work-withdrawn', id: seq });
    return true;
  }

  /** The pieces that one call prints, with nothing in between, make one event. */
  addOutput(output: string, stream: 'out' | 'err'): void {
    const call = this.activityOf().frames.at(-1) ?? this.activityOf();
    const last = this.truncated || call !== this.printer ? undefined : this.events.at(-1);
    const piece = { kind: 'output', output, stream } as const;
    if (last?.kind === 'output' && last.stream === stream) {
      this.events[this.events.length - 1] = { ...last, output: last.output + output };
    } else if (last?.detail && last.kind !== 'output') this.addDetail(piece);
    else {
      this.add(piece);
      this.printer = call;
      return;
    }
    this.listener?.after(piece, null);
  }
}
