/** Making thread pools, and their settings. */
import { cast, illegalArgument } from '../../../data/throwable';
import { isTruthy, Obj, type Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import { linkedQueue } from '../../../threads/java/executors/batches';
import { commonPool, ForkJoinPool, ForkJoinTask } from '../../../threads/java/executors/fork-join';
import { FutureTask, RunnableAdapter } from '../../../threads/java/executors/future-task';
import { Pool, type PoolSettings } from '../../../threads/java/executors/pool';
import { ScheduledPool } from '../../../threads/java/executors/scheduled-pool';
import { ThreadFactory } from '../../../threads/java/executors/thread-factory';
import { implementer, nothing } from '../../../threads/java/outcome';
import { AT_ONCE } from '../../../threads/java/parking';
import { SynchronousQueue } from '../../../threads/java/queues/synchronous-queue';
import { convert, millis, TIME_UNITS } from '../../../threads/java/time-unit';
import { CORES, NANOS_PER_MS } from '../../../threads/scheduler';
import { isInstance } from '../../class-of';
import { classTable, findMethod, ofLength, type ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { send } from '../collections/arguments';
import { asBlockingQueue, asForkJoinTask } from './executors';

const POOL = 'java.util.concurrent.ThreadPoolExecutor';
const SCHEDULED = 'java.util.concurrent.ScheduledThreadPoolExecutor';
const FACTORY = 'java.util.concurrent.ThreadFactory';
const HANDLER = 'java.util.concurrent.RejectedExecutionHandler';
const UNBOUNDED = 2 ** 31 - 1;

function checkSizes(core: number, most: number, keepAliveMs = 0): void {
  if (core < 0 || most <= 0 || most < core || keepAliveMs < 0) throw illegalArgument();
}

/** `extras` are a thread factory, a rejection handler, or both. */
function settings(core: number, most: number, keepAliveMs: number, extras: Value[]): PoolSettings {
  checkSizes(core, most, keepAliveMs);
  const handles = extras.length === 2 || isInstance(javaClass(HANDLER), extras[0] ?? null);
  const handler = handles ? implementer(extras.at(-1)!, HANDLER) : null;
  const factory =
    extras.length > Number(handles) ? implementer(extras[0], FACTORY) : new ThreadFactory();
  return { core, most, keepAliveMs, factory, handler };
}

/** The overloads of a maker that takes `count` arguments and then up to `most` extras. */
const withExtras = (count: number, most: number, make: (args: Value[], extras: Value[]) => Value) =>
  Array.from({ length: most + 1 }, (_, extra) =>
    ofLength(count + extra, (...args: Value[]) => make(args, args.slice(count))),
  );

const fixed = (name: string, size: number, extras: Value[]): Value =>
  new Pool(name, settings(size, size, 0, extras), linkedQueue);

const scheduled = (name: string, size: Value, extras: Value[]): Value =>
  new ScheduledPool(name, settings(toIndex(size), UNBOUNDED, 10, extras));

function forkJoin(parallelism: Value): Value {
  checkSizes(toIndex(parallelism), Math.min(toIndex(parallelism), 0x7fff));
  return new ForkJoinPool(toIndex(parallelism));
}

const EXECUTORS: ClassSpec = {
  statics: {
    newFixedThreadPool: withExtras(1, 1, ([size], extras) => fixed(POOL, toIndex(size), extras)),
    newSingleThreadExecutor: withExtras(0, 1, (_, extras) =>
      fixed('java.util.concurrent.Executors$FinalizableDelegatedExecutorService', 1, extras),
    ),
    newCachedThreadPool: withExtras(0, 1, (_, extras) => {
      const handOver = (label: string) => new SynchronousQueue(label, false);
      return new Pool(POOL, settings(0, UNBOUNDED, 60_000, extras), handOver);
    }),
    newScheduledThreadPool: withExtras(1, 1, ([size], extras) =>
      scheduled(SCHEDULED, size, extras),
    ),
    newSingleThreadScheduledExecutor: withExtras(0, 1, (_, extras) =>
      scheduled('java.util.concurrent.Executors$DelegatedScheduledExecutorService', 1, extras),
    ),
    newWorkStealingPool: [() => forkJoin(CORES), forkJoin],
    defaultThreadFactory: () => new ThreadFactory(),
    callable: [
      (runnable) => new RunnableAdapter(runnable, null),
      (runnable, result) => new RunnableAdapter(runnable, result),
    ],
  },
};

class Policy extends Obj {
  constructor(private readonly className: string) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }
}

const ABORT = 'java.util.concurrent.ThreadPoolExecutor$AbortPolicy';
const isOpen = (pool: Pool): boolean => pool.look(() => pool.state === 'running');

const POLICIES: Record<string, (task: Value, pool: Pool) => unknown> = {
  [ABORT](task, pool) {
    throw pool.rejection(task);
  },
  'java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy': (task, pool) =>
    isOpen(pool) && send(task, 'run'),
  'java.util.concurrent.ThreadPoolExecutor$DiscardPolicy': nothing,
  'java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy'(task, pool) {
    if (!isOpen(pool)) return;
    pool.queue.take(AT_ONCE);
    send(pool, 'execute', task);
  },
};

const policyClass = (name: string): ClassSpec<Policy> => ({
  construct: () => new Policy(name),
  methods: {
    rejectedExecution: (_self, task, pool) => nothing(POLICIES[name](task, cast(pool, Pool, POOL))),
  },
});

const figure = (of: (pool: Pool) => Value) => (self: Pool) => self.look(() => of(self));

function configure(self: Pool, changes: Partial<PoolSettings>): null {
  return self.change(() => {
    const { core, most, keepAliveMs, coreTimesOut } = { ...self.settings, ...changes };
    checkSizes(core, most, keepAliveMs);
    if (coreTimesOut && keepAliveMs === 0)
      throw illegalArgument('Core threads must have nonzero keep alive times');
    Object.assign(self.settings, changes);
    return nothing(self.rouseAll());
  });
}

function prestart(self: Pool, most: number): number {
  let started = 0;
  while (started < most && self.addThread(self.settings.core)) started++;
  return started;
}

const GAUGES = {
  getPoolSize: figure(({ workers }) => workers.size),
  getActiveCount: figure(({ active }) => active),
};

const THREAD_POOL: ClassSpec<Pool> = {
  construct: withExtras(5, 2, ([core, most, amount, unit, queue], extras) => {
    const chosen = settings(toIndex(core), toIndex(most), millis(amount, unit), extras);
    return new Pool(POOL, chosen, () => asBlockingQueue(queue));
  }),
  methods: {
    ...GAUGES,
    getLargestPoolSize: figure(({ largest }) => largest),
    getCompletedTaskCount: figure(({ completed }) => completed),
    getTaskCount: figure(({ completed, active, queue }) => completed + active + queue.size),
    getCorePoolSize: figure(({ settings }) => settings.core),
    getMaximumPoolSize: figure(({ settings }) => settings.most),
    getThreadFactory: figure(({ settings }) => settings.factory),
    getRejectedExecutionHandler: figure(({ settings }) => settings.handler ?? new Policy(ABORT)),
    allowsCoreThreadTimeOut: figure(({ settings }) => settings.coreTimesOut === true),
    getKeepAliveTime({ settings }, unit) {
      const nanos = Math.min(
        Math.round(settings.keepAliveMs * NANOS_PER_MS),
        Number.MAX_SAFE_INTEGER,
      );
      return convert(nanos, TIME_UNITS.named('NANOSECONDS'), unit);
    },
    getQueue: (self) => self.queue,
    setCorePoolSize(self, size) {
      configure(self, { core: toIndex(size) });
      return nothing(prestart(self, self.queue.count()));
    },
    setMaximumPoolSize: (self, size) => configure(self, { most: toIndex(size) }),
    setKeepAliveTime: (self, amount, unit) =>
      configure(self, { keepAliveMs: millis(amount, unit) }),
    allowCoreThreadTimeOut: (self, allowed) => configure(self, { coreTimesOut: isTruthy(allowed) }),
    setThreadFactory: (self, factory) =>
      configure(self, { factory: implementer(factory, FACTORY) }),
    setRejectedExecutionHandler: (self, handler) =>
      configure(self, { handler: implementer(handler, HANDLER) }),
    prestartCoreThread: (self) => prestart(self, 1) === 1,
    prestartAllCoreThreads: (self) => prestart(self, Infinity),
    remove: (self, task) => self.remove(task),
    purge(self) {
      for (const task of self.queue.snapshot())
        if (task instanceof FutureTask && task.isCancelled()) self.remove(task);
      return null;
    },
    beforeExecute: (_self, _thread, _task) => null,
    afterExecute: (_self, _task, _error) => null,
    terminated: (_self) => null,
  },
};

const SCHEDULED_POOL: ClassSpec<ScheduledPool> = {
  construct: withExtras(1, 2, ([size], extras) => scheduled(SCHEDULED, size, extras)),
  methods: {
    getRemoveOnCancelPolicy: (self) => self.removesCancelled,
    setRemoveOnCancelPolicy: (self, on) => nothing((self.removesCancelled = isTruthy(on))),
    setExecuteExistingDelayedTasksAfterShutdownPolicy: (self, on) =>
      nothing((self.outlives.delayed = isTruthy(on))),
    setContinueExistingPeriodicTasksAfterShutdownPolicy: (self, on) =>
      nothing((self.outlives.periodic = isTruthy(on))),
  },
};

/** An `ExecutorService` method that here takes a `ForkJoinTask` too. */
const orForkJoinTask = (name: string) => (self: ForkJoinPool, task: Value) => {
  const general = findMethod(javaClass('java.util.concurrent.ExecutorService'), name, 1)!;
  if (!(task instanceof ForkJoinTask)) return general(self as never, task);
  self.submit(task);
  return name === 'submit' ? task : null;
};

const FORK_JOIN_POOL: ClassSpec<ForkJoinPool> = {
  construct: [() => forkJoin(CORES), forkJoin],
  statics: { commonPool, getCommonPoolParallelism: () => commonPool().parallelism },
  methods: {
    getPoolSize: GAUGES.getPoolSize,
    getActiveThreadCount: GAUGES.getActiveCount,
    getParallelism: (self) => self.parallelism,
    isQuiescent: figure(({ quiescent }) => quiescent),
    awaitQuiescence: (self, amount, unit) => self.awaitQuiescence(millis(amount, unit)),
    submit: orForkJoinTask('submit'),
    execute: orForkJoinTask('execute'),
    invoke: (self, task) => asForkJoinTask(self.submit(asForkJoinTask(task))).join(),
  },
};

const DEFAULT_FACTORY: ClassSpec<ThreadFactory> = {
  methods: { newThread: (self, runnable) => self.newThread(runnable) },
};

export default classTable({
  'java.util.concurrent.Executors': EXECUTORS,
  'java.util.concurrent.Executors$DefaultThreadFactory': DEFAULT_FACTORY,
  'java.util.concurrent.ForkJoinPool': FORK_JOIN_POOL,
  [POOL]: THREAD_POOL,
  [SCHEDULED]: SCHEDULED_POOL,
  ...Object.fromEntries(Object.keys(POLICIES).map((name) => [name, policyClass(name)])),
});
