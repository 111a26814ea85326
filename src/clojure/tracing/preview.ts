import { AbstractMap } from '../data/abstract-map';
import { Char } from '../data/char';
import { LazySeq } from '../data/lazy-seq';
import { Named } from '../data/names';
import { Pattern } from '../data/pattern';
import { AbstractSet } from '../data/set';
import { Throwable } from '../data/throwable';
import type { Fn, Obj, Value } from '../data/value';
import { AbstractVector, type MapEntry } from '../data/vector';
import { JavaClass } from '../host/java-class';
import { BoxedNumber } from '../numbers/boxed';
import { isCollection, printed } from '../print/printer';
import { Var } from '../runtime/var';
import { Pending } from '../threads/pending';
import { isStateful } from '../threads/stateful';
import { knownItems } from './known-items';

export const MAX_LENGTH = 80;
export const MAX_ITEMS = 10;
const MAX_DEPTH = 3;
/** No character of any text: it stands for a lazy tail until that is known. */
export const OPEN_END = '\uffff';

export function clip(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}

/** `fn` for one that has none. */
export function functionName({ info }: Fn): string {
  return info?.name.replace(/^.*\/(?=.)|--\d+$/g, '') ?? '';
}

function brackets(value: Value): [string, string] {
  if (value instanceof AbstractMap)
    return [value.isRecord ? `#${value.javaClass.name}{` : '{', '}'];
  if (value instanceof AbstractSet) return ['#{', '}'];
  return value instanceof AbstractVector ? ['[', ']'] : ['(', ')'];
}

/**
 * Short text for a value. It realizes nothing and asks for no address: `…` stands for the unknown.
 * Given `open`, it adds the unrealized lazy cells to that, and writes `OPEN_END` for each.
 */
export function preview(value: Value, depth = 0, open?: Obj[]): string {
  if (typeof value === 'function') return `#fn ${functionName(value)}`;
  if (typeof value === 'string') return clip(printed(value.slice(0, MAX_LENGTH)));
  if (value === null || typeof value !== 'object') return printed(value);
  if (value instanceof Pending || isStateful(value)) return value.label;
  if (value instanceof Throwable) return clip(value.rootCause.summary.replace(/^[\w.]*\./, ''));
  if (isCollection(value)) {
    const { items, rest } = knownItems(value, depth < MAX_DEPTH ? MAX_ITEMS : 0);
    const inner = (item: Value): string => preview(item, depth + 1, open);
    const isMap = value instanceof AbstractMap;
    const parts = items.map((item) =>
      isMap ? `${inner((item as MapEntry).key)} ${inner((item as MapEntry).value)}` : inner(item),
    );
    if (rest instanceof LazySeq && open?.push(rest)) parts.push(OPEN_END);
    else if (rest !== null) parts.push('…');
    return clip(brackets(value).join(parts.join(isMap ? ', ' : ' ')));
  }
  const plain = [Named, BoxedNumber, Char, Pattern, JavaClass, Var].some(
    (type) => value instanceof type,
  );
  return plain ? clip(printed(value)) : `#${value.javaClass.simpleName}`;
}
