/** The collection functions over any value, nil and strings included. */
import { classOf } from '../host/class-of';
import { savingThen } from '../machine/cpu';
import { restartable } from '../machine/restart';
import { isNumber } from '../numbers/boxed';
import { intCast, intValue } from '../numbers/casts';
import { asNumber } from '../numbers/tower';
import { asEntry } from './abstract-map';
import { JavaArray } from './array';
import { ArrayMap } from './array-map';
import { Char } from './char';
import { implementing } from './equality';
import { EMPTY_LIST } from './list';
import { next, seq } from './seq';
import {
  badIndex,
  castError,
  illegalArgument,
  indexOutOfBounds,
  javaError,
  unsupported,
  wrongType,
} from './throwable';
import { isObj, type MapLike, type Obj, type Seq, type Value } from './value';
import { MapEntry } from './vector';

/** `value`, if it has `method`; otherwise the JVM's failure to cast it to `target`. */
export function having<Method extends keyof Obj>(
  value: Value,
  method: Method,
  target: string,
): Obj & Required<Pick<Obj, Method>> {
  if (isObj(value) && value[method] !== undefined)
    return value as Obj & Required<Pick<Obj, Method>>;
  throw castError(value, target);
}

function shortName(value: NonNullable<Value>): string {
  const { name, simpleName } = classOf(value);
  // Only in the JVM's own classes does a dollar mark a nested one.
  return /^(java|clojure\.lang)\./.test(name) ? simpleName.replace(/.*\$/, '') : simpleName;
}

/** An index as the JVM takes it: any number whose whole part fits an int. */
export function intIndex(position: Value): number {
  const plain = typeof position === 'number' && (position | 0) === position;
  return plain ? position : intCast(position === null ? null : asNumber(position));
}

export function get(target: Value, key: Value, notFound?: Value): Value {
  if (notFound === undefined) notFound = null;
  else if (notFound === null && isObj(target) && target.lookupOrNil !== undefined)
    return target.lookupOrNil(key);
  if (typeof target === 'object') {
    return target !== null && target.lookup !== undefined ? target.lookup(key, notFound) : notFound;
  }
  return typeof target === 'string' && isNumber(key)
    ? charAt(target, intValue(key), notFound)
    : notFound;
}

export function contains(target: Value, key: Value): boolean {
  if (target === null) return false;
  if (isObj(target) && target.contains !== undefined) return target.contains(key);
  if ((typeof target === 'string' || target instanceof JavaArray) && isNumber(key)) {
    const index = intValue(key);
    return index >= 0 && index < (count(target) as number);
  }
  throw illegalArgument(`contains? not supported on type: ${classOf(target).name}`).because(
    wrongType(target, 'clojure.lang.Associative'),
  );
}

export function conj(target: Value, item: Value): Value {
  return having(target ?? EMPTY_LIST, 'conj', 'clojure.lang.IPersistentCollection').conj(item);
}

export function assoc(target: Value, key: Value, value: Value): Value {
  if (target === null) return new ArrayMap([key, value]);
  return having(target, 'assoc', 'clojure.lang.Associative').assoc(key, value);
}

export function metaOf(value: Value): MapLike | null {
  if (typeof value === 'function') return value.meta ?? null;
  return isObj(value) ? (value.getMeta?.() ?? null) : null;
}

export function withMeta(value: Value, meta: MapLike | null): Value {
  if (typeof value !== 'function')
    return having(value, 'withMeta', 'clojure.lang.IObj').withMeta(meta);
  return Object.assign((...args: Value[]) => value(...args), { info: value.info, meta });
}

function charAt(text: string, index: number, notFound?: Value): Value {
  if (index >= 0 && index < text.length) return Char.of(text.charCodeAt(index));
  if (notFound !== undefined) return notFound;
  throw javaError(
    'java.lang.StringIndexOutOfBoundsException',
    `String index out of range: ${index}`,
  ).because(badIndex(index, text.length));
}

// `count` and `nth` may walk a long way, so they are resumable: a restart would hold on to the head.

const resumableSeq = restartable(seq);
const resumableNext = restartable(next);
const ownCount = restartable((target: Obj) => target.count!());
const ownNth = restartable((target: Obj, index: number, notFound?: Value) =>
  target.nth!(index, notFound),
);
const ENTRY = 'java.util.Map$Entry';
const entryNth = restartable((entry: Obj, index: number, notFound?: Value) => {
  const { key, value } = asEntry(entry);
  return new MapEntry(key, value).nth(index, notFound);
});
const firstOf = restartable((cell: Seq) => cell.first());

/** Goes `limit` cells along `items` or to its end, and tells `arrive` where that is. */
function walk(
  items: Value,
  limit: number,
  arrive: (cell: Seq | null, walked: number) => Value,
  walked = -1,
): Value {
  let cell = items as Seq | null;
  try {
    if (walked < 0) {
      cell = resumableSeq(items);
      walked = 0;
    }
    for (; cell !== null && walked < limit; walked++) cell = resumableNext(cell);
  } catch (thrown) {
    throw savingThen(thrown, walker(limit, arrive, walked + 1));
  }
  return arrive(cell, walked);
}

function walker(
  limit: number,
  arrive: (cell: Seq | null, walked: number) => Value,
  walked: number,
) {
  return (cell: Value): Value => walk(cell, limit, arrive, walked);
}

/** Resumable. */
export function count(target: Value): Value {
  if (target === null) return 0;
  if (typeof target === 'string') return target.length;
  if (isObj(target)) {
    if (target.count !== undefined) return ownCount(target);
    if (target.conj !== undefined) return walk(target, Infinity, (_cell, walked) => walked);
    if (implementing(target, ENTRY)) return 2;
  }
  throw unsupported(`count not supported on this type: ${shortName(target)}`).because(
    wrongType(target, 'clojure.lang.Counted'),
  );
}

/** Resumable. */
export function nth(target: Value, position: Value, notFound?: Value): Value {
  const index = intIndex(position);
  if (target === null) return notFound ?? null;
  if (index < 0 && notFound !== undefined && !(isObj(target) && target.nth)) return notFound;
  if (typeof target === 'string') return charAt(target, index, notFound);
  if (isObj(target)) {
    if (target.nth !== undefined) return ownNth(target, index, notFound);
    if (target.sequential) return walk(target, index < 0 ? 0 : index, itemOr(index, notFound));
    if (implementing(target, ENTRY)) return entryNth(target, index, notFound);
  }
  throw unsupported(`nth not supported on this type: ${shortName(target)}`).because(
    wrongType(target, 'clojure.lang.Indexed'),
  );
}

function itemOr(index: number, notFound?: Value) {
  return (cell: Seq | null, walked: number): Value => {
    if (cell !== null && index >= 0) return firstOf(cell);
    if (notFound === undefined)
      throw indexOutOfBounds().because(badIndex(index, cell === null ? walked : null));
    return notFound;
  };
}
