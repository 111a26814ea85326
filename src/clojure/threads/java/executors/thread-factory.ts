import { Obj, type Value } from '../../../data/value';
import { javaClass, type JavaClass } from '../../../host/java-class';
import { once } from '../../../machine/restart';
import { runtime } from '../../../runtime/runtime';
import type { Thread } from '../../thread';
import { newThread } from '../java-thread';

/** Makes threads with numbered names. */
export class ThreadFactory extends Obj {
  private made = 0;

  constructor(
    private readonly prefix = `pool-${runtime().next('thread factory')}-thread-`,
    private readonly daemon = false,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.Executors$DefaultThreadFactory');
  }

  /** `owner` is the label of the pool that asks, if one does. */
  newThread(runnable: Value, owner?: string): Thread {
    const number = once(() => ++this.made);
    const label = owner && `${owner}, thread ${number}`;
    const thread = newThread(runnable, this.prefix + number, label);
    once(() => Object.assign(thread, { daemon: this.daemon, priority: 5 }));
    return thread;
  }
}
