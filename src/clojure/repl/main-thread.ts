/** Gives a main thread new work, and takes work away from it, between slices of a run. */
import { javaError } from '../data/throwable';
import { runTask, type Task } from '../machine/task';
import type { Scheduler } from '../threads/scheduler';
import type { Thread } from '../threads/thread';

/** `main` must have ended. It keeps its bindings, and all else that belongs to a thread. */
export function revive(scheduler: Scheduler, main: Thread, task: Task): void {
  const others = [...scheduler.threads];
  main.clock = Math.max(main.clock, scheduler.current.clock);
  main.pushFrame(() => runTask(task));
  // The scheduler looks for the main thread at the front.
  scheduler.threads.clear();
  scheduler.start(main);
  for (const thread of others) scheduler.threads.add(thread);
}

/** As Java's `Thread.stop`: `finally` blocks run and locks are given up, but code can catch it. */
export function throwInto(scheduler: Scheduler, main: Thread): void {
  main.pushFrame(() => {
    throw javaError('java.lang.Error', 'The evaluation was stopped.');
  });
  wake(scheduler, main);
}

/** For code that will not unwind: the thread forgets its calls, and ends at its next turn. */
export function dropCalls(scheduler: Scheduler, main: Thread): void {
  while (main.popFrame() !== undefined);
  main.transaction = main.heldSends = null;
  wake(scheduler, main);
}

function wake(scheduler: Scheduler, main: Thread): void {
  if (main.state !== 'waiting') return;
  if (main.wait!.on !== null) return scheduler.notify(main.wait!.on);
  scheduler.interrupt(main);
  main.interrupted = false;
}
