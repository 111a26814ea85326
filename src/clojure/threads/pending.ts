/** Delays, promises and futures: values that are settled once and then cached. */
import { javaError, toThrowable, arityError } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { generatedClass, javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { callBack, once, restartable } from '../machine/restart';
import { inTask, runTask, type Task } from '../machine/task';
import { Monitor } from './monitor';
import type { Thread } from './thread';
import { shared, waitUntil } from './waiting';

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
    return shared(() => this.state !== 'pending');
  }

  override inspect(): { status: 'ready' | 'pending' | 'failed'; value: Value } {
    const status =
      this.state === 'done' ? 'ready' : this.state === 'pending' ? 'pending' : 'failed';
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

export class Delay extends Pending {
  private readonly monitor = new Monitor(this, this.label);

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
    const cached = this.isRealized();
    if (!cached) callBack(() => runTask(this.force()));
    return this.read(cached);
  }

  private *force(): Task {
    yield inTask(() => {
      this.monitor.awaitFree();
    });
    if (this.state !== 'pending') return null;
    this.monitor.take();
    cpu.observer?.state.pendingRun(this);
    try {
      this.settle('done', yield () => asFn(this.body)());
    } catch (error) {
      this.settle('failed', toThrowable(error));
    }
    this.body = null;
    this.monitor.release();
    return null;
  }
}

/** Settled by some other thread, which readers wait for. */
abstract class Awaited extends Pending {
  override deref(): Value {
    return this.derefWithin(Infinity, null);
  }

  override derefWithin(ms: number, otherwise: Value): Value {
    const cached = this.isRealized();
    return waitUntil(this, this.label, () => this.state !== 'pending', ms)
      ? this.read(cached)
      : otherwise;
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

export class Promised extends Awaited {
  constructor(label: string) {
    super(label);
    cpu.observer?.state.pendingCreate(this, 'promise', null);
  }

  get javaClass(): JavaClass {
    return PROMISE_CLASS;
  }

  /** Calling a promise delivers it. */
  override invoke(...args: Value[]): Value {
    if (args.length !== 1) throw arityError('clojure.core/promise/reify--8591', args.length);
    return restartable(() => shared(() => this.deliver(args[0])))();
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

export class Future extends Awaited {
  private readonly worker: Thread;

  constructor(label: string, threadName: string, body: Value) {
    super(label);
    const { scheduler } = cpu;
    this.worker = scheduler.spawn(threadName, label, scheduler.current.bindings, () =>
      runTask(this.work(body)),
    );
    cpu.observer?.state.pendingCreate(this, 'future', this.worker);
  }

  get javaClass(): JavaClass {
    return FUTURE_CLASS;
  }

  private *work(body: Value): Task {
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
    return yield inTask(() => shared(() => this.settle(state, result)));
  }

  isCancelled(): boolean {
    return shared(() => this.state === 'cancelled');
  }

  cancel(interrupt: boolean): boolean {
    return shared(() => {
      if (this.state !== 'pending') return false;
      this.settle('cancelled', javaError('java.util.concurrent.CancellationException', null));
      if (interrupt) cpu.scheduler.interrupt(this.worker);
      return true;
    });
  }
}
