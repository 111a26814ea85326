/** `java.util.Collections`. */
import { blankArray } from '../../../data/array';
import { orderOf } from '../../../data/comparator';
import { EMPTY_MAP } from '../../../data/array-map';
import { implementing, instanceOf, javaEquals } from '../../../data/equality';
import { JavaCollection } from '../../../data/java/collection';
import { noSuchElement } from '../../../data/java/iterator';
import { JavaList } from '../../../data/java/list';
import { toArray } from '../../../data/seq';
import { cast, illegalArgument } from '../../../data/throwable';
import { isTruthy, type Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { once } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { JavaRandom, sharedRandom } from '../../../numbers/random';
import type { ClassSpec } from '../../class-table';
import { javaClass } from '../../java-class';
import { itemsIn, overloads, send } from './arguments';
import { binarySearch } from './arrays';
import { addAll, reversed } from './iterables';
import { ARRAY_LIST, enumeration, readOnlyList, rewrite, sortList } from './lists';
import { javaMapOf } from './maps';
import { readOnlySet, UNMODIFIABLE_SET } from './sets';

const asList = (list: Value): Value => instanceOf(list, 'java.util.List');

function shuffle(list: Value, random: JavaRandom): null {
  return rewrite(asList(list), (items) =>
    once(() => {
      for (let i = items.length - 1; i > 0; i--) {
        const j = random.nextInt(i + 1);
        [items[i], items[j]] = [items[j], items[i]];
      }
      return items;
    }),
  );
}

const extreme = (sign: number) => {
  const pick = (coll: Value, comparator: Value): Value => {
    const [items, order] = [itemsIn(coll), orderOf(comparator)];
    if (items.length === 0) throw noSuchElement();
    return items.reduce((best, item) => (sign * order(item, best) > 0 ? item : best));
  };
  return [(coll: Value) => pick(coll, null), pick];
};

function rotated(items: Value[], distance: number): Value[] {
  const cut = -distance % items.length;
  return [...items.slice(cut), ...items.slice(0, cut)];
}

function unmodifiableList(list: Value): Value {
  if (!(list instanceof JavaList)) return readOnlyList(itemsIn(asList(list)));
  return list.unmodifiable(
    implementing(list, 'java.util.RandomAccess')
      ? 'java.util.Collections$UnmodifiableRandomAccessList'
      : 'java.util.Collections$UnmodifiableList',
  );
}

const COLLECTIONS: ClassSpec = {
  fields: {
    EMPTY_LIST: () => readOnlyList([]),
    EMPTY_SET: () => readOnlySet([]),
    EMPTY_MAP: () => javaMapOf(EMPTY_MAP),
  },
  statics: {
    sort: overloads(
      (list) => sortList(asList(list), null),
      (list, comparator) => sortList(asList(list), comparator),
    ),
    reverse: (list) => rewrite(asList(list), (items) => items.reverse()),
    shuffle: overloads(
      (list) => shuffle(list, sharedRandom()),
      (list, random) => shuffle(list, cast(random, JavaRandom, 'java.util.Random')),
    ),
    rotate: (list, distance) => rewrite(asList(list), (items) => rotated(items, toIndex(distance))),
    fill: (list, item) => rewrite(asList(list), (items) => items.fill(item)),
    swap: (list, i, j) => {
      send(list, 'set', i, send(list, 'set', j, send(list, 'get', i)));
      return null;
    },
    addAll: (coll, items) => addAll(coll, toArray(items)),
    min: extreme(-1),
    max: extreme(1),
    frequency: (coll, item) => itemsIn(coll).filter((other) => javaEquals(item, other)).length,
    disjoint: (a, b) => !itemsIn(a).some((item) => isTruthy(send(b, 'contains', item))),
    binarySearch: overloads(
      (list, key) => binarySearch(itemsIn(asList(list)), key, null),
      (list, key, comparator) => binarySearch(itemsIn(asList(list)), key, comparator),
    ),
    indexOfSubList(list, part) {
      const [items, wanted] = [itemsIn(list), itemsIn(part)];
      for (let start = 0; start + wanted.length <= items.length; start++)
        if (wanted.every((item, i) => javaEquals(item, items[start + i]))) return start;
      return -1;
    },
    reverseOrder: overloads(() => reversed(null), reversed),
    emptyList: () => readOnlyList([]),
    emptySet: () => readOnlySet([]),
    emptyMap: () => javaMapOf(EMPTY_MAP),
    singletonList: (item) => readOnlyList([item]),
    singleton: (item) => readOnlySet([item]),
    singletonMap: (key, value) => javaMapOf(EMPTY_MAP.assoc(key, value)),
    nCopies(count, item) {
      if (toIndex(count) < 0) throw illegalArgument(`List length = ${toIndex(count)}`);
      return readOnlyList(blankArray(javaClass('java.lang.Object'), count).items.fill(item));
    },
    unmodifiableList,
    unmodifiableSet: (set) =>
      set instanceof JavaCollection
        ? set.unmodifiable(UNMODIFIABLE_SET)
        : readOnlySet(itemsIn(set)),
    unmodifiableMap: (map) =>
      javaMapOf(instanceOf(map, 'java.util.Map')).unmodifiable(
        'java.util.Collections$UnmodifiableMap',
      ),
    unmodifiableCollection: (coll) =>
      (coll instanceof JavaCollection ? coll : readOnlyList(itemsIn(coll))).unmodifiable(
        'java.util.Collections$UnmodifiableCollection',
      ),
    // No other thread runs in the middle of one of their methods, so they need no lock.
    synchronizedList: asList,
    synchronizedSet: (set) => instanceOf(set, 'java.util.Set'),
    synchronizedMap: (map) => instanceOf(map, 'java.util.Map'),
    enumeration: (coll) => enumeration(vectorOf(itemsIn(coll))),
    list(source) {
      const items: Value[] = [];
      while (isTruthy(send(source, 'hasMoreElements'))) items.push(send(source, 'nextElement'));
      return new JavaList(ARRAY_LIST, items);
    },
  },
};

export const STATIC_CLASSES: Record<string, ClassSpec> = { 'java.util.Collections': COLLECTIONS };
