import { asString, cast, illegalArgument, Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { javaClass } from '../../../host/java-class';
import { native, PURE } from '../../../runtime/native';
import { asMeta } from '../collections/collections';

function exInfo(message: Value, data: Value, cause: Value = null): Value {
  if (data === null) throw illegalArgument('Additional data must be non-nil.');
  return new Throwable(
    javaClass('clojure.lang.ExceptionInfo'),
    message === null ? null : asString(message),
    cause === null ? null : cast(cause, Throwable, 'java.lang.Throwable'),
    asMeta(data),
  );
}

const part = (name: 'message' | 'data' | 'cause') => (error: Value) =>
  error instanceof Throwable ? error[name] : null;

export const EXCEPTIONS = [
  native(
    'ex-info',
    '[msg map] [msg map cause]',
    'An exception that carries a map of data.',
    exInfo,
    PURE,
  ),
  native('ex-message', '[ex]', 'The message of an exception, or nil.', part('message'), PURE),
  native('ex-data', '[ex]', 'The map that ex-info gave an exception, or nil.', part('data'), PURE),
  native('ex-cause', '[ex]', 'The exception that led to this one, or nil.', part('cause'), PURE),
];
