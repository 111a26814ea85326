/** Shared operations and waits, in the direct style of a restartable native. */
import { illegalArgument, javaError } from '../data/throwable';
import type { Obj } from '../data/value';
import { cpu } from '../machine/cpu';
import { once } from '../machine/restart';
import { NANOS_PER_MS } from './scheduler';
import type { Use, Wait } from './thread';

function inTurn<T>(subject: object | null, use: Use, operation: () => T): T {
  return once(() => {
    cpu.scheduler.sync(subject, use);
    return operation();
  });
}

/**
 * Does `operation`, which other threads can see, once and in its turn. It may touch anything, so a
 * search for outcomes must order it against every other: `reading` and `changing` spare it that.
 */
export function shared<T>(operation: () => T): T {
  return inTurn(null, 'anything', operation);
}

/** As `shared`, for an operation that looks at `subject` alone. */
export function reading<T>(subject: object, operation: () => T): T {
  return inTurn(subject, 'read', operation);
}

/** As `shared`, for one that changes `subject` alone. It may also start and wake threads. */
export function changing<T>(subject: object, operation: () => T): T {
  return inTurn(subject, 'change', operation);
}

/**
 * As `changing`, for a later part of an attempt that began with `reading(subject)` and that starts
 * again, with no effect, if another thread gets in its way. A search can then take the parts as one.
 */
export function confirming<T>(subject: object, operation: () => T): T {
  return inTurn(subject, 'confirm', operation);
}

/**
 * As `changing`, for taking a lock that one thread holds at a time: `operation` either does that or
 * blocks on `lock` with no time-out. Whatever else looks at such a lock must use `changing`.
 */
export function locking<T>(lock: object, operation: () => T): T {
  return inTurn(lock, 'lock', operation);
}

export function unlocking<T>(lock: object, operation: () => T): T {
  return inTurn(lock, 'unlock', operation);
}

/**
 * Under a schedule, lets other threads go before the code that follows uses `subject`. It is for
 * what is too common, or too seldom shared, to wait its turn in an ordinary run.
 */
export function mayYield(subject: object, use: Use): void {
  if (cpu.scheduler.steering !== null) inTurn(subject, use, () => null);
}

function throwIfInterrupted(message: string | null): void {
  const thread = cpu.scheduler.current;
  if (!thread.interrupted) return;
  thread.interrupted = false;
  throw javaError('java.lang.InterruptedException', message);
}

const deadlineAfter = (ms: number): number => once(() => cpu.scheduler.now + ms * NANOS_PER_MS);

export function block(wait: Wait): never {
  cpu.observer?.threads.threadBlock(wait);
  return cpu.scheduler.block(wait);
}

function waiter(use: Use) {
  return <T>(subject: Obj, label: string, ready: () => T | false, ms = Infinity): T | false => {
    const deadline = deadlineAfter(ms);
    return inTurn(subject, use === 'await' && ms < Infinity ? 'read' : use, () => {
      const result = ready();
      if (result !== false) return result;
      throwIfInterrupted(null);
      if (cpu.scheduler.now >= deadline) return false;
      return block({ on: subject, subject, label, deadline, interruptible: true });
    });
  };
}

/**
 * Blocks until `ready`, which may change `subject`, gives a result. It is asked again after each
 * `Scheduler.notify(subject)`. Returns false if `ms` ran out first.
 */
export const waitUntil = waiter('change');

/** As `waitUntil`, when `ready` changes nothing and stays true once it is: a latch, a result, an end. */
export const waitForGood = waiter('await');

export function sleep(ms: number): void {
  if (ms < 0) throw illegalArgument('timeout value is negative');
  const deadline = deadlineAfter(ms);
  once(() => {
    throwIfInterrupted('sleep interrupted');
    if (cpu.scheduler.now >= deadline) return;
    cpu.observer?.threads.threadSleep(ms);
    cpu.scheduler.block({
      on: null,
      subject: null,
      label: 'its sleep',
      deadline,
      interruptible: true,
    });
  });
}
