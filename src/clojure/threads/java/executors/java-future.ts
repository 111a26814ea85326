import { javaError, type Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { tell, type Face } from '../../stateful';
import { reading, waitForGood } from '../../waiting';
import type { Outcome } from '../outcome';
import { Synchronizer } from '../synchronizer';

export const CANCELLATION = 'java.util.concurrent.CancellationException';
export const EXECUTION = 'java.util.concurrent.ExecutionException';

export const cancellation = (): Throwable => javaError(CANCELLATION, null);

/** A `java.util.concurrent.Future` other than Clojure's own. It is no `IPending`. */
export abstract class JavaFuture extends Synchronizer {
  protected outcome: Outcome | null = null;
  protected cancelled = false;

  /** The card's status until it has an outcome. */
  protected abstract get progress(): Face;
  /** What `get` throws for `error`. */
  protected abstract reported(error: Throwable): Throwable;
  abstract cancel(interrupt: boolean): boolean;

  face(): Face {
    const { outcome } = this;
    if (outcome === null) return this.progress;
    if (this.cancelled) return { status: 'cancelled', tone: 'failed' };
    if (outcome.error !== null) return { status: 'failed', tone: 'failed', value: outcome.error };
    return { status: 'done', tone: 'done', value: outcome.value };
  }

  /** Part of an operation that changes it. Returns false if it had an outcome already. */
  protected settle(outcome: Outcome, cancelled = false): boolean {
    if (this.outcome !== null) return false;
    this.outcome = outcome;
    this.cancelled = cancelled;
    cpu.scheduler.notify(this);
    const values = [outcome.error ?? outcome.value];
    if (cancelled) tell(this, { op: 'cancel', use: 'write', words: '{thread} cancels {it}.' });
    else if (outcome.error === null)
      tell(this, {
        op: 'result',
        use: 'write',
        words: '{thread} completes {it} with {0}.',
        values,
      });
    else {
      const words = '{it} fails with {0}, which it keeps for whoever asks for its result.';
      tell(this, { op: 'fail', use: 'write', words, values, trouble: true });
    }
    return true;
  }

  /** Its outcome, or null so far. */
  poll(): Outcome | null {
    return reading(this, () => this.outcome);
  }

  isCancelled(): boolean {
    return reading(this, () => this.cancelled);
  }

  /** Returns whether it has an outcome within `ms`. */
  await(ms: number): boolean {
    return waitForGood(this, this.label, () => this.outcome !== null, ms);
  }

  /** Its value, or else it throws what `report` makes of its exception. It must have an outcome. */
  protected read(report: (error: Throwable) => Throwable): Value {
    const { value, error } = this.outcome!;
    once(() =>
      tell(this, {
        op: error === null ? 'read' : 'see-failure',
        use: 'read',
        words:
          error === null
            ? '{thread} gets {0} from {it}.'
            : '{thread} finds that {it} has no result: {0}.',
        values: [error ?? value],
      }),
    );
    if (error !== null) throw report(error);
    return value;
  }

  override deref(): Value {
    return this.derefWithin(Infinity, null);
  }

  override derefWithin(ms: number, otherwise: Value): Value {
    return this.await(ms) ? this.read((error) => this.reported(error)) : otherwise;
  }
}
