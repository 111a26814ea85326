import type { SourceRange } from '../../trace/source-range';
import { AbstractMap } from '../data/abstract-map';
import { ChunkedSeq } from '../data/chunk';
import { Cycle, Iterate, Repeat } from '../data/endless';
import { LazySeq } from '../data/lazy-seq';
import { List } from '../data/list';
import { LongRange, NumberRange } from '../data/range';
import { AbstractSet } from '../data/set';
import { isObj, type Obj, type Value } from '../data/value';
import { AbstractVector, Vector } from '../data/vector';
import { isCollection } from '../print/printer';
import { knownItems } from './known-items';
import { preview } from './preview';

/** One lazy sequence as the user thinks of it: all the cells that follow from one call. */
export interface Row {
  readonly id: number;
  readonly range: SourceRange;
  /** The form that computes each element, where the call has one. */
  readonly work: SourceRange;
  /** How many elements it has so far. */
  length: number;
}

/** An argument that a lazy sequence may come to read: a row, or a collection that has none yet. */
export type Source = { readonly operand: number } & (
  | { readonly row: Row }
  | { readonly collection: Obj | string }
  /** `(range)`, which is not held because its cells pile up. */
  | { readonly countingFrom: number }
);

const SOURCE_ITEMS = 100;

/** Where `value` starts, if it is the endless `(range)`. */
export function countingFrom(value: Value): number | null {
  const counts =
    value instanceof Iterate &&
    typeof value.fn === 'function' &&
    value.fn.info?.name === "clojure.core/inc'";
  return counts && typeof value.item === 'number'
    ? value.item + (value.isRealized() ? 0 : 1)
    : null;
}

export function isLazyCell(value: Value): value is LazySeq | Iterate {
  return value instanceof LazySeq || (value instanceof Iterate && countingFrom(value) === null);
}

function labelOf(collection: Obj | string): string {
  if (typeof collection === 'string') return 'string';
  if (collection instanceof LongRange || collection instanceof NumberRange) return 'range';
  if (collection instanceof AbstractVector) return 'vector';
  if (collection instanceof AbstractMap) return 'map';
  if (collection instanceof AbstractSet) return 'set';
  if (collection instanceof Repeat) return 'repeat';
  if (collection instanceof Cycle) return 'cycle';
  return collection instanceof List ? 'list' : 'seq';
}

export function isPlainSource(value: Value): value is Obj | string {
  return typeof value === 'string' || (isCollection(value) && !isLazyCell(value));
}

/** The fields of a `seq-source` event. */
export function describeSource(source: Obj | string | number): {
  label: string;
  items: string[];
  count: number | null;
  chunked: boolean;
} {
  if (typeof source === 'number') {
    return {
      label: 'range',
      items: Array.from({ length: SOURCE_ITEMS }, (_, i) => String(source + i)),
      count: null,
      chunked: false,
    };
  }
  const { items, rest } = knownItems(source instanceof Cycle ? source.all : source, SOURCE_ITEMS);
  let count: number | null = rest === null && !(source instanceof Cycle) ? items.length : null;
  if (typeof source === 'string') count = source.length;
  else if (source instanceof Repeat) count = Number.isFinite(source.times) ? source.times : null;
  else if (
    isObj(source) &&
    (source instanceof LongRange || source instanceof AbstractVector || source instanceof List)
  )
    count = source.count();
  const chunked = source instanceof Vector || source instanceof ChunkedSeq;
  return { label: labelOf(source), items: items.map((item) => preview(item)), count, chunked };
}
