/** Calls, from a restartable native, whose failure is kept for later. */
import { castError, javaError, toThrowable, type Throwable } from '../../data/throwable';
import type { Value } from '../../data/value';
import { isInstance } from '../../host/class-of';
import { javaClass } from '../../host/java-class';
import { SUSPEND } from '../../machine/cpu';
import { once } from '../../machine/restart';
import { stepwise } from '../../machine/stepwise';
import { str } from '../../runtime/print-settings';

export interface Outcome {
  readonly value: Value;
  readonly error: Throwable | null;
}

export const success = (value: Value): Outcome => ({ value, error: null });
export const failure = (error: Throwable): Outcome => ({ value: null, error });

export function outcomeOf(work: () => Value): Outcome {
  try {
    return success(stepwise(work));
  } catch (thrown) {
    if (thrown === SUSPEND) throw thrown;
    return failure(toThrowable(thrown));
  }
}

export function unwrap({ value, error }: Outcome): Value {
  if (error !== null) throw error;
  return value;
}

/** `try` and `finally`, where a suspension is no way out. */
export function ensuring(work: () => Value, cleanUp: () => unknown): Value {
  const outcome = outcomeOf(work);
  cleanUp();
  return unwrap(outcome);
}

/** An exception that has `cause`, and that one's text for its message. */
export function wrapped(className: string, cause: Throwable): Throwable {
  const message = stepwise(() => str(cause));
  return once(() => javaError(className, message, cause));
}

/** As `instanceOf`, for the interfaces that functions implement too. */
export function implementer(value: Value, name: string): NonNullable<Value> {
  if (value === null || !isInstance(javaClass(name), value)) throw castError(value, name);
  return value;
}

/** The result of a Java method that has none. */
export const nothing = (_done?: unknown): null => null;
