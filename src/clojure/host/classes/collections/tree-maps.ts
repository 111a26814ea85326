/** `java.util.TreeMap`. Its ranges and its descending views are copies. */
import { orderOf } from '../../../data/comparator';
import { implementing } from '../../../data/equality';
import { noSuchElement } from '../../../data/java/iterator';
import type { JavaEntry } from '../../../data/java/map';
import { TreeMap } from '../../../data/java/tree-map';
import { illegalArgument } from '../../../data/throwable';
import { isTruthy, type Value } from '../../../data/value';
import type { ClassSpec } from '../../class-table';
import { overloads, send } from './arguments';
import { reversed } from './iterables';
import { entriesIn, fresh, putAll, view } from './maps';

/** The methods of a sorted map that find a key: in which direction, and whether it may be equal. */
export const SEARCHES: readonly [name: string, ascending: boolean, inclusive: boolean][] = [
  ['ceiling', true, true],
  ['higher', true, false],
  ['floor', false, true],
  ['lower', false, false],
];

export function endKey(map: TreeMap, ascending: boolean): Value {
  const entry = map.nearest(ascending);
  if (entry === null) throw noSuchElement();
  return entry.key;
}

export function pollEntry(map: TreeMap, ascending: boolean): JavaEntry | null {
  const entry = map.nearest(ascending);
  if (entry !== null) map.remove(entry.key);
  return entry;
}

type Bound = readonly [key: Value, inclusive: Value] | null;

/** A copy of the entries between two bounds. */
export function between(
  map: TreeMap,
  low: Bound,
  high: Bound,
  comparator = map.comparator,
): TreeMap {
  const order = orderOf(map.comparator);
  if (low && high && order(low[0], high[0]) > 0) throw illegalArgument('fromKey > toKey');
  const passes = (key: Value, bound: Bound, sign: number): boolean =>
    bound === null || sign * order(key, bound[0]) >= (isTruthy(bound[1]) ? 0 : 1);
  const entries = entriesIn(map).filter(({ key }) => passes(key, low, 1) && passes(key, high, -1));
  return putAll(
    fresh(() => new TreeMap(comparator)),
    entries,
  );
}

export const descending = (map: TreeMap): TreeMap =>
  between(map, null, null, reversed(map.comparator));

function treeMapOf(source: Value): TreeMap {
  if (!implementing(source, 'java.util.Map')) return new TreeMap(source);
  const comparator = source instanceof TreeMap ? source.comparator : null;
  return putAll(
    fresh(() => new TreeMap(comparator)),
    entriesIn(source),
  );
}

const TREE_MAP: ClassSpec<TreeMap> = {
  construct: overloads(() => new TreeMap(null), treeMapOf),
  methods: {
    clone: treeMapOf,
    comparator: (self) => self.comparator,
    firstKey: (self) => endKey(self, true),
    lastKey: (self) => endKey(self, false),
    firstEntry: (self) => self.nearest(true),
    lastEntry: (self) => self.nearest(false),
    pollFirstEntry: (self) => pollEntry(self, true),
    pollLastEntry: (self) => pollEntry(self, false),
    headMap: overloads(
      (self, to) => between(self, null, [to, false]),
      (self, to, closed) => between(self, null, [to, closed]),
    ),
    tailMap: overloads(
      (self, from) => between(self, [from, true], null),
      (self, from, closed) => between(self, [from, closed], null),
    ),
    subMap: overloads(
      (self, from, to) => between(self, [from, true], [to, false]),
      (self, from, fromClosed, to, toClosed) => between(self, [from, fromClosed], [to, toClosed]),
    ),
    descendingMap: descending,
    keySet: view('java.util.TreeMap$KeySet', 'key'),
    navigableKeySet: view('java.util.TreeMap$KeySet', 'key'),
    descendingKeySet: (self) => send(descending(self), 'keySet'),
    ...Object.fromEntries(
      SEARCHES.flatMap(([name, ascending, inclusive]) => [
        [`${name}Entry`, (self: TreeMap, key: Value) => self.nearest(ascending, key, inclusive)],
        [
          `${name}Key`,
          (self: TreeMap, key: Value) => self.nearest(ascending, key, inclusive)?.key ?? null,
        ],
      ]),
    ),
  },
};

export const TREE_MAP_CLASSES: Record<string, ClassSpec> = { 'java.util.TreeMap': TREE_MAP };
