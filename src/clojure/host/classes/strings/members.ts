/** What the tables of the text classes share. */
import { Char } from '../../../data/char';
import { illegalArgument, type Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import { isFixedInteger } from '../../../numbers/boxed';
import { str } from '../../../runtime/print-settings';
import { charsIn } from '../../../text/arrays';

/** What the JVM throws when a method has several overloads, and the arguments fit none. */
export const noOverload = (method: string, owner: string, count = 1): Throwable =>
  illegalArgument(`No matching method ${method} found taking ${count} args for class ${owner}`);

/** For the static methods that take either a character or a code point. */
export function codeOf(value: Value, method: string, count = 1): number {
  if (value instanceof Char) return value.code;
  if (isFixedInteger(value)) return toIndex(value);
  throw illegalArgument(`No matching method ${method} found taking ${count} args`);
}

/** Java's `String.valueOf`. */
export const valueOf = (value: Value): string =>
  value === null ? 'null' : (charsIn(value) ?? str(value));
