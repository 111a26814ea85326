import { textOf } from '../../data/java/collection';
import type { Value } from '../../data/value';
import { BoxedNumber } from '../../numbers/boxed';
import { tell, type Face } from '../stateful';
import { changing, reading } from '../waiting';
import { nextLabel, Synchronizer } from './synchronizer';

/** One of `java.util.concurrent.atomic`. */
export class Atomic extends Synchronizer {
  constructor(
    className: string,
    private value: Value,
    /** Makes a value one that it can hold, or throws. */
    readonly narrow: (value: Value) => Value,
  ) {
    super(className, nextLabel('atomic'));
  }

  face(): Face {
    return { status: this.javaClass.simpleName, value: this.value };
  }

  get(): Value {
    return reading(this, () => {
      const words = '{thread} reads {0} from {it}.';
      tell(this, { op: 'read', use: 'read', words, values: [this.value] });
      return this.value;
    });
  }

  private store(value: Value): [old: Value, value: Value] {
    const values: [Value, Value] = [this.value, value];
    this.value = value;
    const words = '{thread} changes {it} from {0} to {1} in one step.';
    tell(this, { op: 'set', use: 'write', words, values });
    return values;
  }

  /** `change` runs none of the program's code. */
  change(change: (old: Value) => Value): [old: Value, value: Value] {
    return changing(this, () => this.store(this.narrow(change(this.value))));
  }

  private holds(expected: Value): boolean {
    const { value } = this;
    const primitive = value instanceof BoxedNumber && !this.className.endsWith('Reference');
    return primitive ? value.equals(expected) : value === expected;
  }

  compareAndExchange(expected: Value, value: Value): { found: Value; swapped: boolean } {
    const [wanted, next] = [this.narrow(expected), this.narrow(value)];
    return changing(this, () => {
      const [found, swapped] = [this.value, this.holds(wanted)];
      const words = '{thread} expected {0} in {it} but finds {1}, so it changes nothing.';
      if (swapped) this.store(next);
      else tell(this, { op: 'miss', use: 'read', words, values: [wanted, found] });
      return { found, swapped };
    });
  }

  /** As `swap!`, it calls `fn` again if another thread came between. */
  update(fn: (old: Value) => Value): [old: Value, value: Value] {
    for (;;) {
      const old = this.get();
      const value = this.narrow(fn(old));
      if (this.compareAndExchange(old, value).swapped) return [old, value];
    }
  }

  override toText(): string {
    return textOf(reading(this, () => this.value));
  }
}
