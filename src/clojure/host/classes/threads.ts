import { asString, castError, javaError, toThrowable } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { inTask, runTask, type Task } from '../../machine/task';
import { toIndex } from '../../numbers/arithmetic';
import { runtime } from '../../runtime/runtime';
import type { Thread } from '../../threads/thread';
import { shared, sleep, waitUntil } from '../../threads/waiting';
import { isInstance } from '../class-of';
import { classTable, callMethod, type ClassSpec } from '../class-table';
import { javaClass } from '../java-class';
import { CONCURRENT_CLASSES } from './concurrent';

function* runToEnd(runnable: Value): Task {
  try {
    if (runnable !== null)
      yield typeof runnable === 'function'
        ? () => runnable()
        : inTask(() => callMethod('run', runnable, []));
  } catch (thrown) {
    const report = `Exception in thread "${cpu.scheduler.current.name}" ${toThrowable(thrown).summary}\n`;
    runtime().options.write(report, 'err');
  }
  return null;
}

/** Unlike a future, it does not get the dynamic bindings of the thread that makes it. */
function construct(runnable: Value, name: Value): Thread {
  if (runnable !== null && !isInstance(javaClass('java.lang.Runnable'), runnable))
    throw castError(runnable, 'java.lang.Runnable');
  const label = name === null ? `Thread-${runtime().next('thread') - 1}` : asString(name);
  return cpu.scheduler.create(label, label, null, () => runTask(runToEnd(runnable)));
}

const isAlive = (thread: Thread): boolean =>
  thread.state !== 'unstarted' && thread.state !== 'ended';

/** Does `change` in its turn, for a method that returns nothing. */
const act = (change: () => unknown): null =>
  shared(() => {
    change();
    return null;
  });

function join(thread: Thread, ms: number): null {
  waitUntil(thread, `the end of ${thread.label}`, () => !isAlive(thread), ms || Infinity);
  return null;
}

const THREAD: ClassSpec<Thread> = {
  construct: [
    () => construct(null, null),
    (only) => (typeof only === 'string' ? construct(null, only) : construct(only, null)),
    construct,
  ],
  statics: {
    sleep(ms) {
      sleep(toIndex(ms));
      return null;
    },
    yield: () => act(() => null),
    currentThread: () => cpu.scheduler.current,
    interrupted: () =>
      shared(() => {
        const { interrupted } = cpu.scheduler.current;
        cpu.scheduler.current.interrupted = false;
        return interrupted;
      }),
  },
  methods: {
    start: (self) =>
      act(() => {
        if (self.state !== 'unstarted')
          throw javaError('java.lang.IllegalThreadStateException', null);
        cpu.scheduler.start(self);
      }),
    join: [(self) => join(self, 0), (self, ms) => join(self, toIndex(ms))],
    interrupt: (self) => act(() => cpu.scheduler.interrupt(self)),
    isInterrupted: (self) => shared(() => self.interrupted),
    isAlive: (self) => shared(() => isAlive(self)),
    isDaemon: (self) => self.daemon,
    setDaemon: (self, daemon) => act(() => (self.daemon = isTruthy(daemon))),
    getName: (self) => self.name,
    setName: (self, name) => act(() => (self.name = asString(name))),
    getId: (self) => self.id + 1,
  },
};

export const THREAD_CLASSES = classTable({
  'java.lang.Thread': THREAD,
  ...CONCURRENT_CLASSES,
});
