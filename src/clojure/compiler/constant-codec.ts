/**
 * The library's constants as text: `#'ns/name` for a var, `#class name` for a class, and otherwise
 * what `pr` writes.
 */
import { symbol } from '../data/names';
import { toArray } from '../data/seq';
import { illegalArgument } from '../data/throwable';
import type { Value } from '../data/value';
import { javaClass, JavaClass } from '../host/java-class';
import { isCollection, printed, READABLY } from '../print/printer';
import { detachedContext } from '../reader/context';
import { readString } from '../reader/reader';
import { runtime } from '../runtime/runtime';
import { Var } from '../runtime/var';

const CLASS = '#class ';
const VAR = "#'";

/** Inside a collection, a var or a class would be read back as a list or a symbol. */
function checkItems(value: Value): void {
  for (const item of isCollection(value) ? toArray(value) : []) {
    if (item instanceof Var || item instanceof JavaClass) {
      throw illegalArgument(
        `${printed(item)} cannot be in a library's constant: use vector or hash-map`,
      );
    }
    checkItems(item);
  }
}

export function encodeConstant(value: Value): string {
  checkItems(value);
  return value instanceof JavaClass ? CLASS + value.name : printed(value, READABLY);
}

export function decodeConstant(text: string): Value {
  if (text.startsWith(CLASS)) {
    const name = text.slice(CLASS.length);
    return runtime().classes.get(name) ?? javaClass(name);
  }
  if (!text.startsWith(VAR)) return readString(text, detachedContext());
  const { ns, name } = symbol(text.slice(VAR.length));
  return runtime().namespace(ns!).intern(name);
}
