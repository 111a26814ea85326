import type { Subject } from '../../../trace/events';
import type { SourceRange } from '../../../trace/source-range';
import type { Value } from '../../data/value';
import type { ThreadObserver } from '../../machine/observers/threads';
import { NANOS_PER_MS } from '../../threads/scheduler';
import type { Thread, Wait } from '../../threads/thread';
import type { EventLog } from '../event-log';

/** What a wait on channels says of itself: it holds no thread; its deadline is a `timeout` channel. */
interface ChannelWait {
  readonly parks?: boolean;
  readonly timers?: boolean;
}

const TOLD_WAITS = 6;

/** Records threads as they start, wait, wake and end. */
export class ThreadRecorder implements ThreadObserver {
  constructor(
    private readonly log: EventLog,
    private readonly subjectOf: (value: Value) => Subject | null,
  ) {}

  deadlock(waiting: readonly Thread[]): void {
    const waits = waiting.slice(0, TOLD_WAITS).map(({ id, wait }) => ({
      thread: id,
      holder: wait?.on?.holder?.id ?? null,
      lock: wait?.interruptible === false,
    }));
    this.log.add(
      { kind: 'deadlock', waiting: waiting.map((thread) => thread.id), waits },
      this.log.activityOf(waiting[0]).position,
    );
  }

  get position(): SourceRange | null {
    return this.log.activityOf().position;
  }

  takeUp(origin: SourceRange | null): void {
    this.log.activityOf().base = origin;
  }

  threadStart(): void {
    const { label, name, parent } = this.log.scheduler.current;
    this.log.add({
      kind: 'thread-start',
      name: label,
      parent: parent!.id,
      ...(name.startsWith('async-dispatch') && { goPool: true }),
    });
  }

  threadSleep(ms: number): void {
    this.log.add({ kind: 'thread-sleep', ms });
  }

  threadBlock({ on, subject, label, deadline, interruptible }: Wait): void {
    const { parks, timers } = (on ?? {}) as ChannelWait;
    const timeout =
      deadline === Infinity || timers
        ? null
        : Math.round((deadline - this.log.scheduler.now) / NANOS_PER_MS);
    this.log.add({
      kind: 'thread-block',
      subject: on?.idle ? null : this.subjectOf(subject),
      label,
      timeout,
      ...(on?.holder && !interruptible && { holder: on.holder.id }),
      ...(parks && { parks }),
      ...(timers && { onChannels: true }),
      ...(on?.idle && { idle: true }),
    });
  }

  threadWake(by: Thread | null): void {
    this.log.add({ kind: 'thread-wake', by: by?.id ?? null });
  }

  /** The end of the main thread is the end of its last form, which has an event already. */
  threadEnd(): void {
    if (this.log.scheduler.current.parent !== null) this.log.add({ kind: 'thread-end' });
  }
}
