import type { Value } from '../data/value';
import { callBack, restartable } from './restart';

const run = restartable((step: () => Value) => step());

/**
 * Like `once`, for a step that may suspend before it makes its change. A native that makes several
 * such changes takes each as a step, so that a restart repeats none.
 */
export function stepwise<T extends Value>(step: () => T): T {
  return callBack(run as (step: Value) => Value, step) as T;
}
