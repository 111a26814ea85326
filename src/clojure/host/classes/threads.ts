import { isTruthy } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { toIndex } from '../../numbers/arithmetic';
import type { Future } from '../../threads/pending';
import type { Thread } from '../../threads/thread';
import { shared, sleep } from '../../threads/waiting';
import type { ClassSpec } from '../class-table';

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
  'java.util.concurrent.Future': FUTURE,
};
