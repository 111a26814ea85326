import { javaError, toThrowable, type Throwable } from '../data/throwable';
import type { Fn, Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { callBack, once } from '../machine/restart';
import { inTask, runTask, type Task } from '../machine/task';
import { Reference } from './reference';
import type { Bindings } from './thread';
import { changing, reading } from './waiting';

export interface Action {
  /** From the agent's state to its next. */
  readonly step: Value;
  /** Those of the thread that sent it. */
  readonly bindings: Bindings | null;
  /** Has some thread call `work`. It runs inside a restartable native. */
  readonly execute: (work: Fn) => void;
}

/** A state that changes by one queued action at a time, each on some other thread. */
export class Agent extends Reference {
  error: Throwable | null = null;
  errorHandler: Value = null;
  continuesAfterError = false;
  /** The first is running, unless the agent has failed. */
  private queue: Action[] = [];

  constructor(
    readonly label: string,
    private state: Value,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Agent');
  }

  deref(): Value {
    return reading(this, () => this.state);
  }

  override inspect(): { status: 'ready' | 'failed'; value: Value } {
    return { status: this.error === null ? 'ready' : 'failed', value: this.state };
  }

  /** Inside a transaction or an action, the send is held until that has succeeded. */
  send(action: Action): void {
    const held = reading(this, () => {
      if (this.error !== null)
        throw javaError('java.lang.RuntimeException', 'Agent is failed, needs restart', this.error);
      return cpu.scheduler.current.heldSends?.push(() => this.enqueue(action)) !== undefined;
    });
    if (!held) this.enqueue(action);
  }

  private enqueue(action: Action): void {
    if (changing(this, () => this.queue.push(action) === 1 && this.error === null))
      this.start(action);
  }

  private start(action: Action): void {
    action.execute(() => runTask(this.run(action)));
  }

  restart(state: Value, clearActions: boolean): void {
    if (reading(this, () => this.error === null))
      throw javaError('java.lang.RuntimeException', 'Agent does not need a restart');
    this.validate(state);
    const next = changing(this, () => {
      this.state = state;
      this.error = null;
      if (clearActions) this.queue = [];
      return this.queue[0];
    });
    if (next !== undefined) this.start(next);
  }

  private *run(action: Action): Task {
    const thread = cpu.scheduler.current;
    const outer = thread.bindings;
    thread.bindings = action.bindings;
    thread.heldSends = [];
    let failure: Throwable | null = null;
    try {
      yield inTask(() => {
        const old = once(() => this.state);
        const state = callBack(asFn(action.step), old);
        this.validate(state);
        changing(this, () => (this.state = state));
        this.notifyWatches(old, state);
        releaseSends();
      });
    } catch (thrown) {
      failure = toThrowable(thrown);
    }
    thread.heldSends = null;
    if (failure !== null && this.errorHandler !== null) yield* this.report(failure);
    thread.bindings = outer;
    return yield inTask(() => {
      const next = changing(this, () => {
        this.queue.shift();
        if (!this.continuesAfterError) this.error = failure;
        return this.error === null ? this.queue[0] : undefined;
      });
      if (next !== undefined) this.start(next);
    });
  }

  private *report(failure: Throwable): Task {
    try {
      yield () => asFn(this.errorHandler)(this, failure);
    } catch {
      // As on the JVM, what an error handler throws is dropped.
    }
    return null;
  }
}

/** Lets go of the sends that this thread has held back, and says how many there were. */
export function releaseSends(): number {
  const sends = once(() => cpu.scheduler.current.heldSends?.splice(0) ?? []);
  for (const send of sends) send();
  return sends.length;
}
