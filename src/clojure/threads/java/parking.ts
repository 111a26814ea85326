/** How the classes of `java.util.concurrent` wait: in line, and each with its own regard for interrupts. */
import { javaError } from '../../data/throwable';
import type { Obj } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { once } from '../../machine/restart';
import { NANOS_PER_MS } from '../scheduler';
import type { Awaitable, Thread } from '../thread';
import { block, changing, locking } from '../waiting';

export interface Patience {
  readonly ms: number;
  /** Whether an interrupt wins over what is waited for, loses to it, or is left for later. */
  readonly interrupts: 'first' | 'last' | 'never';
}

export const within = (ms: number): Patience => ({ ms, interrupts: 'first' });
export const FOREVER = within(Infinity);
export const AT_ONCE: Patience = { ms: 0, interrupts: 'never' };
export const UNINTERRUPTIBLY: Patience = { ms: Infinity, interrupts: 'never' };

/** Where a thread waits. */
export interface Spot {
  /** The state that it looks at and changes. */
  readonly subject: object;
  /** The value that the tracer shows it waiting on. */
  readonly card: Obj;
  /** What is notified to wake it. */
  readonly on: object & Awaitable;
  readonly label: string;
  readonly line?: Line;
  /** True for a lock that any thread may take once it is free, and that only shows by being taken. */
  readonly plainLock?: boolean;
  /** Whether it may pass those in line. */
  readonly barges?: (thread: Thread) => boolean;
  /** A time at which to look again although nothing has changed. */
  readonly alarm?: () => number;
  /** Called each time that it looks, whether or not it is its turn. */
  readonly arrive?: () => void;
  /** Called when it leaves empty-handed. */
  readonly giveUp?: (thread: Thread) => void;
}

/** Threads that are served in the order in which they came. */
export class Line {
  private readonly spots = new Map<Thread, Spot>();

  get size(): number {
    return this.spots.size;
  }

  get threads(): Thread[] {
    return [...this.spots.keys()];
  }

  get head(): readonly [Thread, Spot] | undefined {
    return this.spots.entries().next().value;
  }

  has(thread: Thread): boolean {
    return this.spots.has(thread);
  }

  join(thread: Thread, spot: Spot): void {
    this.spots.set(thread, spot);
  }

  leave(thread: Thread): void {
    if (this.spots.delete(thread)) this.wakeHead();
  }

  wakeHead(): void {
    const { head } = this;
    if (head !== undefined) cpu.scheduler.notify(head[1].on);
  }
}

export const currentThread = (): Thread => cpu.scheduler.current;

/** Clears the running thread's flag and throws, if that is set. */
export function checkInterrupt(): void {
  const thread = currentThread();
  if (!thread.interrupted) return;
  thread.interrupted = false;
  throw javaError('java.lang.InterruptedException', null);
}

function hasTurn({ line, barges }: Spot, thread: Thread): boolean {
  const head = line?.head;
  if (head === undefined || head[0] === thread) return true;
  return !line!.has(thread) && (barges?.(thread) ?? true);
}

/** Blocks until `ready` gives a result. Returns false if patience runs out first. */
export function park<T>(spot: Spot, patience: Patience, ready: () => T | false): T | false {
  const { scheduler } = cpu;
  const deadline = once(() => scheduler.now + patience.ms * NANOS_PER_MS);
  const inTurn = spot.plainLock && patience === UNINTERRUPTIBLY ? locking : changing;
  return inTurn(spot.subject, () => {
    const thread = scheduler.current;
    const interruptible = patience.interrupts !== 'never';
    const interrupted = interruptible && thread.interrupted;
    spot.arrive?.();
    const turn = hasTurn(spot, thread);
    const result = turn && !(interrupted && patience.interrupts === 'first') && ready();
    if (result === false && !interrupted && scheduler.now < deadline) {
      spot.line?.join(thread, spot);
      const alarm = (turn ? spot.alarm?.() : undefined) ?? Infinity;
      const { on, card: subject, label } = spot;
      block({ on, subject, label, deadline: Math.min(deadline, alarm), interruptible });
    }
    spot.line?.leave(thread);
    if (result !== false) return result;
    spot.giveUp?.(thread);
    if (interrupted) checkInterrupt();
    return false;
  });
}

export function removeFrom<T>(items: T[], item: T): boolean {
  const index = items.indexOf(item);
  if (index >= 0) items.splice(index, 1);
  return index >= 0;
}

/** `1 permit`, `2 permits`. */
export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
