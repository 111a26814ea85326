import { cast } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { NANOS_PER_MS } from '../../scheduler';
import { AT_ONCE, type Spot } from '../parking';
import { BlockingQueue, type Taker } from '../queues/blocking-queue';
import { FutureTask, RunnableAdapter } from './future-task';
import { Pool, type PoolSettings, type Worker } from './pool';

/** How a task repeats: `ms` after its last start was due, or after its last run ended. */
export interface Period {
  readonly ms: number;
  readonly from: 'start' | 'end';
}

const after = (time: number, ms: number): number => time + Math.max(0, ms) * NANOS_PER_MS;

export class ScheduledTask extends FutureTask {
  /** When it may run, on the scheduler's clock. */
  due: number;

  constructor(
    private readonly pool: ScheduledPool,
    callable: Value,
    delayMs: number,
    readonly period: Period | null,
  ) {
    super(callable, 'java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask');
    this.due = after(cpu.scheduler.now, delayMs);
  }

  override compareTo(other: Value): number {
    return (
      Math.sign(this.due - cast(other, ScheduledTask, 'java.util.concurrent.Delayed').due) || 0
    );
  }

  override run(): void {
    const { period } = this;
    if (period === null) return super.run();
    if (!this.attempt(true)) return;
    once(
      () => (this.due = after(period.from === 'start' ? this.due : cpu.scheduler.now, period.ms)),
    );
    this.pool.repeat(this);
  }

  override cancel(interrupt: boolean): boolean {
    const cancelled = super.cancel(interrupt);
    if (cancelled && once(() => this.pool.removesCancelled)) this.pool.remove(this);
    return cancelled;
  }
}

/** Tasks in the order in which they are due. None can be taken before its time. */
class Agenda extends BlockingQueue {
  private dueOf(index: number): number {
    const task = this.items.at(index);
    return task instanceof ScheduledTask ? task.due : Infinity;
  }

  protected override hasItem(): boolean {
    return this.dueOf(0) <= cpu.scheduler.now;
  }

  protected override insert(task: Value): void {
    const due = task instanceof ScheduledTask ? task.due : Infinity;
    let index = this.items.length;
    while (index > 0 && this.dueOf(index - 1) > due) index--;
    this.items.splice(index, 0, task);
  }

  protected override takeSpot(taker?: Taker): Spot {
    return { ...super.takeSpot(taker), alarm: () => this.dueOf(0) };
  }
}

export class ScheduledPool extends Pool {
  removesCancelled = false;
  /** What it goes on with after `shutdown`. */
  readonly outlives = { delayed: true, periodic: false };

  constructor(className: string, settings: PoolSettings) {
    const agenda = 'java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue';
    super(className, settings, (label) => new Agenda(agenda, label));
  }

  override newTask(callable: Value, delayMs = 0, period: Period | null = null): ScheduledTask {
    return once(() => new ScheduledTask(this, callable, delayMs, period));
  }

  override execute(runnable: Value): void {
    this.submit(this.newTask(new RunnableAdapter(runnable, null)));
  }

  override submit(task: FutureTask): FutureTask {
    super.execute(task);
    return task;
  }

  protected override place(task: Value): Worker | boolean {
    this.queue.putNow(task);
    return this.enlist(null, Math.max(1, this.settings.core)) ?? true;
  }

  private keeps({ period, due }: ScheduledTask): boolean {
    if (this.state !== 'shutdown') return this.state === 'running';
    if (period !== null) return this.outlives.periodic;
    return this.outlives.delayed || due <= cpu.scheduler.now;
  }

  repeat(task: ScheduledTask): void {
    this.queue.put(task, AT_ONCE);
    if (!this.look(() => this.keeps(task)) && this.remove(task)) task.cancel(false);
  }

  override shutdown(): void {
    super.shutdown();
    for (const task of this.queue.snapshot()) {
      if (!(task instanceof ScheduledTask)) continue;
      const dropped = task.isCancelled() || !this.look(() => this.keeps(task));
      if (!dropped) continue;
      task.cancel(false);
      this.remove(task);
    }
  }
}
