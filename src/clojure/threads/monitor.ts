import type { Obj } from '../data/value';
import { cpu } from '../machine/cpu';
import type { Thread } from './thread';
import { block } from './waiting';

/** A re-entrant lock, as Java's `synchronized` takes. */
export class Monitor {
  private owner: Thread | null = null;
  private holds = 0;

  constructor(
    private readonly subject: Obj,
    private readonly label: string,
  ) {}

  /** Returns if no other thread holds it; otherwise blocks, to be called again. */
  awaitFree(): void {
    if (this.owner === null || this.owner === cpu.scheduler.current) return;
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
}
