import { Obj } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { cpu } from '../machine/cpu';
import { shared, waitUntil } from './waiting';

export class Latch extends Obj {
  constructor(
    private left: number,
    /** What a thread that waits on it is said to wait for. */
    private readonly label: string,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.CountDownLatch');
  }

  get remaining(): number {
    return shared(() => this.left);
  }

  countDown(): null {
    return shared(() => {
      if (this.left > 0 && --this.left === 0) cpu.scheduler.notify(this);
      return null;
    });
  }

  await(ms: number): boolean {
    return waitUntil(this, this.label, () => this.left === 0, ms);
  }
}
