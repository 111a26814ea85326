import { Obj } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { cpu } from '../machine/cpu';
import { checkInterrupt } from './java/parking';
import { once } from '../machine/restart';
import { changing, reading, waitForGood } from './waiting';

/** The library waits on these. The one that a program makes is a `CountDownLatch`. */
export class Latch extends Obj {
  constructor(
    protected left: number,
    /** What a thread that waits on it is said to wait for. */
    readonly label: string,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.CountDownLatch');
  }

  get remaining(): number {
    return reading(this, () => this.left);
  }

  protected lower(): void {
    if (--this.left === 0) cpu.scheduler.notify(this);
  }

  countDown(): null {
    return changing(this, () => {
      if (this.left > 0) this.lower();
      return null;
    });
  }

  await(ms: number): boolean {
    once(checkInterrupt);
    return waitForGood(this, this.label, () => this.left === 0, ms);
  }
}
