import { count, nth } from '../../../data/access';
import { ChunkedSeq } from '../../../data/chunk';
import { Cycle, Iterate, Repeat } from '../../../data/endless';
import { implementing, instanceOf } from '../../../data/equality';
import { Cons, EMPTY_LIST, listOf } from '../../../data/list';
import { range, rangeTo } from '../../../data/range';
import { Reduced } from '../../../data/reduced';
import { cons, first, next, rest, seq } from '../../../data/seq';
import { arithmeticError } from '../../../data/throwable';
import { isObj, type Fn, type Obj, type Value } from '../../../data/value';
import { classOf } from '../../../host/class-of';
import { javaClass } from '../../../host/java-class';
import { asFn } from '../../../machine/call';
import { restartable } from '../../../machine/restart';
import { longCast } from '../../../numbers/casts';
import { asNumber, DOUBLE_VALUE } from '../../../numbers/tower';
import { native, PURE, PURE_INLINE, RESUMABLE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { customReducer } from '../../../types/reducers';
import { nilOrder, orderOf } from '../../../data/comparator';
import { callable } from '../collections/casts';

const INLINE_RESUMABLE = { ...RESUMABLE, inline: true };

// A cons cell, the usual case in a lazy pipeline, has its answer at hand.
const [anySeq, anyFirst, anyRest] = [seq, first, rest].map(restartable);
const quickSeq = (coll: Value): Value => (coll instanceof Cons ? coll : anySeq(coll));
const quickFirst = (coll: Value): Value => (coll instanceof Cons ? coll.head : anyFirst(coll));
const quickRest = (coll: Value): Value => (coll instanceof Cons ? coll.tail : anyRest(coll));

function cycle(coll: Value): Value {
  const cell = seq(coll);
  return cell === null ? EMPTY_LIST : new Cycle(cell, cell, true);
}

/** A range is the one collection whose size can pass the largest int. */
function countAsInt(coll: Value): Value {
  const size = count(coll);
  if ((size as number) > 0x7fffffff) throw arithmeticError('integer overflow');
  return size;
}

function repeat(n: Value, item: Value): Value {
  const times = Number(longCast(asNumber(n, DOUBLE_VALUE)));
  return times > 0 ? new Repeat(item, times) : EMPTY_LIST;
}

export const SEQS = [
  native(
    'seq',
    '[coll]',
    'A seq over coll, or nil if it is empty. It realizes the first cell of a lazy seq.',
    quickSeq,
    RESUMABLE,
  ),
  native('first', '[coll]', 'The first item, or nil.', quickFirst, RESUMABLE),
  native(
    'rest',
    '[coll]',
    'The items after the first, or (). It does not realize them.',
    quickRest,
    RESUMABLE,
  ),
  native(
    'next',
    '[coll]',
    'The items after the first, or nil. To know which, it realizes one more cell than rest.',
    next,
  ),
  native('second', '[x]', 'The second item, or nil.', (coll) => first(next(coll))),
  native('ffirst', '[x]', 'The first item of the first item.', (coll) => first(first(coll))),
  native('nfirst', '[x]', 'The next of the first item.', (coll) => next(first(coll))),
  native('fnext', '[x]', 'The same as second.', (coll) => first(next(coll))),
  native('nnext', '[x]', 'The items after the second, or nil.', (coll) => next(next(coll))),
  native(
    'empty?',
    '[coll]',
    'Whether coll has no items. It realizes the first cell of a lazy seq.',
    (coll) => seq(coll) === null,
  ),
  native('not-empty', '[coll]', 'coll, or nil if it has no items.', (coll) =>
    seq(coll) === null ? null : coll,
  ),
  native(
    'cons',
    '[x seq]',
    'A seq of x and then the items of seq, which it does not realize.',
    cons,
  ),
  native('list', '[& items]', 'A list of the items.', { rest: listOf }, PURE),
  native(
    'count',
    '[coll]',
    'How many items coll has. It realizes all of a lazy seq.',
    countAsInt,
    INLINE_RESUMABLE,
  ),
  native(
    'nth',
    '[coll index] [coll index not-found]',
    'The item at index, counted from 0. Past the end it throws, or returns not-found.',
    nth,
    INLINE_RESUMABLE,
  ),
  native(
    'range',
    '[] [end] [start end] [start end step]',
    'The numbers from start, or 0, up to but not including end. With an end it is chunked; without, it is endless and is not.',
    {
      0: () => new Iterate(runtime().coreVar("inc'").load().linked, 0, true),
      1: rangeTo,
      2: (start, end) => range(start, end, 1),
      3: range,
    },
    PURE,
  ),
  native(
    'repeat',
    '[x] [n x]',
    'A seq of x, n times or without end.',
    {
      1: (item) => new Repeat(item, Infinity),
      2: repeat,
    },
    PURE,
  ),
  native(
    'iterate',
    '[f x]',
    'The endless lazy seq of x, (f x), (f (f x)) and so on.',
    (fn, seed) => new Iterate(callable(fn), seed, true),
    PURE,
  ),
  native('cycle', '[coll]', 'The items of coll over and over, lazily.', cycle),
  native(
    'reduced',
    '[x]',
    'Wraps x so that reduce stops and returns it.',
    (value) => new Reduced(value),
    PURE,
  ),
  native('reduced?', '[x]', 'Whether x came from reduced.', (value) => value instanceof Reduced, {
    ...PURE,
    inline: true,
  }),
];

function checkReducer(fn: Value, coll: Value): Value {
  if (typeof fn === 'function' || coll === null) return null;
  if (classOf(coll).isSubclassOf(javaClass('clojure.lang.IReduceInit'))) asFn(fn);
  return null;
}

/** As on the JVM, a collection that is an `IReduceInit` is never asked for its `CollReduce`. */
function collReducer(coll: Value): Fn | null {
  const found = customReducer('CollReduce', 'coll-reduce', coll);
  return found === null || implementing(coll, 'clojure.lang.IReduceInit') ? null : found;
}

function reduceItself(coll: Value, fn: Value, init?: Value): Value {
  const custom = collReducer(coll);
  if (custom === null) return (coll as Obj).reduce!(fn, init);
  return init === undefined ? custom(coll, fn) : custom(coll, fn, init);
}

export const SEQ_INTERNALS = [
  native(
    'kv-reducer',
    '[coll]',
    'kv-reduce, if the program has implemented it for coll; or else nil.',
    (coll) => customReducer('IKVReduce', 'kv-reduce', coll),
    PURE,
  ),
  native(
    'self-reducing?',
    '[coll]',
    'Whether coll has a reduce of its own.',
    (coll) => (isObj(coll) && coll.reduce !== undefined) || collReducer(coll) !== null,
    PURE,
  ),
  native('reduce-itself', '[coll f] [coll f init]', 'Calls that reduce.', reduceItself, RESUMABLE),
  native(
    'check-reducer',
    '[f coll]',
    "Throws if f is no function and the JVM's coll would reduce itself, even when it has no items.",
    checkReducer,
    PURE_INLINE,
  ),
  native(
    'iterate-fn',
    '[coll]',
    'The function of a seq from iterate; nil for anything else.',
    (coll) => (coll instanceof Iterate ? coll.fn : null),
    PURE,
  ),
  native(
    'cell-kind',
    '[cell]',
    'A token that is identical for cells of one class, and for all chunked ones.',
    (cell) => cell instanceof ChunkedSeq || (isObj(cell) ? (cell.constructor as Fn) : null),
    PURE_INLINE,
  ),
  native(
    'compare-with',
    '[comparator x y]',
    'How a comparator orders x and y, as a number.',
    (fn, x, y) => (fn === null ? nilOrder : orderOf(fn))(x, y),
  ),
  native(
    'as-comparator',
    '[x]',
    'x, which must be nil or a comparator.',
    (x) => (x === null || typeof x === 'function' ? x : instanceOf(x, 'java.util.Comparator')),
    PURE_INLINE,
  ),
];
