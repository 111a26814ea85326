import type { SourceRange } from '../../trace/source-range';
import { toThrowable, type Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import type { Scheduler } from '../threads/scheduler';
import type { Observer } from './observer';

/**
 * Thrown to take the running thread off the JavaScript stack. Each function that it passes through
 * saves a `Frame` that can finish that function's work later.
 */
export const SUSPEND = Object.freeze({ suspend: true });

/** The rest of one call. It gets the result of the call that it was making, or else its exception. */
export interface Frame {
  (value: Value, error: Throwable | null): Value;
  /** A native's frame does not count toward the depth of calls, on the stack or off it. */
  uncounted?: true;
  /** The form in the program's text whose call it is waiting for. */
  range?: SourceRange;
}

/**
 * The registers of whichever thread is running. Compiled code reads them on every call, so they are
 * one fixed object; a scheduler loads them each time it runs a thread and keeps nothing here between.
 */
export const cpu = {
  /** Steps left until the scheduler is next consulted. */
  fuel: 0,
  /** Clojure calls on the JavaScript stack, and how many there may be. */
  depth: 0,
  depthLimit: 0,
  /** What the suspension under way has saved, innermost first. */
  frames: [] as Frame[],
  scheduler: null as unknown as Scheduler,
  observer: null as Observer | null,
};

/** Spends one step. A native loop that could be endless must call this, and so may be suspended. */
export function tick(): void {
  if (--cpu.fuel < 0) cpu.scheduler.poll();
}

/**
 * For the `catch` of a hand-written resumable function: saves `frame` if the thread is being
 * suspended, and returns what to throw on.
 */
export function saving(thrown: unknown, frame: Frame): unknown {
  if (thrown !== SUSPEND) return toThrowable(thrown);
  cpu.frames.push(frame);
  return thrown;
}

/** As `saving`, for a function that lets exceptions pass. */
export function savingThen(thrown: unknown, proceed: (value: Value) => Value): unknown {
  return saving(thrown, (value, error) => {
    if (error !== null) throw error;
    return proceed(value);
  });
}
