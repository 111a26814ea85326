/** `java.util`'s sets. */
import { implementing } from '../../../data/equality';
import { HashTable } from '../../../data/java/hash-table';
import { JavaSet, type JavaMap, type MapView } from '../../../data/java/map';
import { TreeMap } from '../../../data/java/tree-map';
import type { Value } from '../../../data/value';
import { stepwise } from '../../../machine/stepwise';
import { isNumber } from '../../../numbers/boxed';
import type { ClassSpec } from '../../class-table';
import { capacity, itemsIn, overloads, send, upTo } from './arguments';
import { addAll } from './iterables';
import { between, descending, endKey, pollEntry, SEARCHES } from './tree-maps';

function filled(name: string, map: JavaMap, items: readonly Value[]): JavaSet {
  const set = stepwise(() => new JavaSet(name, map));
  addAll(set, items);
  return set;
}

function hashSetOf(items: readonly Value[], name = 'java.util.HashSet'): JavaSet {
  const room = Math.max(16, Math.floor(items.length / 0.75) + 1);
  return filled(name, new HashTable(name, room), items);
}

export const UNMODIFIABLE_SET = 'java.util.Collections$UnmodifiableSet';
export const readOnlySet = (items: Value[]): Value =>
  hashSetOf(items, 'java.util.LinkedHashSet').unmodifiable(UNMODIFIABLE_SET);

function hashSetClass(name: string): Record<string, ClassSpec> {
  const from = (source: Value): JavaSet =>
    isNumber(source)
      ? new JavaSet(name, new HashTable(name, capacity(source)))
      : hashSetOf(itemsIn(source), name);
  return {
    [name]: {
      construct: overloads(
        () => from(16),
        from,
        (size, _load) => from(size),
      ),
      methods: { clone: from },
    },
  };
}

const TREE_SET = 'java.util.TreeSet';
const keysOf = (map: TreeMap): JavaSet => new JavaSet(TREE_SET, map);

function treeSetOf(source: Value): JavaSet {
  if (!implementing(source, 'java.util.Collection')) return keysOf(new TreeMap(source));
  const comparator = implementing(source, 'java.util.SortedSet')
    ? send(source, 'comparator')
    : null;
  return filled(TREE_SET, new TreeMap(comparator), itemsIn(source));
}

type SortedKeys = MapView & { map: TreeMap };

const NAVIGABLE_SET: ClassSpec<SortedKeys> = {
  methods: {
    comparator: ({ map }) => map.comparator,
    first: ({ map }) => endKey(map, true),
    last: ({ map }) => endKey(map, false),
    pollFirst: ({ map }) => pollEntry(map, true)?.key ?? null,
    pollLast: ({ map }) => pollEntry(map, false)?.key ?? null,
    headSet: overloads(
      ({ map }, to) => keysOf(between(map, null, [to, false])),
      ({ map }, to, closed) => keysOf(between(map, null, [to, closed])),
    ),
    tailSet: overloads(
      ({ map }, from) => keysOf(between(map, [from, true], null)),
      ({ map }, from, closed) => keysOf(between(map, [from, closed], null)),
    ),
    subSet: overloads(
      ({ map }, from, to) => keysOf(between(map, [from, true], [to, false])),
      ({ map }, from, fromClosed, to, toClosed) =>
        keysOf(between(map, [from, fromClosed], [to, toClosed])),
    ),
    descendingSet: ({ map }) => keysOf(descending(map)),
    descendingIterator: ({ map }) => keysOf(descending(map)).iterator(),
    ...Object.fromEntries(
      SEARCHES.map(([name, ascending, inclusive]) => [
        name,
        ({ map }: SortedKeys, key: Value) => map.nearest(ascending, key, inclusive)?.key ?? null,
      ]),
    ),
  },
};

export const SET_CLASSES: Record<string, ClassSpec> = {
  'java.util.Set': {
    statics: { of: upTo(10, readOnlySet), copyOf: (items: Value) => readOnlySet(itemsIn(items)) },
  },
  'java.util.NavigableSet': NAVIGABLE_SET,
  [TREE_SET]: {
    construct: overloads(() => treeSetOf(null), treeSetOf),
    methods: { clone: treeSetOf },
  },
  ...hashSetClass('java.util.HashSet'),
  ...hashSetClass('java.util.LinkedHashSet'),
};
