import { Reduced } from '../../data/reduced';
import { javaError, toThrowable, type Throwable } from '../../data/throwable';
import { Obj, type Value } from '../../data/value';
import { listOf } from '../../data/list';
import { generatedClass, type JavaClass } from '../../host/java-class';
import { asFn } from '../../machine/call';
import { cpu } from '../../machine/cpu';
import { inTask, type Task } from '../../machine/task';
import { reportUncaught } from '../java/java-thread';
import { refresh, tell, type Face, type Stateful, type Step } from '../stateful';
import type { Thread } from '../thread';
import { block, changing } from '../waiting';
import type { Buffer } from './buffer';
import { faceOf, STEPS } from './card';
import type { Request } from './waiter';

/** A `result` is the channel of a `go` or `thread`. The library's `inner` ones are never traced. */
export type Role = 'plain' | 'timeout' | 'result' | 'inner';

export const assertionError = (message: string): Throwable =>
  javaError('java.lang.AssertionError', `Assert failed: ${message}`);

export const CHANNEL_CLASS = generatedClass(
  'clojure.core.async.impl.channels.ManyToManyChannel',
  'java.lang.Object',
);
CHANNEL_CLASS.members = {
  instanceFields: {
    buf: (self: Channel) => self.buffer,
    puts: (self: Channel) => listOf([...self.puts].map(({ value }) => value)),
    takes: (self: Channel) => listOf([...self.takes].map(({ waiter }) => waiter.thread)),
  },
};

/**
 * Waits until the running thread may use `channels`. What follows is one atomic operation, up to its
 * next `yield`.
 */
export function* turnAt(channels: readonly Channel[]): Task {
  const awaitTransducers = (): void => {
    for (const other of channels.slice(1)) cpu.scheduler.touch(other);
    const busy = channels.find(({ holder }) => holder !== null && holder !== cpu.scheduler.current);
    if (busy === undefined) return;
    const label = `the transducer of ${busy.label}`;
    block({ on: busy, subject: busy, label, deadline: Infinity, interruptible: false });
  };
  return yield inTask(() => changing(channels[0], awaitTransducers));
}

/** Its operations never wait, and each must follow `turnAt`. They are tasks for the transducer's sake. */
export class Channel extends Obj implements Stateful {
  readonly puts = new Set<Request>();
  readonly takes = new Set<Request>();
  closed = false;
  /** When a timeout is due, in simulated nanoseconds. Whoever first looks after that closes it. */
  closesAt = Infinity;
  /** The thread whose result it carries. */
  maker: Thread | null = null;
  /** The thread that is running its transducer, and has it to itself meanwhile. */
  holder: Thread | null = null;
  /** What the program passed as a buffer, if that is none. The JVM notices only on first use. */
  misfit: Value = null;
  /** The reducing function that the transducer made, and what to call when it throws. */
  transducer: { readonly step: Value; readonly onError: Value } | null = null;
  /** A result gets steps only once somebody asks for it: most are never looked at. */
  watched: boolean;
  /** What the buffer has gained and lost in the operation under way. */
  private added: Value[] = [];
  private dropped: Value[] = [];

  constructor(
    readonly label: string,
    readonly role: Role,
    readonly buffer: Buffer | null,
  ) {
    super();
    this.watched = role === 'plain' || role === 'timeout';
  }

  get javaClass(): JavaClass {
    return CHANNEL_CLASS;
  }

  face(): Face {
    return faceOf(this);
  }

  tell(step: Step): void {
    if (this.watched) tell(this, step);
    else this.redraw();
  }

  redraw(): void {
    refresh(this);
  }

  get canPut(): boolean {
    return this.closed || (this.buffer === null ? this.takes.size > 0 : !this.buffer.isFull);
  }

  get canTake(): boolean {
    return this.closed || this.puts.size > 0 || this.hasItems;
  }

  private get hasItems(): boolean {
    return this.buffer !== null && this.buffer.count() > 0;
  }

  /** Where the transducer's output goes. */
  deposit(item: Value): void {
    if (item === null) throw assertionError('(not (nil? itm))');
    const lost = this.buffer!.add(item);
    this.added.push(item);
    if (lost !== null) this.dropped.push(lost);
  }

  /** Needs `canPut`. Says whether the channel was open. */
  *put(value: Value): Task<boolean> {
    if (this.closed) {
      this.tell(STEPS.refused(value));
      return false;
    }
    if (this.buffer === null) {
      const [taker] = this.takes;
      taker.waiter.finish(taker, value);
      this.tell(STEPS.handedOver(value, taker));
    } else yield* this.accept(value, null);
    return true;
  }

  /** Needs `canTake`. */
  *take(): Task {
    const [putter] = this.puts;
    if (putter !== undefined && !this.hasItems) {
      putter.waiter.finish(putter, true);
      this.tell(STEPS.tookFrom(putter));
      return putter.value;
    }
    if (!this.hasItems) yield* this.flush();
    const value = this.hasItems ? this.buffer!.remove() : null;
    this.tell(value === null ? STEPS.tookNil(this) : STEPS.took(this, value));
    for (const waiting of this.puts) {
      if (this.buffer!.isFull) break;
      waiting.waiter.withdraw();
      try {
        yield* this.accept(waiting.value, waiting);
      } finally {
        waiting.waiter.finish(waiting, true);
      }
    }
    return value;
  }

  /** Puts that are waiting stay, and can still be taken. */
  *close(step: (channel: Channel) => Step = STEPS.closed): Task {
    if (this.closed) return null;
    this.closed = true;
    this.tell(step(this));
    if (this.puts.size === 0) yield* this.flush();
    this.serveTakers();
    return null;
  }

  /** Closes a timeout whose time has come. */
  *expire(): Task {
    return cpu.scheduler.now >= this.closesAt ? yield* this.close(STEPS.expired) : null;
  }

  /** Takes `value` into the buffer, from the running thread or from a put that was waiting. */
  private *accept(value: Value, from: Request | null): Task {
    let done = false;
    if (this.transducer === null) this.deposit(value);
    else done = yield* this.transduce(value);
    this.tell(STEPS.buffered(this, value, from, this.added));
    this.tellOfLosses();
    this.serveTakers();
    if (!done) return null;
    for (const putter of this.puts) putter.waiter.finish(putter, true);
    return yield* this.close(STEPS.finished);
  }

  /** As on the JVM, the transducer is completed again by each take that finds the channel drained. */
  private *flush(): Task {
    if (this.transducer === null) return null;
    yield* this.transduce();
    if (this.added.length > 0) this.tell(STEPS.flushed(this.added));
    this.tellOfLosses();
    return null;
  }

  private tellOfLosses(): void {
    for (const item of this.dropped) this.tell(STEPS.dropped(this, item));
    this.added = [];
    this.dropped = [];
  }

  private serveTakers(): void {
    for (const taker of this.takes) {
      if (!this.hasItems && !this.closed) return;
      const value = this.hasItems ? this.buffer!.remove() : null;
      taker.waiter.finish(taker, value);
      this.tell(STEPS.served(this, value, taker));
    }
  }

  /** One call of the reducing function, with an input or to complete it. Says whether it is done. */
  private *transduce(...input: Value[]): Task<boolean> {
    const { step, onError } = this.transducer!;
    const outer = this.holder;
    this.holder = cpu.scheduler.current;
    try {
      return (yield () => asFn(step)(this.buffer, ...input)) instanceof Reduced;
    } catch (thrown) {
      const error = toThrowable(thrown);
      this.tell(STEPS.transducerFailed(error));
      if (onError === null) yield inTask(() => reportUncaught(error));
      const substitute = onError === null ? null : yield () => asFn(onError)(error);
      if (substitute !== null) this.deposit(substitute);
      return false;
    } finally {
      // Nobody else could use the channel meanwhile, so giving it back needs no turn of its own.
      cpu.scheduler.touch(this);
      this.holder = outer;
      cpu.scheduler.notify(this);
    }
  }
}
