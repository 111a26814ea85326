import { javaError } from '../../data/throwable';
import { Obj } from '../../data/value';
import { javaClass, type JavaClass } from '../../host/java-class';
import { cpu } from '../../machine/cpu';
import { tell, type Face, type Stateful } from '../stateful';
import type { Awaitable, Thread } from '../thread';
import { changing, unlocking } from '../waiting';
import { currentThread, park, type Patience, type Spot } from './parking';

/** A re-entrant lock that a program takes. This class is the one that every object has. */
export class Lock extends Obj implements Stateful, Awaitable {
  holder: Thread | null = null;
  holds = 0;

  constructor(readonly label: string) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Object');
  }

  /** What the JVM says to a thread that uses it without holding it. */
  protected get complaint(): string | null {
    return 'current thread is not owner';
  }

  protected get spot(): Spot {
    return { subject: this, card: this, on: this, label: this.label, plainLock: true };
  }

  face(): Face {
    if (this.holder === null) return { status: 'free', tone: 'empty' };
    const note = this.holds > 1 ? `taken ${this.holds} times` : undefined;
    return { status: `held by ${this.holder.label}`, tone: 'busy', note };
  }

  whyStuck(_waiter: Thread): string | null {
    const { holder } = this;
    if (holder === null) return null;
    return `${holder.label} ${holder.state === 'ended' ? 'ended without unlocking' : 'holds'} ${this.label}`;
  }

  protected get free(): boolean {
    return this.holder === null || this.holder === currentThread();
  }

  acquire(patience: Patience, holds = 1, spot = this.spot): boolean {
    return park(spot, patience, () => {
      if (!this.free) return false;
      const again = this.holder !== null;
      this.holder = currentThread();
      this.holds += holds;
      const words = again ? '{thread} takes {it} once more.' : '{thread} takes {it}.';
      tell(this, { op: 'lock', use: 'write', words });
      return true;
    });
  }

  release(): null {
    return (this.spot.plainLock ? unlocking : changing)(this, () => {
      this.checkHeld();
      this.drop(1);
      const words =
        this.holds > 0
          ? '{thread} unlocks {it}, but has taken it more often than that.'
          : '{thread} lets go of {it}.';
      tell(this, { op: 'unlock', use: 'write', words });
      return null;
    });
  }

  // For conditions, within one of their operations.

  checkHeld(): void {
    if (this.holder !== currentThread())
      throw javaError('java.lang.IllegalMonitorStateException', this.complaint);
  }

  drop(holds: number): void {
    this.holds -= holds;
    if (this.holds > 0) return;
    this.holder = null;
    cpu.scheduler.notify(this);
  }

  /** Keeps a place for a thread that has been signalled. */
  expect(thread: Thread): void {
    const { spot } = this;
    spot.line?.join(thread, spot);
  }
}
