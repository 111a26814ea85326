/**
 * The library's constants as text: `#'ns/name` for a var, `#class name` for a class, and otherwise
 * what `pr` writes.
 */
import { symbol } from '../data/names';
import type { Value } from '../data/value';
import { javaClass, JavaClass } from '../host/java-class';
import { printed, READABLY } from '../print/printer';
import { detachedContext } from '../reader/context';
import { readString } from '../reader/reader';
import { runtime } from '../runtime/runtime';

const CLASS = '#class ';
const VAR = "#'";

export function encodeConstant(value: Value): string {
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
