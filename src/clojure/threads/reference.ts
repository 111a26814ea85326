import { EMPTY_MAP, pairsOf } from '../data/array-map';
import type { AbstractMap } from '../data/abstract-map';
import { illegalState, javaError, Throwable } from '../data/throwable';
import { isTruthy, Obj, type MapLike, type Value } from '../data/value';
import { javaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { callBack, once } from '../machine/restart';
import type { Step } from './stateful';
import { changing } from './waiting';

/** Something that changes in place and has metadata, a validator and watches: atoms and vars. */
export abstract class Reference extends Obj {
  protected meta: MapLike | null = null;
  validator: Value = null;
  watches: AbstractMap = EMPTY_MAP;

  private lastRead: unknown[] = [];

  abstract override deref(): Value;

  override getMeta(): MapLike | null {
    return this.meta;
  }

  resetMeta(meta: MapLike | null): void {
    this.meta = meta;
  }

  validate(value: Value, validator: Value = once(() => this.validator)): void {
    if (validator === null) return;
    let valid: boolean;
    try {
      valid = isTruthy(callBack(asFn(validator), value));
    } catch (thrown) {
      const checked =
        thrown instanceof Throwable &&
        thrown.javaClass.isSubclassOf(javaClass('java.lang.Exception')) &&
        !thrown.javaClass.isSubclassOf(javaClass('java.lang.RuntimeException'));
      if (thrown instanceof Throwable) this.refuse(value);
      throw checked
        ? javaError('java.lang.IllegalStateException', 'Invalid reference state', thrown)
        : thrown;
    }
    if (valid) return;
    this.refuse(value);
    throw illegalState('Invalid reference state');
  }

  private refuse(value: Value): void {
    const words =
      'The validator of {it} refuses {0}. Nothing is stored, and an exception is thrown.';
    this.aside({ op: 'refuse', words, values: [value], trouble: true });
  }

  /** Whether a read only repeats the last one, as those of a polling loop do, and so is no step. */
  protected isSeenAgain(context: unknown, value: Value): boolean {
    if (cpu.observer === null) return true;
    const [last, now] = [
      this.lastRead,
      [cpu.scheduler.current, cpu.observer.threads.position, context, value],
    ];
    this.lastRead = now;
    return now.every((part, i) => part === last[i]);
  }

  private aside(step: Step): void {
    once(() => cpu.observer?.state.aside(this, step));
  }

  rewatch(change: (watches: AbstractMap) => AbstractMap): void {
    // Hashing a key may call the program's code, which a shared operation cannot.
    changing(this, () => null);
    this.watches = change(this.watches);
  }

  notifyWatches(old: Value, value: Value): void {
    const watches = once(() => this.watches);
    if (watches.count() === 0) return;
    const pairs = pairsOf(watches);
    for (let i = 0; i < pairs.length; i += 2) {
      const words =
        '{thread} calls the watch {0} of {it}, with the old value {1} and the new value {2}.';
      this.aside({ op: 'watch', words, values: [pairs[i], old, value] });
      callBack(asFn(pairs[i + 1]), pairs[i], this, old, value);
    }
  }
}
