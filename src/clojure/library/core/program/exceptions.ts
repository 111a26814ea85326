import { asThrowable, Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { isInstance } from '../../../host/class-of';
import { callMethod } from '../../../host/class-table';
import { exceptionInfo } from '../../../host/classes/exceptions';
import { javaClass } from '../../../host/java-class';
import { native, PURE } from '../../../runtime/native';

const part = (getter: string) => (error: Value) =>
  error instanceof Throwable ? callMethod(getter, error, []) : null;

function dataOf(error: Value): Value {
  const hasData = isInstance(javaClass('clojure.lang.IExceptionInfo'), error);
  return hasData ? callMethod('getData', error, []) : null;
}

export const EXCEPTIONS = [
  native(
    'ex-info',
    '[msg map] [msg map cause]',
    'An exception that carries a map of data.',
    (message, data, cause = null) => exceptionInfo(message, data, cause),
    PURE,
  ),
  native('ex-message', '[ex]', 'The message of an exception, or nil.', part('getMessage')),
  native('ex-data', '[ex]', 'The map that ex-info gave an exception, or nil.', dataOf),
  native('ex-cause', '[ex]', 'The exception that led to this one, or nil.', part('getCause')),
];

export const EXCEPTION_INTERNALS = [
  native('cause-chain', '[ex]', 'A vector of an exception and its causes.', (error) =>
    vectorOf(asThrowable(error).chain),
  ),
];
