import { javaError } from '../data/throwable';
import { Obj } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { cpu } from '../machine/cpu';
import type { Thread } from './thread';
import { block, shared, waitUntil } from './waiting';

/** A re-entrant lock, as Java's `synchronized` takes. */
export class Monitor extends Obj {
  private owner: Thread | null = null;
  private holds = 0;

  constructor(
    private readonly subject: Obj | null,
    private readonly label: string,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Object');
  }

  private get free(): boolean {
    return this.owner === null || this.owner === cpu.scheduler.current;
  }

  /** Returns if no other thread holds it; otherwise blocks, to be called again. */
  awaitFree(): void {
    if (this.free) return;
    block({
      on: this,
      subject: this.subject,
      label: this.label,
      deadline: Infinity,
      interruptible: false,
    });
  }

  /** It must be free. */
  take(): void {
    this.owner = cpu.scheduler.current;
    this.holds++;
  }

  release(): void {
    if (--this.holds > 0) return;
    this.owner = null;
    cpu.scheduler.notify(this);
  }

  // What programs call, from a restartable native.

  enter(): null {
    return shared(() => {
      this.awaitFree();
      this.take();
      return null;
    });
  }

  tryEnter(ms: number): boolean {
    const taken = (): boolean => {
      if (!this.free) return false;
      this.take();
      return true;
    };
    return waitUntil(this, this.label, taken, ms);
  }

  exit(): null {
    return shared(() => {
      if (this.owner !== cpu.scheduler.current)
        throw javaError('java.lang.IllegalMonitorStateException', null);
      this.release();
      return null;
    });
  }

  isHeld(): boolean {
    return shared(() => this.owner !== null);
  }
}
