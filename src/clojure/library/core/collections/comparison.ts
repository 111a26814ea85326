import { unorderedHash } from '../../../data/abstract-map';
import { intIndex, metaOf } from '../../../data/access';
import { JavaArray } from '../../../data/array';
import { unboxed } from '../../../data/boxed-boolean';
import { orderOf } from '../../../data/comparator';
import { compare, equiv, hash, javaHashCode } from '../../../data/equality';
import { EMPTY_LIST } from '../../../data/list';
import { combineHashes, mixCollectionHash } from '../../../data/murmur3';
import { arraySeq, seq } from '../../../data/seq';
import { orderedHash } from '../../../data/sequential';
import { sortItems } from '../../../data/sort';
import { isTruthy, type Value } from '../../../data/value';
import { restartable } from '../../../machine/restart';
import { intCast, longCast } from '../../../numbers/casts';
import { asNumber, DOUBLE_VALUE } from '../../../numbers/tower';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';
import { itemsOf } from './arrays';
import { receiver } from './casts';

const equivObjects = restartable(equiv);
const same = (a: Value, b: Value): boolean =>
  a === b || ((typeof a === 'object' || typeof b === 'object') && equivObjects(a, b));
const allSame = (args: Value[]): boolean =>
  args.every((arg, i) => i === 0 || equiv(args[i - 1], arg));

function sort(comparator: Value, coll: Value): Value {
  if (seq(coll) === null) return EMPTY_LIST;
  const items = sortItems(itemsOf(coll), orderOf(comparator));
  // As on the JVM, an array of objects is itself changed.
  if (coll instanceof JavaArray && coll.primitive === null)
    items.forEach((item, i) => (coll.items[i] = item));
  return arraySeq(items)!.withMeta!(metaOf(coll));
}

const iterable = (coll: Value): Value => receiver(coll, 'java.lang.Iterable', 'iterator()', 'xs');

export const COMPARISON = [
  native(
    '=',
    '[x] [x y] [x y & more]',
    'Whether the values are equal. Collections are equal when their contents are.',
    { 2: same, rest: restartable(allSame) },
    { suspends: 'resumable', inline: true },
  ),
  native('not=', '[x] [x y] [x y & more]', 'Whether the values are not all equal.', {
    2: (a, b) => !equiv(a, b),
    rest: (args) => !allSame(args),
  }),
  native(
    'identical?',
    '[x y]',
    'Whether x and y are one and the same object.',
    (a, b) => a === b,
    PURE_INLINE,
  ),
  native(
    'not',
    '[x]',
    'True for nil and false, and false for all else.',
    (x) => !isTruthy(x),
    PURE,
  ),
  native(
    'boolean',
    '[x]',
    'False for nil and false, and true for all else.',
    (x) => isTruthy(unboxed(x)),
    PURE_INLINE,
  ),
  native(
    'compare',
    '[x y]',
    'A negative number, zero or a positive one as x sorts before, with or after y.',
    compare,
    { inline: true },
  ),
  native('hash', '[x]', 'The hash of x. Equal values have equal hashes.', hash),
  native('hash-combine', '[x y]', 'Mixes the Java hash code of y into the hash x.', (seed, value) =>
    combineHashes(intIndex(seed), javaHashCode(value)),
  ),
  native('hash-ordered-coll', '[coll]', 'The hash that a vector of the same items has.', (coll) =>
    orderedHash(seq(iterable(coll))),
  ),
  native(
    'hash-unordered-coll',
    '[coll]',
    'The hash that a set of the same items, or a map of the same entries, has.',
    (coll) => unorderedHash(iterable(coll)),
  ),
  native(
    'mix-collection-hash',
    '[hash-basis count]',
    "The last step of a collection's hash: it scrambles the basis with the count.",
    (basis, count) => {
      const longs = [basis, count].map((number) => longCast(asNumber(number, DOUBLE_VALUE)));
      return mixCollectionHash(intCast(longs[0]), intCast(longs[1]));
    },
    PURE,
  ),
  native(
    'sort',
    '[coll] [comp coll]',
    'A seq of all the items in order. Equal items keep their order.',
    {
      1: (coll) => sort(null, coll),
      2: sort,
    },
  ),
];
