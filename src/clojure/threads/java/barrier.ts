import { javaError } from '../../data/throwable';
import type { Value } from '../../data/value';
import { send } from '../../host/classes/collections/arguments';
import { cpu } from '../../machine/cpu';
import { Monitor } from '../monitor';
import { tell, type Face } from '../stateful';
import type { Awaitable } from '../thread';
import { changing } from '../waiting';
import { outcomeOf, unwrap } from './outcome';
import { checkInterrupt, currentThread, park } from './parking';
import { nextLabel, Synchronizer } from './synchronizer';

/** One use of a barrier. */
interface Round {
  arrived: number;
  state: 'open' | 'passed' | 'broken';
}

const brokenBarrier = () => javaError('java.util.concurrent.BrokenBarrierException', null);

export class CyclicBarrier extends Synchronizer implements Awaitable {
  round: Round = { arrived: 0, state: 'open' };
  /** Held while the action runs. */
  private readonly monitor = new Monitor(this, this.label);

  constructor(
    readonly parties: number,
    private readonly action: Value,
  ) {
    super('java.util.concurrent.CyclicBarrier', nextLabel('barrier'));
  }

  face(): Face {
    const { arrived, state } = this.round;
    if (state === 'broken') return { status: 'broken', tone: 'failed' };
    return { status: `${arrived} of ${this.parties} here`, tone: arrived > 0 ? 'busy' : 'empty' };
  }

  whyStuck(): string {
    return `${this.label} opens for ${this.parties} threads, and only ${this.round.arrived} came`;
  }

  private end(round: Round, state: 'passed' | 'broken'): void {
    round.state = state;
    round.arrived = 0;
    if (state === 'passed') this.round = { arrived: 0, state: 'open' };
    cpu.scheduler.notify(this);
    const words = state === 'passed' ? 'All are here, so {it} opens.' : '{thread} breaks {it}.';
    tell(this, { op: state, use: 'write', words, trouble: state === 'broken' });
  }

  private arrive(): { round: Round; missing: number } {
    this.monitor.awaitFree();
    const { round } = this;
    if (round.state === 'broken') throw brokenBarrier();
    if (currentThread().interrupted) this.end(round, 'broken');
    checkInterrupt();
    const missing = this.parties - ++round.arrived;
    if (missing === 0) this.monitor.take();
    tell(this, { op: 'arrive', use: 'write', words: '{thread} arrives at {it}.' });
    return { round, missing };
  }

  /** Returns how many threads were yet to come. */
  await(ms: number): number {
    const { round, missing } = changing(this, () => this.arrive());
    if (missing === 0) {
      const outcome = outcomeOf(() => (this.action === null ? null : send(this.action, 'run')));
      changing(this, () => {
        this.monitor.release();
        this.end(round, outcome.error === null ? 'passed' : 'broken');
      });
      unwrap(outcome);
      return 0;
    }
    const giveUp = (): void => this.end(round, 'broken');
    const spot = { subject: this, card: this, on: this, label: this.label, giveUp };
    const state = park(spot, { ms, interrupts: 'last' }, () => {
      this.monitor.awaitFree();
      return round.state !== 'open' && round.state;
    });
    if (state === false) throw javaError('java.util.concurrent.TimeoutException', null);
    if (state === 'broken') throw brokenBarrier();
    return missing;
  }

  reset(): null {
    return changing(this, () => {
      this.monitor.awaitFree();
      const { round } = this;
      this.round = { arrived: 0, state: 'open' };
      this.end(round, 'broken');
      return null;
    });
  }
}
