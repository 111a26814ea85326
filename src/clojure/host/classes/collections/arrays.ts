/** `java.util.Arrays`, and `System/arraycopy`. */
import { arrayIndexError, blankArray, checkLength, JavaArray } from '../../../data/array';
import { orderOf } from '../../../data/comparator';
import { javaEquals, javaHashCode } from '../../../data/equality';
import { textOf } from '../../../data/java/collection';
import { FIXED_SIZE_LIST, JavaList } from '../../../data/java/list';
import { sortItems } from '../../../data/sort';
import { cast, castError, illegalArgument, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { once } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { classOf } from '../../class-of';
import type { ClassSpec } from '../../class-table';
import { overloads } from './arguments';

const OBJECTS = '[Ljava.lang.Object;';
const asArray = (value: Value): JavaArray => cast(value, JavaArray, OBJECTS);

/** The index of `key` in sorted `items`, or else -1 less the index where it would go. */
export function binarySearch(items: readonly Value[], key: Value, comparator: Value): number {
  const order = orderOf(comparator);
  let low = 0;
  for (let high = items.length - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const way = order(items[middle], key);
    if (way === 0) return middle;
    if (way < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

/** Gives the items from `from` up to `to`, or all of them, new values. */
function rewrite(target: Value, from: Value, to: Value, change: (items: Value[]) => Value[]): null {
  const { items } = asArray(target);
  const [start, end] = [toIndex(from ?? 0), toIndex(to ?? items.length)];
  if (start > end) throw illegalArgument(`fromIndex(${start}) > toIndex(${end})`);
  if (start < 0 || end > items.length)
    throw arrayIndexError(`Array index out of range: ${start < 0 ? start : end}`);
  change(once(() => items.slice(start, end)).slice()).forEach(
    (item, i) => (items[start + i] = item),
  );
  return null;
}

const sort = (array: Value, from: Value, to: Value, comparator: Value): null =>
  rewrite(array, from, to, (items) => sortItems(items, orderOf(comparator)));
const fill = (array: Value, from: Value, to: Value, item: Value): null =>
  rewrite(array, from, to, (items) => items.fill(asArray(array).storable(item)));

function copyOfRange(source: Value, from: Value, to: Value): JavaArray {
  const { component, items } = asArray(source);
  const [start, end] = [toIndex(from), toIndex(to)];
  if (start > end) throw illegalArgument(`${start} > ${end}`);
  if (start < 0 || start > items.length) throw arrayIndexError(null);
  const copy = blankArray(component, end - start);
  items.slice(start, end).forEach((item, i) => (copy.items[i] = item));
  return copy;
}

// With `deep`, these three go into the arrays that an array holds.

function text(array: Value, deep: boolean): string {
  if (array === null) return 'null';
  const part = (item: Value): string =>
    deep && item instanceof JavaArray ? text(item, deep) : textOf(item);
  return `[${asArray(array).items.map(part).join(', ')}]`;
}

function equal(a: Value, b: Value, deep: boolean): boolean {
  if (a === null || b === null) return a === b;
  const [mine, theirs] = [asArray(a).items, asArray(b).items];
  const same = (x: Value, y: Value): boolean =>
    deep && x instanceof JavaArray && y instanceof JavaArray ? equal(x, y, deep) : javaEquals(x, y);
  return mine.length === theirs.length && mine.every((item, i) => same(item, theirs[i]));
}

function hashCode(array: Value, deep: boolean): number {
  if (array === null) return 0;
  const part = (item: Value): number =>
    deep && item instanceof JavaArray ? hashCode(item, deep) : javaHashCode(item);
  return asArray(array).items.reduce<number>(
    (code, item) => (Math.imul(code, 31) + part(item)) | 0,
    1,
  );
}

const ARRAYS: ClassSpec = {
  statics: {
    asList(array) {
      if (asArray(array).primitive !== null) throw castError(array, OBJECTS);
      return new JavaList(FIXED_SIZE_LIST, asArray(array).items);
    },
    sort: overloads(
      (array) => sort(array, null, null, null),
      (array, comparator) => sort(array, null, null, comparator),
      (array, from, to) => sort(array, from, to, null),
      sort,
    ),
    fill: overloads((array, item) => fill(array, null, null, item), fill),
    binarySearch: overloads(
      (array, key) => binarySearch(asArray(array).items, key, null),
      (array, key, comparator) => binarySearch(asArray(array).items, key, comparator),
    ),
    copyOf(array, length) {
      checkLength(toIndex(length));
      return copyOfRange(array, 0, length);
    },
    copyOfRange,
    toString: (array: Value) => text(array, false),
    deepToString: (array) => text(array, true),
    equals: (a, b) => equal(a, b, false),
    deepEquals: (a, b) => equal(a, b, true),
    hashCode: (array) => hashCode(array, false),
    deepHashCode: (array) => hashCode(array, true),
  },
};

const ROLES = ['source', 'destination'];
const storeError = (problem: string): Value =>
  javaError('java.lang.ArrayStoreException', `arraycopy: ${problem}`);

export function arraycopy(
  source: Value,
  from: Value,
  target: Value,
  to: Value,
  count: Value,
): null {
  const arrays = [source, target].map((array, i) => {
    if (array === null || array instanceof JavaArray) return asArray(array);
    throw storeError(`${ROLES[i]} type ${classOf(array).name} is not an array`);
  });
  const names = arrays.map(({ primitive }) => primitive ?? 'object array');
  if (names[0] !== names[1])
    throw storeError(`type mismatch: can not copy ${names[0]}[] into ${names[1]}[]`);
  const [length, ...starts] = [count, from, to].map(toIndex);
  if (length < 0) throw arrayIndexError(`arraycopy: length ${length} is negative`);
  ROLES.forEach((role, i) => {
    const [start, size] = [starts[i], arrays[i].count()];
    if (start >= 0 && start + length <= size) return;
    const index = start < 0 ? `${role} index ${start}` : `last ${role} index ${start + length}`;
    throw arrayIndexError(`arraycopy: ${index} out of bounds for ${names[i]}[${size}]`);
  });
  arrays[0].items
    .slice(starts[0], starts[0] + length)
    .forEach((item, i) => (arrays[1].items[starts[1] + i] = arrays[1].storable(item)));
  return null;
}

export const ARRAY_CLASSES: Record<string, ClassSpec> = { 'java.util.Arrays': ARRAYS };
