/** NullPointerExceptions in the JVM's words, which name the Java method and the local that was nil. */
import { nullPointer, type Throwable, wrongType } from './throwable';
import type { Value } from './value';

/** `method` is spelled as the JVM does: `clojure.lang.IAtom.reset(Object)`. */
export function nilError(method: string, local: string): Throwable {
  const owner = method.replace(/\.\w+\(.*/, '');
  return nullPointer(`Cannot invoke "${method}" because "${local}" is null`).because(
    wrongType(null, owner),
  );
}

/** `value`, on which the JVM is about to call `method`. */
export function notNil(value: Value, method: string, local: string): NonNullable<Value> {
  if (value === null) throw nilError(method, local);
  return value;
}

/** `value`, of which the JVM is about to read `field`. */
export function withField(value: Value, field: string, local: string): NonNullable<Value> {
  if (value === null) throw nullPointer(`Cannot read field "${field}" because "${local}" is null`);
  return value;
}

/** The parameters of a method that takes `count` objects. */
export const objects = (count: number): string => Array(count).fill('Object').join(', ');
