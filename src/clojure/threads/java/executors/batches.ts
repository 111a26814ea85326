/** Running several tasks and collecting their results. */
import { illegalArgument, javaError, type Throwable } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { send } from '../../../host/classes/collections/arguments';
import { javaClass, type JavaClass } from '../../../host/java-class';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { NANOS_PER_MS } from '../../scheduler';
import { ensuring, implementer, outcomeOf, unwrap } from '../outcome';
import { AT_ONCE, within } from '../parking';
import { BlockingQueue } from '../queues/blocking-queue';
import { CALLABLE, FutureTask } from './future-task';
import type { Pool } from './pool';

export const linkedQueue = (label: string): BlockingQueue =>
  new BlockingQueue('java.util.concurrent.LinkedBlockingQueue', label);

/** Puts each task on its queue as that ends. */
export class CompletionService extends Obj {
  constructor(
    private readonly executor: Value,
    readonly finished: BlockingQueue,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.ExecutorCompletionService');
  }

  submit(callable: Value): FutureTask {
    const { executor } = this;
    const task = once(() => new FutureTask(callable));
    task.onDone = () => this.finished.put(task, AT_ONCE);
    send(executor, 'execute', task);
    return task;
  }
}

/** Gives the milliseconds that are left of `ms`. */
function countdown(ms: number): () => number {
  const elapsed = (): number => once(() => cpu.scheduler.now / NANOS_PER_MS);
  const end = elapsed() + ms;
  return () => end - elapsed();
}

/** Waits until all have ended, and cancels those that have not after `ms`. */
export function invokeAll(pool: Pool, callables: readonly Value[], ms: number): FutureTask[] {
  const left = countdown(ms);
  const tasks = callables.map((callable) => pool.newTask(implementer(callable, CALLABLE)));
  const outcome = outcomeOf(() => {
    for (const task of tasks) pool.submit(task);
    return tasks.every((task) => task.await(left()));
  });
  if (outcome.value !== true) for (const task of tasks) task.cancel(true);
  unwrap(outcome);
  return tasks;
}

/** The value of the first that does not throw. It cancels the others. */
export function invokeAny(pool: Pool, callables: readonly Value[], ms: number): Value {
  if (callables.length === 0) throw illegalArgument();
  const left = countdown(ms);
  const { service, tasks } = once(() => {
    const finished = Object.assign(linkedQueue("invokeAny's queue of finished tasks"), { pool });
    return { service: new CompletionService(pool, finished), tasks: new Set<FutureTask>() };
  });
  const race = (): Value => {
    for (const callable of callables) tasks.add(service.submit(implementer(callable, CALLABLE)));
    let error: Throwable | null = null;
    for (let unseen = callables.length; unseen > 0; unseen--) {
      const task = service.finished.take(within(left()));
      if (task === null) throw javaError('java.util.concurrent.TimeoutException', null);
      const outcome = outcomeOf(() => (task as FutureTask).deref());
      if (outcome.error === null) return outcome.value;
      error = outcome.error;
    }
    throw error;
  };
  return ensuring(race, () => tasks.forEach((task) => task.cancel(true)));
}
