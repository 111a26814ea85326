import { isTruthy } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { toIndex } from '../../numbers/arithmetic';
import type { Future } from '../../threads/pending';
import { NANOS_PER_MS } from '../../threads/scheduler';
import type { Thread } from '../../threads/thread';
import { shared, sleep } from '../../threads/waiting';
import type { ClassSpec } from '../class-table';

/** Every run begins at midnight UTC on 1 January 2025. */
const EPOCH_MS = 1_735_689_600_000;

const THREAD: ClassSpec<Thread> = {
  statics: {
    sleep(ms) {
      sleep(toIndex(ms));
      return null;
    },
    currentThread: () => cpu.scheduler.current,
    interrupted: () =>
      shared(() => {
        const { interrupted } = cpu.scheduler.current;
        cpu.scheduler.current.interrupted = false;
        return interrupted;
      }),
  },
  methods: {
    getName: (self) => self.name,
    getId: (self) => self.id + 1,
    isInterrupted: (self) => shared(() => self.interrupted),
  },
};

const SYSTEM: ClassSpec = {
  statics: {
    nanoTime: () => Math.floor(cpu.scheduler.now),
    currentTimeMillis: () => EPOCH_MS + Math.floor(cpu.scheduler.now / NANOS_PER_MS),
  },
};

const FUTURE: ClassSpec<Future> = {
  methods: {
    get: (self) => self.deref(),
    isDone: (self) => self.isRealized(),
    isCancelled: (self) => self.isCancelled(),
    cancel: (self, interrupt) => self.cancel(isTruthy(interrupt)),
  },
};

export const THREAD_CLASSES = {
  'java.lang.Thread': THREAD,
  'java.lang.System': SYSTEM,
  'java.util.concurrent.Future': FUTURE,
};
