/** Delays, promises and futures: values that are settled once and then cached. */
import { javaError, toThrowable, arityError } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { generatedClass, javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { callBack, once, restartable } from '../machine/restart';
import { inTask, runTask, type Task } from '../machine/task';
import { agentPools, whySendsStarve } from './agent-pools';
import type { Awaitable, Thread } from './thread';
import { block, changing, mayYield, reading, shared, waitForGood } from './waiting';

export abstract class Pending extends Obj {
  protected state: 'pending' | 'done' | 'failed' | 'cancelled' = 'pending';
  protected result: Value = null;

  constructor(
    /** `delay 1`, `future 2`. */
    readonly label: string,
  ) {
    super();
  }

  override isRealized(): boolean {
    return reading(this, () => this.state !== 'pending');
  }

  override inspect(): { status: 'ready' | 'pending' | 'failed'; value: Value } {
    const status =
      this.state === 'done' ? 'ready' : this.state === 'pending' ? 'pending' : 'failed';
    const words = 'Printing {it} shows the exception that it holds.';
    if (this.state === 'failed') cpu.observer?.state.aside(this, { op: 'see-failure', words });
    return { status, value: this.result };
  }

  protected settle(state: 'done' | 'failed' | 'cancelled', result: Value): void {
    if (this.state !== 'pending') return;
    this.state = state;
    this.result = result;
    cpu.observer?.state.pendingSettle(this, state, result);
    cpu.scheduler.notify(this);
  }

  protected read(cached: boolean): Value {
    const failed = this.state !== 'done';
    once(() => cpu.observer?.state.pendingRead(this, this.result, failed, cached));
    if (failed) throw this.result;
    return this.result;
  }
}

export class Delay extends Pending implements Awaitable {
  /** The thread that is running the body. */
  holder: Thread | null = null;

  constructor(
    label: string,
    private body: Value,
  ) {
    super(label);
    cpu.observer?.state.pendingCreate(this, 'delay', null);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Delay');
  }

  override deref(): Value {
    const inTurn = once(() => (this.state === 'pending' ? changing : reading));
    const reader = once(() => ({ waited: false }));
    const runs = inTurn(this, () => {
      if (this.state !== 'pending') return false;
      const { current } = cpu.scheduler;
      reader.waited = true;
      if ((this.holder ??= current) === current) return true;
      const { label } = this;
      return block({ on: this, subject: this, label, deadline: Infinity, interruptible: false });
    });
    if (runs) callBack(() => runTask(this.force()));
    return this.read(!reader.waited);
  }

  private *force(): Task {
    cpu.observer?.state.pendingRun(this);
    let state: 'done' | 'failed' = 'done';
    let result: Value;
    try {
      result = yield () => asFn(this.body)();
    } catch (error) {
      [state, result] = ['failed', toThrowable(error)];
    }
    this.body = null;
    return yield inTask(() => changing(this, () => this.settle(state, result)));
  }
}

/** Settled by some other thread, which readers wait for. */
abstract class Awaited extends Pending {
  override deref(): Value {
    return this.derefWithin(Infinity, null);
  }

  override derefWithin(ms: number, otherwise: Value): Value {
    const reader = once(() => ({ waited: false }));
    const settled = (): boolean => {
      reader.waited ||= this.state === 'pending';
      return this.state !== 'pending';
    };
    return waitForGood(this, this.label, settled, ms) ? this.read(!reader.waited) : otherwise;
  }
}

const AWAITED_BASES = [
  'java.lang.Object',
  'clojure.lang.IDeref',
  'clojure.lang.IBlockingDeref',
  'clojure.lang.IPending',
  'clojure.lang.IObj',
];
const PROMISE_CLASS = generatedClass(
  'clojure.core$promise$reify__8591',
  ...AWAITED_BASES,
  'clojure.lang.IFn',
);
const FUTURE_CLASS = generatedClass(
  'clojure.core$future_call$reify__8544',
  ...AWAITED_BASES,
  'java.util.concurrent.Future',
);

export class Promised extends Awaited implements Awaitable {
  private readonly scheduler = cpu.scheduler;

  constructor(label: string) {
    super(label);
    cpu.observer?.state.pendingCreate(this, 'promise', null);
  }

  get javaClass(): JavaClass {
    return PROMISE_CLASS;
  }

  whyStuck(): string {
    return whySendsStarve(this.scheduler) ?? 'nothing delivers this promise';
  }

  /** Unlike a future, it heeds an interrupt even when its value is there. */
  override derefWithin(ms: number, otherwise: Value): Value {
    once(() => {
      const thread = cpu.scheduler.current;
      if (!thread.interrupted) return;
      thread.interrupted = false;
      throw javaError('java.lang.InterruptedException', null);
    });
    return super.derefWithin(ms, otherwise);
  }

  /** Calling a promise delivers it. */
  override invoke(...args: Value[]): Value {
    if (args.length !== 1) throw arityError('clojure.core/promise/reify--8591', args.length);
    return restartable(() => changing(this, () => this.deliver(args[0])))();
  }

  private deliver(value: Value): Value {
    if (this.state !== 'pending') {
      cpu.observer?.state.pendingIgnore(this, value);
      return null;
    }
    this.settle('done', value);
    return this;
  }
}

export class Future extends Awaited implements Awaitable {
  /** The thread that runs the body. */
  readonly holder: Thread;

  constructor(label: string, body: Value) {
    super(label);
    const { bindings } = cpu.scheduler.current;
    const work = (): Value => runTask(this.work(body));
    this.holder = agentPools()['send-off'].execute({ label, bindings, work })!;
    cpu.observer?.state.pendingCreate(this, 'future', this.holder);
  }

  get javaClass(): JavaClass {
    return FUTURE_CLASS;
  }

  private *work(body: Value): Task {
    // A schedule may have it cancelled before it begins.
    yield inTask(() => mayYield(this, 'read'));
    if (this.state !== 'pending') return null;
    let state: 'done' | 'failed' = 'done';
    let result: Value;
    try {
      result = yield () => asFn(body)();
    } catch (error) {
      const cause = toThrowable(error);
      state = 'failed';
      result = javaError('java.util.concurrent.ExecutionException', cause.summary, cause);
    }
    return yield inTask(() => changing(this, () => this.settle(state, result)));
  }

  isCancelled(): boolean {
    return reading(this, () => this.state === 'cancelled');
  }

  cancel(interrupt: boolean): boolean {
    return shared(() => {
      if (this.state !== 'pending') return false;
      this.settle('cancelled', javaError('java.util.concurrent.CancellationException', null));
      if (interrupt) cpu.scheduler.interrupt(this.holder);
      return true;
    });
  }
}
