/** `java.util.concurrent`. */
import { cast, illegalArgument, illegalState, javaError } from '../../data/throwable';
import { isTruthy, Obj, type Value } from '../../data/value';
import { toIndex } from '../../numbers/arithmetic';
import { BlockingQueue } from '../../threads/blocking-queue';
import { Latch } from '../../threads/latch';
import { Monitor } from '../../threads/monitor';
import type { Future } from '../../threads/pending';
import { classTable, type ClassSpec } from '../class-table';
import { javaClass, type JavaClass } from '../java-class';

class TimeUnit extends Obj {
  constructor(
    private readonly name: string,
    readonly ms: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.TimeUnit');
  }

  override toText(): string {
    return this.name;
  }
}

const UNITS = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1e3,
  MINUTES: 6e4,
  HOURS: 36e5,
  DAYS: 864e5,
};

const TIME_UNIT: ClassSpec<TimeUnit> = {
  fields: Object.fromEntries(
    Object.entries(UNITS).map(([name, ms]) => {
      let unit: TimeUnit | undefined;
      return [name, () => (unit ??= new TimeUnit(name, ms))];
    }),
  ),
  methods: { toMillis: (self, amount) => Math.trunc(millis(amount, self)) },
};

const millis = (amount: Value, unit: Value): number =>
  toIndex(amount) * cast(unit, TimeUnit, 'java.util.concurrent.TimeUnit').ms;

const FUTURE: ClassSpec<Future> = {
  methods: {
    get: [
      (self) => self.deref(),
      (self, amount, unit) => {
        const result = self.derefWithin(millis(amount, unit), unit);
        if (result === unit) throw javaError('java.util.concurrent.TimeoutException', null);
        return result;
      },
    ],
    isDone: (self) => self.isRealized(),
    isCancelled: (self) => self.isCancelled(),
    cancel: (self, interrupt) => self.cancel(isTruthy(interrupt)),
  },
};

const LATCH: ClassSpec<Latch> = {
  construct(count) {
    if (toIndex(count) < 0) throw illegalArgument('count < 0');
    return new Latch(toIndex(count), 'a latch');
  },
  methods: {
    countDown: (self) => self.countDown(),
    getCount: (self) => self.remaining,
    await: [
      (self) => self.await(Infinity) && null,
      (self, amount, unit) => self.await(millis(amount, unit)),
    ],
  },
};

const bounded = (className: string) => (capacity: Value) => {
  if (toIndex(capacity) <= 0) throw illegalArgument();
  return new BlockingQueue(className, toIndex(capacity));
};

const QUEUE: ClassSpec<BlockingQueue> = {
  methods: {
    put: (self, item) => self.offer(item, Infinity) && null,
    take: (self) => self.poll(Infinity),
    offer: [
      (self, item) => self.offer(item, 0),
      (self, item, amount, unit) => self.offer(item, millis(amount, unit)),
    ],
    poll: [(self) => self.poll(0), (self, amount, unit) => self.poll(millis(amount, unit))],
    add(self, item) {
      if (!self.offer(item, 0)) throw illegalState('Queue full');
      return true;
    },
    peek: (self) => self.seq()?.first() ?? null,
    size: (self) => self.count(),
    isEmpty: (self) => self.count() === 0,
  },
};

class ReentrantLock extends Obj {
  readonly monitor = new Monitor(null, 'a ReentrantLock');

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.locks.ReentrantLock');
  }
}

const LOCK: ClassSpec<ReentrantLock> = {
  construct: () => new ReentrantLock(),
  methods: {
    lock: ({ monitor }) => monitor.enter(),
    unlock: ({ monitor }) => monitor.exit(),
    tryLock: [
      ({ monitor }) => monitor.tryEnter(0),
      ({ monitor }, amount, unit) => monitor.tryEnter(millis(amount, unit)),
    ],
    isLocked: ({ monitor }) => monitor.isHeld(),
  },
};

const LINKED = 'java.util.concurrent.LinkedBlockingQueue';

export const CONCURRENT_CLASSES = classTable({
  'java.util.concurrent.TimeUnit': TIME_UNIT,
  'java.util.concurrent.Future': FUTURE,
  'java.util.concurrent.CountDownLatch': LATCH,
  'java.util.concurrent.BlockingQueue': QUEUE,
  [LINKED]: { construct: [() => new BlockingQueue(LINKED, Infinity), bounded(LINKED)] },
  'java.util.concurrent.ArrayBlockingQueue': {
    construct: bounded('java.util.concurrent.ArrayBlockingQueue'),
  },
  'java.util.concurrent.locks.ReentrantLock': LOCK,
});
