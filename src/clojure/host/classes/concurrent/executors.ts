/** What every executor can do, and the tasks that it runs. */
import { JavaArray } from '../../../data/array';
import { JavaList } from '../../../data/java/list';
import { cast, illegalArgument, nullPointer, type Throwable } from '../../../data/throwable';
import type { Obj, Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { toLong } from '../../../numbers/arithmetic';
import {
  CompletionService,
  invokeAll,
  invokeAny,
  linkedQueue,
} from '../../../threads/java/executors/batches';
import { ForkJoinTask } from '../../../threads/java/executors/fork-join';
import {
  CALLABLE,
  FutureTask,
  RUNNABLE,
  RunnableAdapter,
} from '../../../threads/java/executors/future-task';
import type { Pool } from '../../../threads/java/executors/pool';
import type {
  Period,
  ScheduledPool,
  ScheduledTask,
} from '../../../threads/java/executors/scheduled-pool';
import { implementer, nothing } from '../../../threads/java/outcome';
import { BlockingQueue } from '../../../threads/java/queues/blocking-queue';
import { nextLabel } from '../../../threads/java/synchronizer';
import { convert, millis, TIME_UNITS } from '../../../threads/java/time-unit';
import { isInstance } from '../../class-of';
import { classTable, type ClassSpec } from '../../class-table';
import { javaClass } from '../../java-class';
import { itemsIn, send } from '../collections/arguments';

export function noMethod(self: Obj, name: string, count: number): Throwable {
  return illegalArgument(
    `No matching method ${name} found taking ${count} args for class ${self.javaClass.name}`,
  );
}

/**
 * The task of a method that takes a `Callable` or a `Runnable`. A function is both: where the compiler
 * has not chosen (see `compiler/task-overloads.ts`), it is called for its value.
 */
function callableFor(self: Obj, method: string, count: number, task: Value): Value {
  if (task === null) throw nullPointer();
  if (isInstance(javaClass(CALLABLE), task)) return task;
  if (isInstance(javaClass(RUNNABLE), task)) return new RunnableAdapter(task, null);
  throw noMethod(self, method, count);
}

const listOf = (items: readonly Value[]): Value => new JavaList('java.util.ArrayList', [...items]);
const submit = (self: Pool, callable: Value): Value => self.submit(self.newTask(callable));

const SERVICE: ClassSpec<Pool> = {
  methods: {
    execute: (self, task) => nothing(self.execute(implementer(task, RUNNABLE))),
    submit: [
      (self, task) => submit(self, callableFor(self, 'submit', 1, task)),
      (self, task, result) => submit(self, new RunnableAdapter(task, result)),
    ],
    invokeAll: [
      (self, tasks) => listOf(invokeAll(self, itemsIn(tasks), Infinity)),
      (self, tasks, amount, unit) => listOf(invokeAll(self, itemsIn(tasks), millis(amount, unit))),
    ],
    invokeAny: [
      (self, tasks) => invokeAny(self, itemsIn(tasks), Infinity),
      (self, tasks, amount, unit) => invokeAny(self, itemsIn(tasks), millis(amount, unit)),
    ],
    shutdown: (self) => nothing(self.shutdown()),
    shutdownNow: (self) => listOf(self.shutdownNow()),
    awaitTermination: (self, amount, unit) => self.awaitTermination(millis(amount, unit)),
    isShutdown: (self) => self.look(() => self.state !== 'running'),
    isTerminated: (self) => self.look(() => self.state === 'terminated'),
    isTerminating: (self) => self.look(() => !['running', 'terminated'].includes(self.state)),
  },
};

const repeating =
  (from: Period['from']) =>
  (self: ScheduledPool, task: Value, first: Value, period: Value, unit: Value): Value => {
    const [callable, ms] = [new RunnableAdapter(task, null), millis(period, unit)];
    if (ms <= 0) throw illegalArgument();
    return self.submit(self.newTask(callable, millis(first, unit), { ms, from }));
  };

const SCHEDULED_SERVICE: ClassSpec<ScheduledPool> = {
  methods: {
    schedule: (self, task, amount, unit) =>
      self.submit(self.newTask(callableFor(self, 'schedule', 3, task), millis(amount, unit))),
    scheduleAtFixedRate: repeating('start'),
    scheduleWithFixedDelay: repeating('end'),
  },
};

const FUTURE_TASK: ClassSpec<FutureTask> = {
  construct: [
    (callable) => new FutureTask(implementer(callable, CALLABLE)),
    (runnable, result) => new FutureTask(new RunnableAdapter(runnable, result)),
  ],
  methods: {
    run: (self) => nothing(self.run()),
    isDone: (self) => self.poll() !== null,
    done: (_self) => null,
  },
};

const SCHEDULED_TASK: ClassSpec<ScheduledTask> = {
  methods: {
    getDelay(self, unit) {
      const nanos = Math.min(Number.MAX_SAFE_INTEGER, Math.floor(self.due - cpu.scheduler.now));
      return convert(toLong(nanos), TIME_UNITS.named('NANOSECONDS'), unit);
    },
    isPeriodic: (self) => self.period !== null,
  },
};

export const asForkJoinTask = (task: Value): ForkJoinTask =>
  cast(task, ForkJoinTask, 'java.util.concurrent.ForkJoinTask');

function forkAndJoin(values: readonly Value[]): void {
  const tasks = values.map(asForkJoinTask);
  for (const task of tasks.slice(1)) task.fork();
  tasks[0]?.run();
  for (const task of tasks) task.join();
}

const FORK_JOIN_TASK: ClassSpec<ForkJoinTask> = {
  statics: {
    invokeAll: [
      (first, second) => nothing(forkAndJoin([first, second])),
      (tasks) =>
        tasks instanceof JavaArray
          ? nothing(forkAndJoin(tasks.items))
          : (nothing(forkAndJoin(itemsIn(tasks))) ?? tasks),
    ],
  },
  methods: {
    fork: (self) => self.fork(),
    join: (self) => self.join(),
    invoke: (self) => nothing(self.run()) ?? self.join(),
    isDone: (self) => self.poll() !== null,
    isCompletedNormally: (self) => self.poll()?.error === null,
    isCompletedAbnormally: (self) => Boolean(self.poll()?.error),
  },
};

const recursive = (name: string): Record<string, ClassSpec> => ({
  [name]: { construct: () => once(() => new ForkJoinTask(null, name)) },
});

export const asBlockingQueue = (queue: Value): BlockingQueue =>
  cast(queue, BlockingQueue, 'java.util.concurrent.BlockingQueue');

const completionService = (executor: Value, queue: BlockingQueue): Value =>
  new CompletionService(implementer(executor, 'java.util.concurrent.Executor'), queue);

const COMPLETION_SERVICE: ClassSpec<CompletionService> = {
  construct: [
    (executor) => completionService(executor, linkedQueue(nextLabel('completion service'))),
    (executor, queue) => completionService(executor, asBlockingQueue(queue)),
  ],
  methods: {
    submit: [
      (self, task) => self.submit(implementer(task, CALLABLE)),
      (self, task, result) => self.submit(new RunnableAdapter(task, result)),
    ],
    take: ({ finished }) => send(finished, 'take'),
    poll: [
      ({ finished }) => send(finished, 'poll'),
      ({ finished }, amount, unit) => send(finished, 'poll', amount, unit),
    ],
  },
};

const ADAPTER: ClassSpec<RunnableAdapter> = { methods: { call: (self) => self.call() } };

export default classTable({
  'java.util.concurrent.ExecutorService': SERVICE,
  'java.util.concurrent.ScheduledExecutorService': SCHEDULED_SERVICE,
  'java.util.concurrent.ExecutorCompletionService': COMPLETION_SERVICE,
  'java.util.concurrent.Executors$RunnableAdapter': ADAPTER,
  'java.util.concurrent.FutureTask': FUTURE_TASK,
  'java.util.concurrent.ScheduledFuture': SCHEDULED_TASK,
  'java.util.concurrent.ForkJoinTask': FORK_JOIN_TASK,
  ...recursive('java.util.concurrent.RecursiveTask'),
  ...recursive('java.util.concurrent.RecursiveAction'),
});
