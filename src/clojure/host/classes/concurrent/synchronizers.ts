/** Locks, latches, barriers and semaphores. */
import { asString, cast, illegalArgument, javaError, unsupported } from '../../../data/throwable';
import { isTruthy, type Obj, type Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { toIndex, toLong } from '../../../numbers/arithmetic';
import { CyclicBarrier } from '../../../threads/java/barrier';
import { Condition } from '../../../threads/java/condition';
import { CountDownLatch } from '../../../threads/java/count-down-latch';
import { implementer, nothing } from '../../../threads/java/outcome';
import {
  AT_ONCE,
  currentThread,
  FOREVER,
  UNINTERRUPTIBLY,
  within,
  type Line,
} from '../../../threads/java/parking';
import {
  ReadWriteLock,
  ReentrantLock,
  WriteLock,
  type ReadLock,
} from '../../../threads/java/reentrant-locks';
import { Semaphore } from '../../../threads/java/semaphore';
import { nextLabel } from '../../../threads/java/synchronizer';
import { millis } from '../../../threads/java/time-unit';
import { NANOS_PER_MS } from '../../../threads/scheduler';
import { reading } from '../../../threads/waiting';
import { classTable, type ClassSpec } from '../../class-table';

const LOCK: ClassSpec<ReentrantLock | ReadLock> = {
  methods: {
    lock: (self) => nothing(self.acquire(UNINTERRUPTIBLY)),
    lockInterruptibly: (self) => nothing(self.acquire(FOREVER)),
    tryLock: [
      (self) => self.acquire(AT_ONCE),
      (self, amount, unit) => self.acquire(within(millis(amount, unit))),
    ],
    unlock: (self) => self.release(),
    newCondition(self) {
      if (!(self instanceof ReentrantLock)) throw unsupported();
      return new Condition(self, 'signal');
    },
  },
};

function lineMethods<Self>(stateOf: (self: Self) => Obj & { line: Line; fair: boolean }) {
  const look = (self: Self, at: (line: Line) => Value): Value =>
    reading(stateOf(self), () => at(stateOf(self).line));
  return {
    isFair: (self: Self) => stateOf(self).fair,
    getQueueLength: (self: Self) => look(self, (line) => line.size),
    hasQueuedThreads: (self: Self) => look(self, (line) => line.size > 0),
    hasQueuedThread: (self: Self, thread: Value) =>
      look(self, (line) => line.threads.some((waiter) => waiter === thread)),
  };
}

const isMine = (lock: ReentrantLock): boolean => lock.holder === currentThread();
const myHolds = (lock: ReentrantLock): number => (isMine(lock) ? lock.holds : 0);
const isLocked = (lock: ReentrantLock): boolean => reading(lock, () => lock.holder !== null);

function waitersOn(lock: ReentrantLock, value: Value): number {
  const condition = cast(value, Condition, 'java.util.concurrent.locks.Condition');
  if (condition.lock !== lock) throw illegalArgument('Not owner');
  lock.checkHeld();
  return reading(lock, () => condition.waiters.length);
}

const OWNED = { isHeldByCurrentThread: isMine, getHoldCount: myHolds };
const newLock = (fair: Value): Value => new ReentrantLock(nextLabel('lock'), isTruthy(fair));

const REENTRANT_LOCK: ClassSpec<ReentrantLock> = {
  construct: [() => newLock(false), newLock],
  methods: {
    ...OWNED,
    ...lineMethods((self: ReentrantLock) => self),
    isLocked,
    hasWaiters: (self, condition) => waitersOn(self, condition) > 0,
    getWaitQueueLength: waitersOn,
  },
};

const newReadWriteLock = (fair: Value): Value =>
  new ReadWriteLock(new WriteLock(nextLabel('read-write lock'), isTruthy(fair)));

const READ_WRITE_LOCK: ClassSpec<ReadWriteLock> = {
  construct: [() => newReadWriteLock(false), newReadWriteLock],
  methods: {
    ...lineMethods((self: ReadWriteLock) => self.write),
    readLock: (self) => self.read,
    writeLock: (self) => self.write,
    isWriteLocked: ({ write }) => isLocked(write),
    isWriteLockedByCurrentThread: ({ write }) => isMine(write),
    getWriteHoldCount: ({ write }) => myHolds(write),
    getReadHoldCount: ({ write }) => write.readers.get(currentThread()) ?? 0,
    getReadLockCount: ({ write }) => reading(write, () => write.readHolds),
  },
};

const CONDITION: ClassSpec<Condition> = {
  methods: {
    await: [
      (self) => nothing(self.await(Infinity)),
      (self, amount, unit) => self.await(millis(amount, unit)),
    ],
    awaitUninterruptibly: (self) => nothing(self.await(Infinity, false)),
    awaitNanos(self, amount) {
      const [start, nanos] = [once(() => cpu.scheduler.now), Number(toLong(amount))];
      self.await(nanos / NANOS_PER_MS);
      return toLong(
        Math.min(Number.MAX_SAFE_INTEGER, Math.floor(start + nanos - cpu.scheduler.now)),
      );
    },
    signal: (self) => self.signal(1),
    signalAll: (self) => self.signal(Infinity),
  },
};

function permits(count: Value): number {
  if (toIndex(count) < 0) throw illegalArgument();
  return toIndex(count);
}

const SEMAPHORE: ClassSpec<Semaphore> = {
  construct: [
    (count) => new Semaphore(toIndex(count), false),
    (count, fair) => new Semaphore(toIndex(count), isTruthy(fair)),
  ],
  methods: {
    ...lineMethods((self: Semaphore) => self),
    acquire: [
      (self) => nothing(self.acquire(1, FOREVER)),
      (self, count) => nothing(self.acquire(permits(count), FOREVER)),
    ],
    acquireUninterruptibly: [
      (self) => nothing(self.acquire(1, UNINTERRUPTIBLY)),
      (self, count) => nothing(self.acquire(permits(count), UNINTERRUPTIBLY)),
    ],
    tryAcquire: [
      (self) => self.acquire(1, AT_ONCE),
      (self, count) => self.acquire(permits(count), AT_ONCE),
      (self, amount, unit) => self.acquire(1, within(millis(amount, unit))),
      (self, count, amount, unit) => self.acquire(permits(count), within(millis(amount, unit))),
    ],
    release: [(self) => self.release(1), (self, count) => self.release(permits(count))],
    availablePermits: (self) => reading(self, () => self.permits),
    drainPermits: (self) => self.drain(),
  },
};

function newBarrier(parties: Value, action: Value): Value {
  if (toIndex(parties) <= 0) throw illegalArgument();
  if (action !== null) implementer(action, 'java.lang.Runnable');
  return new CyclicBarrier(toIndex(parties), action);
}

const BARRIER: ClassSpec<CyclicBarrier> = {
  construct: [(parties) => newBarrier(parties, null), newBarrier],
  methods: {
    await: [
      (self) => self.await(Infinity),
      (self, amount, unit) => self.await(millis(amount, unit)),
    ],
    getParties: (self) => self.parties,
    getNumberWaiting: (self) => reading(self, () => self.round.arrived),
    isBroken: (self) => reading(self, () => self.round.state === 'broken'),
    reset: (self) => self.reset(),
  },
};

const BROKEN = 'java.util.concurrent.BrokenBarrierException';

export default classTable({
  'java.util.concurrent.CountDownLatch': {
    construct(count: Value) {
      if (toIndex(count) < 0) throw illegalArgument('count < 0');
      return new CountDownLatch(toIndex(count));
    },
  },
  'java.util.concurrent.CyclicBarrier': BARRIER,
  [BROKEN]: {
    construct: [() => javaError(BROKEN, null), (text: Value) => javaError(BROKEN, asString(text))],
  },
  'java.util.concurrent.Semaphore': SEMAPHORE,
  'java.util.concurrent.locks.Condition': CONDITION,
  'java.util.concurrent.locks.Lock': LOCK,
  'java.util.concurrent.locks.ReentrantLock': REENTRANT_LOCK,
  'java.util.concurrent.locks.ReentrantReadWriteLock': READ_WRITE_LOCK,
  'java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock': { methods: OWNED },
});
