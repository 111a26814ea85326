import { tell, type Face } from '../stateful';
import type { Awaitable } from '../thread';
import { changing } from '../waiting';
import { AT_ONCE, counted, Line, park, type Patience } from './parking';
import { described, nextLabel, Synchronizer } from './synchronizer';

export class Semaphore extends Synchronizer implements Awaitable {
  readonly line = new Line();

  constructor(
    public permits: number,
    readonly fair: boolean,
  ) {
    super('java.util.concurrent.Semaphore', nextLabel('semaphore'));
  }

  face(): Face {
    return { status: counted(this.permits, 'permit'), tone: this.permits > 0 ? 'ready' : 'busy' };
  }

  whyStuck(): string {
    return `${this.label} has ${counted(this.permits, 'permit')} left, and nothing releases more`;
  }

  acquire(count: number, patience: Patience): boolean {
    const spot = {
      subject: this,
      card: this,
      on: this,
      label: `${count === 1 ? 'a permit' : `${count} permits`} from ${this.label}`,
      line: this.line,
      barges: () => !this.fair || patience === AT_ONCE,
    };
    return park(spot, patience, () => {
      if (this.permits < count) return false;
      this.take(count);
      return true;
    });
  }

  private take(count: number): void {
    this.permits -= count;
    const words = `{thread} takes ${count === 1 ? 'a permit' : '{0} permits'} from {it}.`;
    tell(this, { op: 'acquire', use: 'write', words, values: [count] });
  }

  release(count: number): null {
    return changing(this, () => {
      this.permits += count;
      this.line.wakeHead();
      const words = `{thread} gives ${count === 1 ? 'a permit' : '{0} permits'} to {it}.`;
      tell(this, { op: 'release', use: 'write', words, values: [count] });
      return null;
    });
  }

  drain(): number {
    return changing(this, () => {
      const { permits } = this;
      this.take(permits);
      return permits;
    });
  }

  override toText(): string {
    return described(this, `Permits = ${this.permits}`);
  }
}
