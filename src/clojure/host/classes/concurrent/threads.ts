/** The less common parts of `Thread`; `ThreadLocal`; and `wait` and `notify`. */
import { illegalArgument } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { Condition } from '../../../threads/java/condition';
import { Enumeration } from '../../../threads/java/enumeration';
import { detailsOf } from '../../../threads/java/java-thread';
import { Lock } from '../../../threads/java/lock';
import { lockOf } from '../../../threads/java/object-locks';
import { implementer, nothing } from '../../../threads/java/outcome';
import { currentThread } from '../../../threads/java/parking';
import { Monitor } from '../../../threads/monitor';
import type { Thread } from '../../../threads/thread';
import { changing, reading, shared } from '../../../threads/waiting';
import { classTable, type ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { send } from '../collections/arguments';
import { asHandler, timeOut } from '../threads';

const STATES = new Enumeration('java.lang.Thread$State', [
  'NEW',
  'RUNNABLE',
  'BLOCKED',
  'WAITING',
  'TIMED_WAITING',
  'TERMINATED',
]);

function stateOf({ state, wait }: Thread): string {
  if (state === 'unstarted') return 'NEW';
  if (state === 'ended') return 'TERMINATED';
  if (state !== 'waiting') return 'RUNNABLE';
  if (wait!.on instanceof Monitor || wait!.on?.constructor === Lock) return 'BLOCKED';
  return wait!.deadline < Infinity ? 'TIMED_WAITING' : 'WAITING';
}

const THREAD: ClassSpec<Thread> = {
  methods: {
    getState: (self) => shared(() => STATES.named(stateOf(self))),
    getPriority: (self) => self.priority,
    setPriority(self, priority) {
      if (toIndex(priority) < 1 || toIndex(priority) > 10) throw illegalArgument();
      self.priority = toIndex(priority);
      return null;
    },
    getUncaughtExceptionHandler: (self) => reading(self, () => detailsOf(self).handler),
    setUncaughtExceptionHandler: (self, handler) =>
      nothing(changing(self, () => (detailsOf(self).handler = asHandler(handler)))),
  },
};

const waitSets = new WeakMap<Lock, Condition>();

function waitSetOf(target: NonNullable<Value>): Condition {
  const lock = lockOf(target);
  if (!waitSets.has(lock)) waitSets.set(lock, new Condition(lock, 'notify'));
  return waitSets.get(lock)!;
}

const wait = (target: NonNullable<Value>, ms: number): null =>
  nothing(waitSetOf(target).await(ms || Infinity));

const OBJECT: ClassSpec<NonNullable<Value>> = {
  methods: {
    wait: [
      (self) => wait(self, 0),
      (self, ms) => wait(self, timeOut(ms)),
      (self, ms, nanos) => wait(self, timeOut(ms, nanos)),
    ],
    notify: (self) => waitSetOf(self).signal(1),
    notifyAll: (self) => waitSetOf(self).signal(Infinity),
  },
};

const INHERITABLE = 'java.lang.InheritableThreadLocal';

class ThreadLocal extends Obj {
  constructor(
    private readonly className: string,
    readonly supplier: Value = null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  /** Where the running thread keeps its value. */
  get values(): Map<Obj, Value> {
    const thread = currentThread();
    if (this.className !== INHERITABLE) return detailsOf(thread).locals;
    // A future inherits when it first looks, so it must look before anything changes.
    for (const other of cpu.scheduler.threads) if (other.parent === thread) detailsOf(other);
    return detailsOf(thread).inheritable;
  }
}

const THREAD_LOCAL: ClassSpec<ThreadLocal> = {
  construct: () => once(() => new ThreadLocal('java.lang.ThreadLocal')),
  statics: {
    withInitial: (supplier) =>
      new ThreadLocal(
        'java.lang.ThreadLocal$SuppliedThreadLocal',
        implementer(supplier, 'java.util.function.Supplier'),
      ),
  },
  methods: {
    initialValue: ({ supplier }) => (supplier === null ? null : send(supplier, 'get')),
    get(self) {
      const known = once(() => self.values.get(self));
      if (known !== undefined) return known;
      const value = send(self, 'initialValue');
      self.values.set(self, value);
      return value;
    },
    set: (self, value) => nothing(self.values.set(self, value)),
    remove: (self) => nothing(self.values.delete(self)),
  },
};

export default classTable({
  'java.lang.Object': OBJECT,
  'java.lang.Thread': THREAD,
  [STATES.className]: STATES.spec(),
  'java.lang.ThreadLocal': THREAD_LOCAL,
  [INHERITABLE]: {
    construct: () => once(() => new ThreadLocal(INHERITABLE)),
    methods: { childValue: (_self: Value, value: Value) => value },
  },
});
