import { Obj } from '../../data/value';
import { javaClass, type JavaClass } from '../../host/java-class';
import { cpu } from '../../machine/cpu';
import { tell } from '../stateful';
import type { Awaitable, Thread } from '../thread';
import { changing } from '../waiting';
import type { Lock } from './lock';
import { ensuring } from './outcome';
import { checkInterrupt, currentThread, park, removeFrom, UNINTERRUPTIBLY } from './parking';

/** Threads that have let go of a lock until they are signalled: those in `.wait`, or in `.await`. */
export class Condition extends Obj implements Awaitable {
  readonly waiters: Thread[] = [];

  constructor(
    readonly lock: Lock,
    /** The method that ends a wait. */
    private readonly signalName: 'notify' | 'signal',
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject');
  }

  whyStuck(): string {
    return `nothing calls .${this.signalName} any more, and a call made before the wait began is not remembered`;
  }

  /** Returns whether it was signalled within `ms`. However it ends, it holds the lock again. */
  await(ms: number, interruptible = true): boolean {
    const { lock, waiters } = this;
    const holds = changing(lock, () => {
      lock.checkHeld();
      if (interruptible) checkInterrupt();
      const held = lock.holds;
      waiters.push(currentThread());
      lock.drop(held);
      tell(lock, { op: 'wait', use: 'write', words: '{thread} lets go of {it} while it waits.' });
      return held;
    });
    const spot = {
      subject: lock,
      card: lock,
      on: this,
      label: `a ${this.signalName} on ${lock.label}`,
      giveUp: (thread: Thread) => removeFrom(waiters, thread),
    };
    const patience = { ms, interrupts: interruptible ? 'last' : 'never' } as const;
    const signalled = ensuring(
      () => park(spot, patience, () => !waiters.includes(currentThread())),
      () => lock.acquire(UNINTERRUPTIBLY, holds),
    );
    return signalled === true;
  }

  /** Wakes the `count` threads that have waited longest. */
  signal(count: number): null {
    const { lock } = this;
    return changing(lock, () => {
      lock.checkHeld();
      const woken = this.waiters.splice(0, count);
      for (const thread of woken) lock.expect(thread);
      if (woken.length > 0) cpu.scheduler.notify(this);
      const words =
        woken.length === 0
          ? '{thread} signals on {it}, but no thread is waiting.'
          : `{thread} wakes ${woken.length === 1 ? '{0}' : 'the waiting threads'}, which must now get {it} back.`;
      tell(lock, { op: 'signal', use: 'write', words, values: woken.slice(0, 1) });
      return null;
    });
  }
}
