import { textOf } from '../../../data/java/collection';
import { cast, javaError, type Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { send } from '../../../host/classes/collections/arguments';
import { cpu } from '../../../machine/cpu';
import { once, restartable } from '../../../machine/restart';
import { inTask, runTask, type Task } from '../../../machine/task';
import { isDefinedInstance } from '../../../types/instance';
import { isStateful, refresh, tell, type Face } from '../../stateful';
import { Thread, type Awaitable } from '../../thread';
import { changing, reading, shared } from '../../waiting';
import { checkUnstarted } from '../java-thread';
import { ensuring, nothing, outcomeOf, unwrap } from '../outcome';
import { AT_ONCE, counted, currentThread, park } from '../parking';
import type { BlockingQueue, Taker } from '../queues/blocking-queue';
import { addressOf, described, nextLabel, Synchronizer } from '../synchronizer';
import { FutureTask, type Backlog } from './future-task';
import { ThreadFactory } from './thread-factory';

export interface PoolSettings {
  /** How many threads it keeps, and how many it starts once its queue is full. */
  core: number;
  most: number;
  keepAliveMs: number;
  coreTimesOut?: boolean;
  factory: Value;
  /** A `RejectedExecutionHandler`; nil to throw. */
  handler: Value;
}

export interface Worker extends Taker {
  thread: Thread | null;
  task: Value;
  /** Whether `task` has ended, which the pool has yet to hear. */
  finished: boolean;
  /** Whether the settings have changed since it began to wait. */
  roused: boolean;
}

/** `tidying`: its last thread has gone, and its `terminated` hook is running. */
type State = 'running' | 'shutdown' | 'stopped' | 'tidying' | 'terminated';

const pools = new WeakMap<Thread, Pool>();

/** The pool that `thread` works for. */
export const poolOf = (thread: Thread): Pool | undefined => pools.get(thread);

/** A `ThreadPoolExecutor`. It is one piece of state with its queue, which its operations name. */
export class Pool extends Synchronizer implements Awaitable, Backlog {
  state: State = 'running';
  readonly workers = new Set<Worker>();
  completed = 0;
  largest = 0;
  readonly queue: BlockingQueue;
  /** The thread that is to call the `terminated` hook. */
  private tidier: Thread | null = null;

  constructor(
    className: string,
    readonly settings: PoolSettings,
    queueFor: (label: string) => BlockingQueue,
    label = nextLabel('pool'),
  ) {
    super(className, label);
    this.queue = queueFor(`the queue of ${this.label}`);
    this.queue.pool = this;
  }

  get active(): number {
    return [...this.workers].filter(({ task }) => task !== null).length;
  }

  get quiescent(): boolean {
    return this.active === 0 && this.queue.size === 0;
  }

  face(): Face {
    if (this.state === 'terminated') return { status: 'terminated', tone: 'done' };
    const { active, workers } = this;
    const running = [...workers].flatMap(({ task }) => (task === null ? [] : [task]));
    return {
      status: `${active} of ${counted(workers.size, 'thread')} busy`,
      tone: active > 0 ? 'busy' : 'empty',
      queues: [{ label: 'running', items: running }, this.queue.row('queued')],
      note: this.state === 'running' ? undefined : 'shut down: it takes no new tasks',
    };
  }

  whyStuck(waiter: Thread): string {
    if (this.state === 'running') return `nothing shuts ${this.label} down`;
    if (poolOf(waiter) === this)
      return 'a pool cannot end while one of its own tasks waits for that';
    return `${this.label} has a task that never ends`;
  }

  whyUnstarted(work: Value, waiter: Thread): string {
    const { label, workers } = this;
    const name = isStateful(work) ? work.label : 'the task';
    if (!this.queue.toArray().includes(work))
      return `${label} dropped ${name} without running or cancelling it`;
    if (workers.size === 0) return `${label} has no thread to run ${name}`;
    if (workers.size > 1)
      return `${name} is still queued, and all ${workers.size} threads of ${label} are busy with tasks that wait`;
    const task = poolOf(waiter) === this ? 'the task that waits for it' : 'a task that never ends';
    return `${name} is still queued, and the only thread of ${label} is busy with ${task}`;
  }

  look<T>(at: () => T): T {
    return reading(this.queue, at);
  }

  /** Makes a change of which idle workers must hear. */
  change<T>(change: () => T): T {
    return changing(this.queue, () => this.rousing(change));
  }

  private rousing<T>(change: () => T): T {
    const result = change();
    for (const worker of this.workers) if (worker.quits()) cpu.scheduler.notify(worker);
    const closing = this.state === 'shutdown' || this.state === 'stopped';
    if (closing && this.drained && this.workers.size === 0) {
      this.state = 'tidying';
      if (isDefinedInstance(this)) this.tidier = currentThread();
      else this.terminate();
    }
    refresh(this);
    return result;
  }

  // Threads.

  private get drained(): boolean {
    return this.state === 'shutdown' ? this.queue.size === 0 : this.state !== 'running';
  }

  private get overstaffed(): boolean {
    return this.drained || this.workers.size > this.settings.most;
  }

  /** Part of an operation that changes the settings. */
  rouseAll(): void {
    for (const worker of this.workers) worker.roused = true;
  }

  /** Part of an operation: counts a new worker in, if there are fewer than `limit`. */
  protected enlist(task: Value, limit: number): Worker | null {
    const refuses = task === null ? this.drained : this.state !== 'running';
    if (refuses || this.workers.size >= limit) return null;
    const worker: Worker = {
      idle: true,
      thread: null,
      task,
      finished: false,
      roused: false,
      arrive: () => this.countFinished(worker),
      quits: () => worker.roused || this.overstaffed,
      took: (item) => {
        worker.task = item;
        worker.thread!.interrupted = this.state === 'stopped';
      },
    };
    this.workers.add(worker);
    this.largest = Math.max(this.largest, this.workers.size);
    return worker;
  }

  private countFinished(worker: Worker): void {
    if (!worker.finished) return;
    worker.finished = false;
    worker.task = null;
    this.completed++;
    if (this.state === 'running' && this.quiescent) cpu.scheduler.notify(this);
    refresh(this);
  }

  /** Gives an enlisted worker a thread. Returns whether it got one. */
  protected launch(worker: Worker | null): boolean {
    if (worker === null) return false;
    const { factory } = this.settings;
    const work = (): Value => runTask(this.work(worker));
    const started = outcomeOf(() => {
      const made =
        factory instanceof ThreadFactory
          ? factory.newThread(work, this.label)
          : send(factory, 'newThread', work);
      if (made === null) return false;
      const thread = cast(made, Thread, 'java.lang.Thread');
      return changing(thread, () => {
        checkUnstarted(thread);
        pools.set((worker.thread = thread), this);
        thread.interrupted ||= this.state === 'stopped';
        cpu.scheduler.start(thread);
        refresh(this);
        return true;
      });
    });
    if (started.value !== true) {
      this.change(() => this.workers.delete(worker));
      this.endIfDone();
    }
    return unwrap(started) === true;
  }

  /** Starts a thread that has no first task, if there are fewer than `limit`. */
  addThread(limit: number): boolean {
    return this.launch(changing(this.queue, () => this.enlist(null, limit)));
  }

  private perform(worker: Worker): void {
    const task = once(() => worker.task);
    const hooked = isDefinedInstance(this);
    const run = (): Value => {
      if (hooked) send(this, 'beforeExecute', worker.thread, task);
      const outcome = outcomeOf(() =>
        task instanceof FutureTask ? nothing(task.run()) : send(task, 'run'),
      );
      if (hooked) send(this, 'afterExecute', task, outcome.error);
      return unwrap(outcome);
    };
    ensuring(run, () => once(() => (worker.finished = true)));
  }

  /** Waits for a task. Returns false once the worker has been counted out. */
  private fetch(worker: Worker): boolean {
    const { settings, workers, queue } = this;
    const spare = (): boolean => settings.coreTimesOut === true || workers.size > settings.core;
    const ms = once(() => (spare() ? settings.keepAliveMs : Infinity));
    if (queue.take({ ms, interrupts: 'never' }, 'first', worker) !== null) return true;
    return this.change(() => {
      const needless = !worker.roused && spare() && (workers.size > 1 || queue.size === 0);
      const leaves = this.overstaffed || needless;
      worker.roused = false;
      return !(leaves && workers.delete(worker));
    });
  }

  private *work(worker: Worker): Task {
    try {
      do {
        if (worker.task !== null) yield inTask(() => this.perform(worker));
      } while (yield restartable(() => this.fetch(worker)));
    } catch (thrown) {
      // A task that throws kills its thread, and another takes that one's place.
      yield inTask(() => {
        this.change(() => {
          this.countFinished(worker);
          this.workers.delete(worker);
        });
        this.addThread(this.settings.most);
        this.endIfDone();
      });
      throw thrown;
    }
    return yield inTask(() => this.endIfDone());
  }

  // Tasks.

  /** The future that `submit` makes. */
  newTask(callable: Value): FutureTask {
    return once(() => new FutureTask(callable));
  }

  /** Whether a new task gets a thread of its own although the queue may have room. */
  protected get wantsThread(): boolean {
    return true;
  }

  /** Part of an operation: finds `task` a new worker or a place in the queue. False if it has neither. */
  protected place(task: Value): Worker | boolean {
    const { core, most } = this.settings;
    const worker = this.wantsThread ? this.enlist(task, core) : null;
    if (worker !== null) return worker;
    return this.queue.putNow(task)
      ? (this.enlist(null, 1) ?? true)
      : (this.enlist(task, most) ?? false);
  }

  execute(task: Value): void {
    const { queue } = this;
    const placed = changing(queue, () => {
      queue.awaitOrder();
      if (task instanceof FutureTask) task.backlog = this;
      const result = this.state === 'running' && this.place(task);
      const words = `{thread} hands {0} to {it}${result === false ? ', which turns it away' : ''}.`;
      tell(this, { op: 'submit', use: 'write', words, values: [task], trouble: result === false });
      return result;
    });
    queue.restoreOrder();
    if (placed === true) return;
    const carried = placed !== false && once(() => placed.task !== null);
    if (placed !== false && (this.launch(placed) || !carried)) return;
    // A factory may refuse to make a thread.
    if (placed === false || !queue.put(task, AT_ONCE)) this.reject(task);
  }

  /** `task` comes from `newTask`. */
  submit(task: FutureTask): FutureTask {
    this.execute(task);
    return task;
  }

  remove(task: Value): boolean {
    const removed = this.queue.withdraw(task);
    this.change(nothing);
    this.endIfDone();
    return removed;
  }

  rejection(task: Value): Throwable {
    const from = described(this, this.summary(), this.executorClass);
    const message = `Task ${textOf(task)} rejected from ${from}`;
    return javaError('java.util.concurrent.RejectedExecutionException', message);
  }

  private reject(task: Value): void {
    const handler = once(() => this.settings.handler);
    if (handler === null) throw this.rejection(task);
    send(handler, 'rejectedExecution', task, this);
  }

  // The end.

  private close(state: 'shutdown' | 'stopped'): void {
    this.rousing(() => {
      if (this.state === 'running' || this.state === 'shutdown') this.state = state;
    });
    tell(this, { op: 'shutdown', use: 'write', words: '{thread} shuts {it} down.' });
  }

  shutdown(): void {
    changing(this.queue, () => this.close('shutdown'));
    this.endIfDone();
  }

  /** Returns the tasks that never began. */
  shutdownNow(): readonly Value[] {
    shared(() => {
      this.close('stopped');
      for (const { thread } of this.workers) if (thread !== null) cpu.scheduler.interrupt(thread);
    });
    const left = this.queue.drain(Infinity);
    this.endIfDone();
    return left;
  }

  private terminate(): void {
    this.state = 'terminated';
    this.tidier = null;
    cpu.scheduler.notify(this);
  }

  /** Follows each change that may have ended it, for a `proxy` that has a hook to call. */
  private endIfDone(): void {
    if (once(() => this.tidier !== currentThread())) return;
    ensuring(
      () => send(this, 'terminated'),
      () => this.change(() => this.terminate()),
    );
  }

  awaitTermination(ms: number): boolean {
    const spot = { subject: this.queue, card: this, on: this, label: `the end of ${this.label}` };
    return park(spot, { ms, interrupts: 'last' }, () => this.state === 'terminated');
  }

  protected get phase(): string {
    if (this.state === 'running') return 'Running';
    return this.state === 'terminated' ? 'Terminated' : 'Shutting down';
  }

  protected summary(): string {
    return this.look(
      () =>
        `${this.phase}, pool size = ${this.workers.size}, active threads = ${this.active}, queued tasks = ${this.queue.size}, completed tasks = ${this.completed}`,
    );
  }

  /** Whether its class is one of the wrappers that hide a pool's settings. */
  private get wrapped(): boolean {
    return this.className.includes('Delegated');
  }

  private get executorClass(): string {
    if (!this.wrapped) return this.javaClass.name;
    return `java.util.concurrent.${this.className.includes('Scheduled') ? 'Scheduled' : ''}ThreadPoolExecutor`;
  }

  override toText(): string {
    return this.wrapped ? addressOf(this) : described(this, this.summary());
  }
}
