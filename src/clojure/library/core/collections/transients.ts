import { implementing } from '../../../data/equality';
import { notNil, objects } from '../../../data/nil';
import { TransientSet } from '../../../data/set';
import { Transient, TransientMap } from '../../../data/transient';
import { TransientVector } from '../../../data/transient-vector';
import { isObj, type Value } from '../../../data/value';
import { EMPTY_VECTOR, Vector } from '../../../data/vector';
import { stepwise } from '../../../machine/stepwise';
import { native, PURE } from '../../../runtime/native';
import { foreign } from '../../../types/foreign';

/** Calls a method of a collection that the program has defined. */
function own(coll: Value, type: string, method: string, ...args: Value[]): Value {
  const local = /Transient(Map|Set)$/.exec(type)?.[1].toLowerCase() ?? 'coll';
  notNil(coll, `${type}.${method}(${objects(args.length)})`, local);
  return foreign(coll, type, method, ...args);
}

export function transient(coll: Value): Value {
  if (coll instanceof Vector) return new TransientVector(coll);
  if (isObj(coll) && coll.asTransient !== undefined) return coll.asTransient();
  return own(coll, 'clojure.lang.IEditableCollection', 'asTransient');
}

export const persistent = (coll: Value): Value =>
  coll instanceof Transient
    ? coll.persistent()
    : own(coll, 'clojure.lang.ITransientCollection', 'persistent');

export const conjInPlace = (coll: Value, item: Value): Value =>
  coll instanceof Transient
    ? coll.add(item)
    : own(coll, 'clojure.lang.ITransientCollection', 'conj', item);

export const assocInPlace = (coll: Value, key: Value, value: Value): Value =>
  coll instanceof TransientMap || coll instanceof TransientVector
    ? coll.put(key, value)
    : own(coll, 'clojure.lang.ITransientAssociative', 'assoc', key, value);

export const dissocInPlace = (map: Value, key: Value): Value =>
  map instanceof TransientMap
    ? map.remove(key)
    : own(map, 'clojure.lang.ITransientMap', 'without', key);

export const disjoinInPlace = (set: Value, item: Value): Value =>
  set instanceof TransientSet
    ? set.remove(item)
    : own(set, 'clojure.lang.ITransientSet', 'disjoin', item);

export const popInPlace = (coll: Value): Value =>
  coll instanceof TransientVector
    ? coll.removeLast()
    : own(coll, 'clojure.lang.ITransientVector', 'pop');

/** Applies `change` to the first argument and each `width` of the others. A missing one is nil. */
function repeating(width: number, change: (coll: Value, a: Value, b: Value) => Value) {
  return ([coll, ...args]: Value[]): Value => {
    for (let i = 0; i < args.length; i += width)
      coll = stepwise(() => change(coll, args[i], args[i + 1] ?? null));
    return coll;
  };
}

export const TRANSIENTS = [
  native(
    'transient',
    '[coll]',
    'A version of a vector, a hash map or a hash set that changes in place. It is made without copying.',
    transient,
  ),
  native(
    'persistent!',
    '[coll]',
    'The persistent collection that a transient has become. The transient may not be used again.',
    persistent,
  ),
  native('conj!', '[] [coll] [coll x]', 'Like conj, for a transient. Go on with what it returns.', {
    0: () => transient(EMPTY_VECTOR),
    1: (coll) => coll,
    2: conjInPlace,
  }),
  native(
    'assoc!',
    '[coll key val] [coll key val & kvs]',
    'Like assoc, for a transient. Go on with what it returns.',
    { 3: assocInPlace, rest: repeating(2, assocInPlace) },
  ),
  native(
    'dissoc!',
    '[map key] [map key & ks]',
    'Like dissoc, for a transient. Go on with what it returns.',
    { 2: dissocInPlace, rest: repeating(1, dissocInPlace) },
  ),
  native(
    'disj!',
    '[set] [set key] [set key & ks]',
    'Like disj, for a transient. Go on with what it returns.',
    { 2: disjoinInPlace, rest: repeating(1, disjoinInPlace) },
  ),
  native(
    'pop!',
    '[coll]',
    'Like pop, for a transient vector. Go on with what it returns.',
    popInPlace,
  ),
];

export const TRANSIENT_INTERNALS = [
  native(
    'editable?',
    '[coll]',
    'Whether coll has a transient version.',
    (coll) => implementing(coll, 'clojure.lang.IEditableCollection'),
    PURE,
  ),
];
