import { textOf } from '../../../data/java/collection';
import type { Throwable } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { send } from '../../../host/classes/collections/arguments';
import { javaClass, type JavaClass } from '../../../host/java-class';
import { cpu } from '../../../machine/cpu';
import { isDefinedInstance } from '../../../types/instance';
import { refresh, tell, type Face } from '../../stateful';
import type { Awaitable, Thread } from '../../thread';
import { changing, shared } from '../../waiting';
import { failure, implementer, outcomeOf, wrapped } from '../outcome';
import { currentThread } from '../parking';
import { described, nextLabel } from '../synchronizer';
import { cancellation, EXECUTION, JavaFuture } from './java-future';

export const RUNNABLE = 'java.lang.Runnable';
export const CALLABLE = 'java.util.concurrent.Callable';

/** A `Callable` that runs a `Runnable` and then gives a fixed result. */
export class RunnableAdapter extends Obj {
  constructor(
    private readonly runnable: Value,
    private readonly result: Value,
  ) {
    super();
    implementer(runnable, RUNNABLE);
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.Executors$RunnableAdapter');
  }

  call(): Value {
    send(this.runnable, 'run');
    return this.result;
  }

  override toText(): string {
    return described(this, `Wrapped task = ${textOf(this.runnable)}`);
  }
}

/** What can say why work that it was given has not begun. */
export interface Backlog {
  whyUnstarted(work: Value, waiter: Thread): string | null;
}

export class FutureTask extends JavaFuture implements Awaitable {
  /** The thread that is running it. */
  holder: Thread | null = null;
  backlog: Backlog | null = null;
  /** Called once it has an outcome, by the thread that gave it that. */
  onDone: (() => void) | null = null;

  constructor(
    protected readonly callable: Value,
    className = 'java.util.concurrent.FutureTask',
  ) {
    super(className, nextLabel('task'));
  }

  protected get progress(): Face {
    if (this.holder === null) return { status: 'not started', tone: 'empty' };
    return { status: 'running', tone: 'busy', note: `on ${this.holder.label}` };
  }

  whyStuck(waiter: Thread): string | null {
    if (this.holder === waiter) return `${this.label} waits for its own result`;
    if (this.holder !== null) return null;
    return this.backlog?.whyUnstarted(this, waiter) ?? `nothing runs ${this.label}`;
  }

  protected reported(error: Throwable): Throwable {
    return this.cancelled ? error : wrapped(EXECUTION, error);
  }

  protected compute(): Value {
    return send(this.callable, 'call');
  }

  protected finish(): void {
    this.onDone?.();
    if (isDefinedInstance(this)) send(this, 'done');
  }

  /** If it `repeats`, only a failure is an outcome. Returns whether it could run again. */
  protected attempt(repeats: boolean): boolean {
    const starts = changing(this, () => {
      if (this.outcome !== null || this.holder !== null) return false;
      this.holder = currentThread();
      tell(this, { op: 'start', words: '{thread} starts {it}.' });
      return true;
    });
    if (!starts) return false;
    const outcome = outcomeOf(() => this.compute());
    const end = changing(this, () => {
      const settled = (!repeats || outcome.error !== null) && this.settle(outcome);
      this.holder = null;
      refresh(this);
      return { settled, open: this.outcome === null };
    });
    if (end.settled) this.finish();
    return end.open;
  }

  run(): void {
    this.attempt(false);
  }

  cancel(interrupt: boolean): boolean {
    const attempt = (): boolean => {
      if (!this.settle(failure(cancellation()), true)) return false;
      if (interrupt && this.holder !== null) cpu.scheduler.interrupt(this.holder);
      return true;
    };
    const cancelled = interrupt ? shared(attempt) : changing(this, attempt);
    if (cancelled) this.finish();
    return cancelled;
  }

  override toText(): string {
    const outcome = this.poll();
    if (outcome === null) return described(this, `Not completed, task = ${textOf(this.callable)}`);
    if (this.cancelled) return described(this, 'Cancelled');
    const { error } = outcome;
    return described(this, `Completed ${error ? `exceptionally: ${textOf(error)}` : 'normally'}`);
  }
}
