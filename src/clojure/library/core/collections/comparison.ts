import { compare, equiv, hash } from '../../../data/equality';
import { EMPTY_LIST } from '../../../data/list';
import { arraySeq, toArray } from '../../../data/seq';
import { isTruthy, type Value } from '../../../data/value';
import { asFn } from '../../../machine/call';
import { callBack, restartable } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';

const equivObjects = restartable(equiv);
const same = (a: Value, b: Value): boolean =>
  a === b || ((typeof a === 'object' || typeof b === 'object') && equivObjects(a, b));
const allSame = (args: Value[]): boolean =>
  args.every((arg, i) => i === 0 || equiv(args[i - 1], arg));

/** A function as Java's `Comparator`: it may answer with a number, or with "comes before". */
export function comparatorOf(fn: Value): (a: Value, b: Value) => number {
  if (fn === runtime().coreVar('compare').linked) return compare;
  const call = asFn(fn);
  return (a, b) => {
    const answer = callBack(call, a, b);
    if (typeof answer !== 'boolean') return toIndex(answer);
    return answer ? -1 : isTruthy(callBack(call, b, a)) ? 1 : 0;
  };
}

const sorted = (coll: Value, order: typeof compare): Value =>
  arraySeq(toArray(coll).sort(order)) ?? EMPTY_LIST;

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
    isTruthy,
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
  native(
    'sort',
    '[coll] [comp coll]',
    'A seq of all the items in order. Equal items keep their order.',
    {
      1: (coll) => sorted(coll, compare),
      2: (fn, coll) => sorted(coll, comparatorOf(fn)),
    },
  ),
];
