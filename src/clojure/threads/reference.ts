import { EMPTY_MAP, pairsOf } from '../data/array-map';
import type { AbstractMap } from '../data/abstract-map';
import { illegalState, javaError, Throwable } from '../data/throwable';
import { isTruthy, Obj, type MapLike, type Value } from '../data/value';
import { javaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { callBack, once } from '../machine/restart';

/** Something that changes in place and has metadata, a validator and watches: atoms and vars. */
export abstract class Reference extends Obj {
  protected meta: MapLike | null = null;
  validator: Value = null;
  watches: AbstractMap = EMPTY_MAP;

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
      throw checked
        ? javaError('java.lang.IllegalStateException', 'Invalid reference state', thrown)
        : thrown;
    }
    if (!valid) throw illegalState('Invalid reference state');
  }

  notifyWatches(old: Value, value: Value): void {
    const watches = once(() => this.watches);
    if (watches.count() === 0) return;
    const pairs = pairsOf(watches);
    for (let i = 0; i < pairs.length; i += 2)
      callBack(asFn(pairs[i + 1]), pairs[i], this, old, value);
  }
}
