import { assocPairs } from '../../../data/abstract-map';
import { nilOrder } from '../../../data/comparator';
import type { AbstractSet } from '../../../data/set';
import { SortedMap, SortedSet } from '../../../data/sorted';
import type { Value } from '../../../data/value';
import { paired } from '../../../host/classes/collections/arguments';
import { native } from '../../../runtime/native';

function sortedMap(empty: SortedMap, pairs: Value[]): Value {
  // A key that cannot be compared is met before a last one that lacks its value.
  const map = assocPairs(empty, pairs.slice(0, pairs.length & ~1));
  paired(pairs);
  return map;
}

const sortedSet = (empty: SortedMap, items: Value[]): Value =>
  items.reduce<AbstractSet>((set, item) => set.conj(item), new SortedSet(empty, null));

const orderedBy = (comparator: Value): SortedMap =>
  SortedMap.by(comparator, comparator === null ? nilOrder : undefined);

export const SORTED = [
  native('sorted-map', '[& keyvals]', 'A map that keeps its keys in the order of compare.', {
    rest: (pairs) => sortedMap(SortedMap.by(null), pairs),
  }),
  native(
    'sorted-map-by',
    '[comparator & keyvals]',
    'A map that keeps its keys in the order of comparator. Keys that tie are one key.',
    {
      rest: ([comparator, ...pairs]) => sortedMap(orderedBy(comparator), pairs),
    },
  ),
  native('sorted-set', '[& keys]', 'A set that keeps its members in the order of compare.', {
    rest: (items) => sortedSet(SortedMap.by(null), items),
  }),
  native(
    'sorted-set-by',
    '[comparator & keys]',
    'A set that keeps its members in the order of comparator. Items that tie are one member.',
    {
      rest: ([comparator, ...items]) => sortedSet(orderedBy(comparator), items),
    },
  ),
];
