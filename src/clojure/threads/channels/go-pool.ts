/** The threads behind `go`, `thread` and callbacks. */
import { toThrowable } from '../../data/throwable';
import { cpu } from '../../machine/cpu';
import { once } from '../../machine/restart';
import { inTask, runTask, type Task } from '../../machine/task';
import { runtime, type Runtime } from '../../runtime/runtime';
import { reportUncaught } from '../java/java-thread';
import type { Awaitable, Bindings, Thread } from '../thread';
import { block } from '../waiting';

const POOL_SIZE = 8;

/**
 * Each go block is a thread of ours, which may run only while it has one of the JVM pool's eight
 * seats, and goes by that seat's name. Parking gives the seat up; blocking keeps it.
 */
class GoPool {
  /** How many go blocks and callbacks have been started and have not ended. */
  members = 0;
  /** Who waits for a seat, and whether to stay in it. */
  private readonly line = new Set<Awaitable & { thread: Thread; stays: boolean }>();
  /** The names of the free seats, the longest free first. */
  private readonly free = Array.from({ length: POOL_SIZE }, () => this.newName());

  private newName(): string {
    return `async-dispatch-${runtime().next('async-dispatch')}`;
  }

  /** Seats matter to a search of the schedules only when there may be too few. */
  private noteUse(): void {
    if (this.members >= POOL_SIZE) cpu.scheduler.touch(this);
  }

  *enter(): Task {
    this.noteUse();
    if (this.free.length === 0) return yield* this.queue(true);
    cpu.scheduler.current.name = this.free.shift()!;
    return null;
  }

  /** On the JVM it is a task in this pool that wakes a thread from `<!!` and its like. */
  *passThrough(): Task {
    this.noteUse();
    return this.free.length === 0 ? yield* this.queue(false) : null;
  }

  private *queue(stays: boolean): Task {
    const on = { thread: cpu.scheduler.current, stays, whyStuck: () => this.whyStuck() };
    const label = `a free thread in the go pool${stays ? '' : ' to wake it'}`;
    this.line.add(on);
    return yield inTask(() =>
      once(() => {
        if (!this.line.has(on)) return;
        block({ on, subject: null, label, deadline: Infinity, interruptible: false });
      }),
    );
  }

  /** An exception kills the JVM's thread, and its successor has a new name. */
  leave(died = false): void {
    this.noteUse();
    const name = died ? this.newName() : cpu.scheduler.current.name;
    for (const next of this.line) {
      this.line.delete(next);
      cpu.scheduler.notify(next);
      if (!next.stays) continue;
      next.thread.name = name;
      return;
    }
    this.free.push(name);
  }

  whyStuck(): string | null {
    if (this.line.size === 0) return null;
    return `all ${POOL_SIZE} threads of the go pool are held by go blocks that block instead of parking`;
  }
}

/** Makes something once for each run. */
export function perRun<T>(make: () => T): () => T {
  const made = new WeakMap<Runtime, T>();
  return () => {
    if (!made.has(runtime())) made.set(runtime(), make());
    return made.get(runtime())!;
  };
}

export const goPool = perRun(() => new GoPool());

/** The names of the threads that `thread` has finished with, and will use again. */
const spareNames = perRun((): string[] => []);

/** Says whether `work` ended without an exception. */
export function* survives(work: Task): Task<boolean> {
  try {
    yield* work;
    return true;
  } catch (thrown) {
    yield inTask(() => reportUncaught(toThrowable(thrown)));
    return false;
  }
}

/** `work` says whether it survived. */
type Starter = (label: string, bindings: Bindings | null, work: Task<boolean>) => Thread;

export function startDaemon(
  name: string,
  label: string,
  bindings: Bindings | null,
  life: Task,
): Thread {
  const origin = cpu.observer?.threads.position ?? null;
  const thread = cpu.scheduler.create(name, label, bindings, () => {
    cpu.observer?.threads.takeUp(origin);
    return runTask(life);
  });
  thread.daemon = true;
  return cpu.scheduler.start(thread);
}

export const startInPool: Starter = (label, bindings, work) => {
  function* life(): Task {
    yield* goPool().enter();
    goPool().leave(!(yield* work));
    goPool().members--;
    return null;
  }
  goPool().members++;
  return startDaemon('async-dispatch', label, bindings, life());
};

export const startOwnThread: Starter = (label, bindings, work) => {
  const name = spareNames().pop() ?? `async-thread-macro-${runtime().next('async-thread-macro')}`;
  function* life(): Task {
    if (yield* work) spareNames().push(name);
    return null;
  }
  return startDaemon(name, label, bindings, life());
};
