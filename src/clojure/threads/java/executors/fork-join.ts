import { javaError, Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { isInstance } from '../../../host/class-of';
import { findConstructor } from '../../../host/class-table';
import { send } from '../../../host/classes/collections/arguments';
import { javaClass } from '../../../host/java-class';
import { once } from '../../../machine/restart';
import { runtime, type Runtime } from '../../../runtime/runtime';
import { CORES } from '../../scheduler';
import type { Thread } from '../../thread';
import { ensuring, outcomeOf, unwrap, wrapped } from '../outcome';
import { currentThread, park, UNINTERRUPTIBLY } from '../parking';
import { addressOf } from '../synchronizer';
import { linkedQueue } from './batches';
import { FutureTask, RunnableAdapter } from './future-task';
import { Pool, poolOf } from './pool';
import { ThreadFactory } from './thread-factory';

const isUnchecked = (error: Throwable): boolean =>
  ['java.lang.RuntimeException', 'java.lang.Error'].some((name) =>
    isInstance(javaClass(name), error),
  );

/** Without a `callable` it is a program's `proxy`, which has a `compute` method. */
export class ForkJoinTask extends FutureTask {
  private ranOn: Thread | null = null;

  static of(callable: Value): ForkJoinTask {
    const name =
      callable instanceof RunnableAdapter
        ? 'java.util.concurrent.ForkJoinTask$AdaptedRunnableAction'
        : 'java.util.concurrent.ForkJoinTask$AdaptedCallable';
    return once(() => new ForkJoinTask(callable, name));
  }

  protected override compute(): Value {
    this.ranOn = currentThread();
    if (this.callable === null) return send(this, 'compute');
    const outcome = outcomeOf(() => super.compute());
    const checked = outcome.error !== null && !isUnchecked(outcome.error);
    if (checked) throw wrapped('java.lang.RuntimeException', outcome.error);
    return unwrap(outcome);
  }

  protected override finish(): void {
    this.onDone?.();
  }

  /** Another thread gets a new exception of the same class, where one can be made, with this as its cause. */
  private rethrown(error: Throwable): Throwable {
    if (this.cancelled || this.ranOn === currentThread()) return error;
    const type = error.javaClass;
    const { value: copy } = outcomeOf(() => findConstructor(type, 1)?.(error) ?? null);
    if (copy instanceof Throwable) return copy;
    return findConstructor(type, 0) === null ? error : javaError(type.name, null, error);
  }

  protected override reported(error: Throwable): Throwable {
    return super.reported(this.rethrown(error));
  }

  /** A worker does not wait for a task that it could run itself. */
  private help(): void {
    const pool = poolOf(currentThread());
    if (pool instanceof ForkJoinPool && pool.queue.withdraw(this)) this.run();
  }

  override await(ms: number): boolean {
    this.help();
    return super.await(ms);
  }

  join(): Value {
    this.help();
    const spot = { subject: this, card: this, on: this, label: this.label };
    park(spot, UNINTERRUPTIBLY, () => this.outcome !== null);
    return this.read((error) => this.rethrown(error));
  }

  fork(): Value {
    const pool = poolOf(currentThread());
    return (pool instanceof ForkJoinPool ? pool : commonPool()).submit(this);
  }

  override cancel(): boolean {
    return super.cancel(false) || this.isCancelled();
  }

  override toText(): string {
    return addressOf(this);
  }
}

/** Its daemon threads share one queue, where the JVM's steal from each other's. */
export class ForkJoinPool extends Pool {
  constructor(
    readonly parallelism: number,
    readonly common = false,
  ) {
    const name = common ? '.commonPool' : `-${runtime().next('fork-join pool')}`;
    const factory = new ThreadFactory(`ForkJoinPool${name}-worker-`, true);
    super(
      'java.util.concurrent.ForkJoinPool',
      { core: parallelism, most: Infinity, keepAliveMs: 60_000, factory, handler: null },
      linkedQueue,
      common ? 'the common pool' : undefined,
    );
  }

  override newTask(callable: Value): FutureTask {
    return ForkJoinTask.of(callable);
  }

  protected override get wantsThread(): boolean {
    return this.queue.takers.size <= this.queue.size;
  }

  /** Lets one more thread work for as long as `wait` holds up the running one. */
  standingIn(wait: () => Value): Value {
    const { settings, queue } = this;
    const needed = this.change(() => ++settings.core > 0 && queue.size > queue.takers.size);
    if (needed) this.addThread(settings.core);
    return ensuring(wait, () => this.change(() => settings.core--));
  }

  override rejection(): Throwable {
    return javaError('java.util.concurrent.RejectedExecutionException', null);
  }

  override shutdown(): void {
    if (!this.common) super.shutdown();
  }

  override shutdownNow(): readonly Value[] {
    for (const task of this.common ? [] : super.shutdownNow())
      if (task instanceof FutureTask) task.cancel(false);
    return [];
  }

  /** Waits until it has nothing to do, and returns whether that came within `ms`. */
  awaitQuiescence(ms: number): boolean {
    const label = `${this.label} to run out of work`;
    const spot = { subject: this.queue, card: this, on: this, label };
    return park(spot, { ms, interrupts: 'never' }, () => this.quiescent);
  }

  override awaitTermination(ms: number): boolean {
    if (!this.common) return super.awaitTermination(ms);
    this.awaitQuiescence(ms);
    return false;
  }

  protected override summary(): string {
    return this.look(
      () =>
        `${this.phase}, parallelism = ${this.parallelism}, size = ${this.workers.size}, active = ${this.active}, running = ${this.active}, steals = ${this.completed}, tasks = 0, submissions = ${this.queue.size}`,
    );
  }
}

const commonPools = new WeakMap<Runtime, ForkJoinPool>();

export function commonPool(): ForkJoinPool {
  if (!commonPools.has(runtime())) commonPools.set(runtime(), new ForkJoinPool(CORES - 1, true));
  return commonPools.get(runtime())!;
}
