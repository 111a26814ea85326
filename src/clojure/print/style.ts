import { AbstractMap } from '../data/abstract-map';
import { Char } from '../data/char';
import { Named } from '../data/names';
import { Pattern } from '../data/pattern';
import { AbstractSet } from '../data/set';
import { Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import { AbstractVector } from '../data/vector';
import { JavaClass } from '../host/java-class';
import { BoxedNumber } from '../numbers/boxed';

/**
 * The ways of printing that come built in. Each is a method of `print-method` or `print-dup`.
 * `literal` is for whatever has a syntax of its own, and `untyped` ignores a `:type` in the metadata.
 */
export type Style =
  | 'literal'
  | 'map'
  | 'record'
  | 'vector'
  | 'set'
  | 'seq'
  | 'java-collection'
  | 'reference'
  | 'error'
  | 'object'
  | 'untyped'
  | 'dup';

/** The style that an untouched `print-method` would choose, found without dispatching. */
export function styleOf(value: Value): Style {
  if (typeof value === 'function') return 'object';
  if (typeof value !== 'object' || value === null) return 'literal';
  if (value instanceof Named || value instanceof BoxedNumber || value.printTo !== undefined)
    return 'literal';
  if (value instanceof AbstractVector) return 'vector';
  if (value instanceof AbstractMap) return value.isRecord ? 'record' : 'map';
  if (value instanceof AbstractSet) return 'set';
  if (value.isSeq) return 'seq';
  if (value instanceof Char || value instanceof Pattern || value instanceof JavaClass)
    return 'literal';
  if (value instanceof Throwable) return 'error';
  return value.inspect === undefined ? 'object' : 'reference';
}

const COLLECTION_STYLES: ReadonlySet<Style> = new Set(['map', 'record', 'vector', 'set', 'seq']);

export function isCollection(value: Value): boolean {
  return COLLECTION_STYLES.has(styleOf(value));
}
