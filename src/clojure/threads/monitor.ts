import { javaError } from '../data/throwable';
import { Obj } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { cpu } from '../machine/cpu';
import type { Awaitable, Thread } from './thread';
import { block, changing } from './waiting';

/** A re-entrant lock that the library takes for itself. Those of programs are in `java/lock.ts`. */
export class Monitor extends Obj implements Awaitable {
  holder: Thread | null = null;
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
    return this.holder === null || this.holder === cpu.scheduler.current;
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
    this.holder = cpu.scheduler.current;
    this.holds++;
  }

  release(): void {
    if (--this.holds > 0) return;
    this.holder = null;
    cpu.scheduler.notify(this);
  }

  // For a restartable native.

  enter(): null {
    return changing(this, () => {
      this.awaitFree();
      this.take();
      return null;
    });
  }

  exit(): null {
    return changing(this, () => {
      if (this.holder !== cpu.scheduler.current)
        throw javaError('java.lang.IllegalMonitorStateException', null);
      this.release();
      return null;
    });
  }
}
