import { assocPairs } from '../../../data/abstract-map';
import type { AbstractSet } from '../../../data/set';
import { SortedMap, SortedSet } from '../../../data/sorted';
import { nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { paired } from '../../../host/classes/collections/arguments';
import { native } from '../../../runtime/native';

const sortedMap = (comparator: Value, pairs: Value[]): Value =>
  assocPairs(SortedMap.by(comparator), paired(pairs));

const sortedSet = (comparator: Value, items: Value[]): Value =>
  items.reduce<AbstractSet>(
    (set, item) => set.conj(item),
    new SortedSet(SortedMap.by(comparator), null),
  );

function given(comparator: Value): Value {
  if (comparator === null) throw nullPointer();
  return comparator;
}

export const SORTED = [
  native('sorted-map', '[& keyvals]', 'A map that keeps its keys in the order of compare.', {
    rest: (pairs) => sortedMap(null, pairs),
  }),
  native(
    'sorted-map-by',
    '[comparator & keyvals]',
    'A map that keeps its keys in the order of comparator. Keys that tie are one key.',
    {
      rest: ([comparator, ...pairs]) => sortedMap(given(comparator), pairs),
    },
  ),
  native('sorted-set', '[& keys]', 'A set that keeps its members in the order of compare.', {
    rest: (items) => sortedSet(null, items),
  }),
  native(
    'sorted-set-by',
    '[comparator & keys]',
    'A set that keeps its members in the order of comparator. Items that tie are one member.',
    {
      rest: ([comparator, ...items]) => sortedSet(given(comparator), items),
    },
  ),
];
