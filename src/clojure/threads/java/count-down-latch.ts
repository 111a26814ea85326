import { Latch } from '../latch';
import { tell, type Face, type Stateful } from '../stateful';
import type { Awaitable } from '../thread';
import { counted } from './parking';
import { described, nextLabel } from './synchronizer';

export class CountDownLatch extends Latch implements Stateful, Awaitable {
  constructor(count: number) {
    super(count, nextLabel('latch'));
  }

  face(): Face {
    if (this.left === 0) return { status: 'open', tone: 'done' };
    return { status: `${this.left} to go`, tone: 'busy' };
  }

  whyStuck(): string {
    return `${this.label} needs ${counted(this.left, 'more call')} of .countDown, and no thread is left to make one`;
  }

  protected override lower(): void {
    super.lower();
    const words = `{thread} counts {it} down to {0}${this.left === 0 ? ', which opens it' : ''}.`;
    tell(this, { op: 'count-down', use: 'write', words, values: [this.left] });
  }

  override toText(): string {
    return described(this, `Count = ${this.left}`);
  }
}
