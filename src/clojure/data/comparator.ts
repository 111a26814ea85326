import { callMethod } from '../host/class-table';
import { callBack } from '../machine/restart';
import { intValue } from '../numbers/casts';
import { compare, instanceOf } from './equality';
import { nilError } from './nil';
import { isTruthy, type Value } from './value';

/** Negative, zero or positive. It may call Clojure code, so only a restartable native may use it. */
export type Order = (a: Value, b: Value) => number;

/** Where the JVM does not take a nil comparator for `compare`, it fails on the first comparison. */
export const nilOrder: Order = () => {
  throw nilError('java.util.Comparator.compare(Object, Object)', 'this.comp');
};

/**
 * The order that a `java.util.Comparator` gives; nil stands for `compare`. Every function is a
 * comparator, and may answer with a number or with "comes before".
 */
export function orderOf(comparator: Value): Order {
  if (comparator === null) return compare;
  if (typeof comparator !== 'function') {
    instanceOf(comparator, 'java.util.Comparator');
    return (a, b) => intValue(callMethod('compare', comparator, [a, b]));
  }
  if (comparator.info?.name === 'clojure.core/compare') return compare;
  return (a, b) => {
    const answer = callBack(comparator, a, b);
    if (typeof answer === 'boolean') {
      return answer ? -1 : isTruthy(callBack(comparator, b, a)) ? 1 : 0;
    }
    // A fraction is cut off, so 0.5 means a tie.
    return intValue(answer);
  };
}
