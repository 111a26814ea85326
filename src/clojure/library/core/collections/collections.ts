import { AbstractMap, entryPart, EntryPartSeq } from '../../../data/abstract-map';
import {
  assoc,
  conj,
  contains,
  count,
  get,
  having,
  intIndex,
  metaOf,
  withMeta,
} from '../../../data/access';
import { PRIMITIVES } from '../../../data/array-class';
import { arrayMapOf, EMPTY_MAP, hashMapOf, pairsOf } from '../../../data/array-map';
import { implementing } from '../../../data/equality';
import { textOf } from '../../../data/java/collection';
import { Keyword } from '../../../data/names';
import { notNil } from '../../../data/nil';
import { PrimitiveVector } from '../../../data/primitive-vector';
import { seq, toArray } from '../../../data/seq';
import { setOf } from '../../../data/set';
import { subvector } from '../../../data/subvector';
import { cast, illegalArgument, indexOutOfBounds } from '../../../data/throwable';
import { isObj, type MapLike, type Value } from '../../../data/value';
import { AbstractVector, EMPTY_VECTOR, MapEntry, vectorOf } from '../../../data/vector';
import { classOf } from '../../../host/class-of';
import { paired } from '../../../host/classes/collections/arguments';
import { callBack, restartable } from '../../../machine/restart';
import { native, PURE, RESUMABLE, type Native } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';

function assocAll([target, ...pairs]: Value[]): Value {
  for (let i = 1; i < pairs.length; i += 2) target = assoc(target, pairs[i - 1], pairs[i]);
  if (pairs.length % 2 === 1)
    throw illegalArgument(
      'assoc expects even number of arguments after map/vector, found odd number',
    );
  return target;
}

const dissoc = (map: Value, key: Value): Value =>
  map === null ? null : having(map, 'dissoc', 'clojure.lang.IPersistentMap').dissoc(key);
const disjoin = (set: Value, item: Value): Value =>
  set === null || set === false
    ? null
    : having(set, 'disjoin', 'clojure.lang.IPersistentSet').disjoin(item);

function find(map: Value, key: Value): Value {
  if (map === null) return null;
  if (isObj(map) && map.entryAt !== undefined) return map.entryAt(key);
  throw illegalArgument(`find not supported on type: ${classOf(map).name}`);
}

const foreignPart = restartable(entryPart);

const folding = (step: (target: Value, item: Value) => Value) => (args: Value[]) =>
  args.reduce((target, item) => step(target, item));

function subvec(target: Value, start: Value, end?: Value): Value {
  const last = end === undefined ? callBack(count, target) : end;
  const asVector = (): AbstractVector =>
    cast(
      notNil(target, 'clojure.lang.IPersistentVector.count()', 'v'),
      AbstractVector,
      'clojure.lang.IPersistentVector',
    );
  // Nil passes the cast, and fails only after the range has been checked.
  if (target !== null) asVector();
  const [from, to] = [intIndex(start), intIndex(last)];
  if (from < 0 || to < from) throw indexOutOfBounds();
  return subvector(asVector(), from, to);
}

export function asMeta(meta: Value): MapLike | null {
  return meta === null ? null : cast(meta, AbstractMap, 'clojure.lang.IPersistentMap');
}

/** The JVM casts the target, then the map, and only then finds that the target is nil. */
function attachMeta(target: Value, meta: Value): Value {
  if (target !== null && typeof target !== 'function')
    having(target, 'withMeta', 'clojure.lang.IObj');
  const map = asMeta(meta);
  return withMeta(
    notNil(target, 'clojure.lang.IObj.withMeta(clojure.lang.IPersistentMap)', 'x'),
    map,
  );
}

function arrayMap(pairs: Value[]): Value {
  // Unlike the other makers of maps, it gives a nil key as nothing.
  if (pairs.length % 2 === 1)
    throw illegalArgument(`No value supplied for key: ${str(pairs.at(-1)!)}`);
  return arrayMapOf(pairs);
}

/** Keyword arguments: pairs, and perhaps a map of more of them at the end. */
function keywordArguments(args: Value): Value {
  const items = toArray(args);
  if (items.length < 2) return items.length === 0 ? EMPTY_MAP : items[0];
  const trailing = items.length % 2 === 0 ? null : items.pop()!;
  return arrayMapOf([...items, ...pairsOf(EMPTY_MAP.conj(trailing))]);
}

function vectorOfType([type, ...items]: Value[]): Value {
  const name = PRIMITIVES.find(
    (candidate) => type instanceof Keyword && type.fullName === candidate,
  );
  if (name === undefined)
    throw illegalArgument(`Unrecognized type ${type === null ? '' : textOf(type)}`);
  const empty = new PrimitiveVector(name, EMPTY_VECTOR);
  return items.reduce<PrimitiveVector>((vector, item) => vector.conj(item), empty);
}

const implementsTest = (name: string, what: string, type: string): Native =>
  native(name, '[coll]', `Whether coll ${what}.`, (coll) => implementing(coll, type), PURE);

export const COLLECTIONS = [
  implementsTest('sorted?', 'keeps its keys in the order of a comparator', 'clojure.lang.Sorted'),
  implementsTest('reversible?', 'supports rseq', 'clojure.lang.Reversible'),
  implementsTest('indexed?', 'finds any item by nth without walking', 'clojure.lang.Indexed'),
  native('vector', '[& items]', 'A vector of the items.', { rest: vectorOf }, PURE),
  native(
    'hash-map',
    '[] [& keyvals]',
    'A hash map of the keys and values. Of equal keys, the last wins.',
    {
      rest: (args) => (args.length === 0 ? EMPTY_MAP : hashMapOf(paired(args))),
    },
  ),
  native('array-map', '[] [& keyvals]', 'A map that keeps its keys in the order given.', {
    rest: arrayMap,
  }),
  native('hash-set', '[] [& keys]', 'A set of the items.', { rest: setOf }),
  native(
    'vector-of',
    '[t] [t & elements]',
    'A vector that converts its items to one primitive type, such as :int or :double.',
    { rest: vectorOfType },
  ),
  native(
    'conj',
    '[] [coll] [coll x] [coll x & xs]',
    'Adds items where it is cheapest: at the end of a vector, at the front of a list or a seq.',
    {
      0: () => EMPTY_VECTOR,
      2: conj,
      rest: folding(conj),
    },
  ),
  native(
    'assoc',
    '[map key val] [map key val & kvs]',
    'The map or vector with each key set to its value.',
    { 3: assoc, rest: assocAll },
  ),
  native('dissoc', '[map] [map key] [map key & ks]', 'The map without those keys.', {
    2: dissoc,
    rest: folding(dissoc),
  }),
  native('disj', '[set] [set key] [set key & ks]', 'The set without those members.', {
    2: disjoin,
    rest: folding(disjoin),
  }),
  native(
    'get',
    '[map key] [map key not-found]',
    'The value under key, or else not-found or nil.',
    get,
    { inline: true },
  ),
  native(
    'contains?',
    '[coll key]',
    'Whether key is a key of coll. The keys of a vector are its indexes.',
    contains,
  ),
  native('find', '[map key]', 'The entry for key, or nil.', find),
  native('keys', '[map]', 'A seq of the keys.', (map) => EntryPartSeq.of(seq(map), 'key')),
  native('vals', '[map]', 'A seq of the values.', (map) => EntryPartSeq.of(seq(map), 'value')),
  native(
    'key',
    '[e]',
    'The key of a map entry.',
    (entry) => (entry instanceof MapEntry ? entry.key : foreignPart(entry, 'key')),
    RESUMABLE,
  ),
  native(
    'val',
    '[e]',
    'The value of a map entry.',
    (entry) => (entry instanceof MapEntry ? entry.value : foreignPart(entry, 'value')),
    RESUMABLE,
  ),
  native('peek', '[coll]', 'The item that conj added last to a list or a vector.', (coll) =>
    coll === null ? null : having(coll, 'peek', 'clojure.lang.IPersistentStack').peek(),
  ),
  native('pop', '[coll]', 'The list or vector without the item that peek sees.', (coll) =>
    coll === null ? null : having(coll, 'pop', 'clojure.lang.IPersistentStack').pop(),
  ),
  native(
    'rseq',
    '[rev]',
    'A seq of a vector or a sorted collection from its end, made without walking it.',
    (coll) =>
      having(
        notNil(coll, 'clojure.lang.Reversible.rseq()', 'rev'),
        'rseq',
        'clojure.lang.Reversible',
      ).rseq(),
  ),
  native(
    'subvec',
    '[v start] [v start end]',
    'The part of a vector from start up to end, without copying.',
    subvec,
  ),
  native('empty', '[coll]', 'An empty collection of the same kind, or nil.', (coll) =>
    isObj(coll) ? (coll.empty?.() ?? null) : null,
  ),
  native('meta', '[obj]', 'The metadata of obj, or nil.', metaOf),
  native('with-meta', '[obj m]', 'An equal value whose metadata is m.', attachMeta),
  native(
    'seq-to-map-for-destructuring',
    '[s]',
    'The map that a seq of keyword arguments stands for.',
    keywordArguments,
  ),
];
