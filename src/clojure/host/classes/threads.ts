/** `Thread`, and what the library itself needs of `java.util.concurrent`. The rest is in `concurrent/`. */
import { asString, illegalArgument, javaError, nullPointer } from '../../data/throwable';
import { isTruthy, type Obj, type Value } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { once } from '../../machine/restart';
import { toIndex, toLong } from '../../numbers/arithmetic';
import { runtime } from '../../runtime/runtime';
import {
  checkUnstarted,
  defaultHandlers,
  detailsOf,
  isAlive,
  newThread,
} from '../../threads/java/java-thread';
import { lockOf } from '../../threads/java/object-locks';
import { implementer, nothing } from '../../threads/java/outcome';
import { currentThread } from '../../threads/java/parking';
import { convert, millis, TIME_UNITS } from '../../threads/java/time-unit';
import type { Latch } from '../../threads/latch';
import type { Future } from '../../threads/pending';
import type { Thread } from '../../threads/thread';
import { changing, reading, shared, sleep, waitForGood } from '../../threads/waiting';
import { isInstance } from '../class-of';
import { classTable, type ClassSpec } from '../class-table';
import { javaClass } from '../java-class';
import { send } from './collections/arguments';
import { noConstructor } from './numbers/members';

const UNNAMED = Symbol();

function construct(runnable: Value, name: Value | typeof UNNAMED = UNNAMED): Thread {
  const runs = runnable === null || isInstance(javaClass('java.lang.Runnable'), runnable);
  if (runs && name === null) throw nullPointer('name cannot be null');
  const given = name === UNNAMED ? once(() => `Thread-${runtime().next('thread') - 1}`) : name;
  if (!runs || typeof given !== 'string') throw noConstructor('java.lang.Thread');
  return newThread(runnable, given);
}

/** The time-out of `sleep`, `join` or `wait`, in milliseconds. */
export function timeOut(ms: Value, nanos: Value = 0): number {
  if (toLong(ms) < 0) throw illegalArgument('timeout value is negative');
  if (toIndex(nanos) < 0 || toIndex(nanos) > 999_999)
    throw illegalArgument('nanosecond timeout value out of range');
  return Number(toLong(ms)) + Math.sign(toIndex(nanos));
}

const join = (thread: Thread, ms: number): null =>
  nothing(
    waitForGood(thread, `the end of ${thread.label}`, () => !isAlive(thread), ms || Infinity),
  );

export const asHandler = (handler: Value): Value =>
  handler === null ? null : implementer(handler, 'java.lang.Thread$UncaughtExceptionHandler');

function rename(thread: Thread, name: Value): void {
  if (name === null) throw nullPointer('name cannot be null');
  thread.name = asString(name);
  if (thread.state === 'unstarted') thread.label = thread.name;
}

const giveWay = (): null => reading(currentThread(), nothing);

const THREAD: ClassSpec<Thread> = {
  construct: [
    () => construct(null),
    (only) => (typeof only === 'string' ? construct(null, only) : construct(only)),
    (runnable, name) => construct(runnable, name),
    (_group, runnable, name) => construct(runnable, name),
    (_group, runnable, name, _stackSize) => construct(runnable, name),
  ],
  fields: { MIN_PRIORITY: () => 1, NORM_PRIORITY: () => 5, MAX_PRIORITY: () => 10 },
  statics: {
    sleep: [(ms) => nothing(sleep(timeOut(ms))), (ms, nanos) => nothing(sleep(timeOut(ms, nanos)))],
    yield: giveWay,
    onSpinWait: giveWay,
    currentThread,
    activeCount: () => shared(() => cpu.scheduler.threads.size),
    interrupted: () =>
      reading(currentThread(), () => {
        const { interrupted } = currentThread();
        currentThread().interrupted = false;
        return interrupted;
      }),
    holdsLock(target) {
      if (target === null) throw nullPointer();
      return lockOf(target).holder === currentThread();
    },
    getDefaultUncaughtExceptionHandler: () => shared(() => defaultHandlers.get(runtime()) ?? null),
    setDefaultUncaughtExceptionHandler: (handler) =>
      nothing(shared(() => defaultHandlers.set(runtime(), asHandler(handler)))),
  },
  methods: {
    start: (self) =>
      changing(self, () => {
        checkUnstarted(self);
        return nothing(cpu.scheduler.start(self));
      }),
    run(self) {
      const runnable = once(() => (self.state === 'ended' ? null : detailsOf(self).runnable));
      return runnable === null ? null : send(runnable, 'run');
    },
    join: [
      (self) => join(self, 0),
      (self, ms) => join(self, timeOut(ms)),
      (self, ms, nanos) => join(self, timeOut(ms, nanos)),
    ],
    interrupt: (self) => nothing(shared(() => cpu.scheduler.interrupt(self))),
    isInterrupted: (self) =>
      self === currentThread()
        ? reading(self, () => self.interrupted)
        : shared(() => self.interrupted),
    isAlive: (self) => shared(() => isAlive(self)),
    isDaemon: (self) => self.daemon,
    setDaemon(self, daemon) {
      if (isAlive(self)) checkUnstarted(self);
      self.daemon = isTruthy(daemon);
      return null;
    },
    getName: (self) => self.name,
    setName: (self, name) => nothing(rename(self, name)),
    getId: (self) => self.id + 1,
  },
};

const inUnit = (name: string) => (self: Value, amount: Value) =>
  convert(amount, self, TIME_UNITS.named(name));

/** Unlike the methods that they stand for, those of a unit do not wait for a time of zero or less. */
const ifPositive = (ms: number, wait: (ms: number) => unknown): null =>
  nothing(ms > 0 && wait(Math.ceil(Math.min(ms, Number.MAX_SAFE_INTEGER))));

const TIME_UNIT = TIME_UNITS.spec({
  toNanos: inUnit('NANOSECONDS'),
  toMicros: inUnit('MICROSECONDS'),
  toMillis: inUnit('MILLISECONDS'),
  toSeconds: inUnit('SECONDS'),
  toMinutes: inUnit('MINUTES'),
  toHours: inUnit('HOURS'),
  toDays: inUnit('DAYS'),
  convert: (self, amount, from) => convert(amount, from, self),
  sleep: (self, amount) => ifPositive(millis(amount, self), sleep),
  timedJoin: (self, thread, amount) =>
    ifPositive(millis(amount, self), (ms) => send(thread, 'join', ms)),
  timedWait: (self, target, amount) =>
    ifPositive(millis(amount, self), (ms) => send(target, 'wait', ms)),
});

/** What `future` makes, and every other future of ours. */
const FUTURE: ClassSpec<Obj & Pick<Future, 'deref' | 'derefWithin' | 'isCancelled' | 'cancel'>> = {
  methods: {
    get: [
      (self) => self.deref(),
      (self, amount, unit) => {
        const late = once(() => javaError('java.util.concurrent.TimeoutException', null));
        const result = self.derefWithin(millis(amount, unit), late);
        if (result === late) throw late;
        return result;
      },
    ],
    isDone: (self) => self.isRealized!(),
    isCancelled: (self) => self.isCancelled(),
    cancel: (self, interrupt) => self.cancel(isTruthy(interrupt)),
  },
};

const LATCH: ClassSpec<Latch> = {
  methods: {
    countDown: (self) => self.countDown(),
    getCount: (self) => self.remaining,
    await: [
      (self) => nothing(self.await(Infinity)),
      (self, amount, unit) => self.await(millis(amount, unit)),
    ],
  },
};

export const THREAD_CLASSES = classTable({
  'java.lang.Thread': THREAD,
  'java.util.concurrent.TimeUnit': TIME_UNIT,
  'java.util.concurrent.Future': FUTURE,
  'java.util.concurrent.CountDownLatch': LATCH,
});
