/** Shared operations and waits, in the direct style of a restartable native. */
import { illegalArgument, javaError } from '../data/throwable';
import type { Obj } from '../data/value';
import { cpu } from '../machine/cpu';
import { once } from '../machine/restart';
import { NANOS_PER_MS } from './scheduler';
import type { Wait } from './thread';

/** Does `operation`, which other threads can see, once and in its turn. */
export function shared<T>(operation: () => T): T {
  return once(() => {
    cpu.scheduler.sync();
    return operation();
  });
}

function throwIfInterrupted(message: string | null): void {
  const thread = cpu.scheduler.current;
  if (!thread.interrupted) return;
  thread.interrupted = false;
  throw javaError('java.lang.InterruptedException', message);
}

const deadlineAfter = (ms: number): number => once(() => cpu.scheduler.now + ms * NANOS_PER_MS);

export function block(wait: Wait): never {
  cpu.observer?.threadBlock(wait);
  return cpu.scheduler.block(wait);
}

/**
 * Blocks until `ready` gives a result. It is asked again after each `Scheduler.notify(subject)`.
 * Returns false if `ms` ran out first.
 */
export function waitUntil<T>(
  subject: Obj,
  label: string,
  ready: () => T | false,
  ms = Infinity,
): T | false {
  const deadline = deadlineAfter(ms);
  return shared(() => {
    const result = ready();
    if (result !== false) return result;
    throwIfInterrupted(null);
    if (cpu.scheduler.now >= deadline) return false;
    return block({ on: subject, subject, label, deadline, interruptible: true });
  });
}

export function sleep(ms: number): void {
  if (ms < 0) throw illegalArgument('timeout value is negative');
  const deadline = deadlineAfter(ms);
  once(() => {
    throwIfInterrupted('sleep interrupted');
    if (cpu.scheduler.now >= deadline) return;
    cpu.observer?.threadSleep(ms);
    cpu.scheduler.block({
      on: null,
      subject: null,
      label: 'its sleep',
      deadline,
      interruptible: true,
    });
  });
}
