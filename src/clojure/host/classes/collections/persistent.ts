/** The `clojure.lang` interfaces of Clojure's own collections, and their factories. */
import { asEntry, assocPairs, unorderedHash } from '../../../data/abstract-map';
import { conj, metaOf, withMeta } from '../../../data/access';
import { arrayMapOf, pairsOf, EMPTY_MAP, hashMapOf } from '../../../data/array-map';
import {
  compare,
  equiv,
  hash,
  implementing,
  instanceOf,
  javaEquals,
  javaHashCode,
} from '../../../data/equality';
import { EMPTY_HASH_MAP } from '../../../data/hash-map';
import { EMPTY_LIST, listOf } from '../../../data/list';
import { mixCollectionHash } from '../../../data/murmur3';
import { EMPTY_QUEUE } from '../../../data/queue';
import { seq, toArray } from '../../../data/seq';
import { orderedHash } from '../../../data/sequential';
import { EMPTY_SET, setOf, type TransientSet } from '../../../data/set';
import { SortedMap, SortedSet } from '../../../data/sorted';
import { runtimeError } from '../../../data/throwable';
import type { Transient, TransientMap } from '../../../data/transient';
import { TransientVector } from '../../../data/transient-vector';
import {
  isTruthy,
  type Fn,
  type MapLike,
  type Obj,
  type Seq,
  type Value,
} from '../../../data/value';
import {
  EMPTY_VECTOR,
  MapEntry,
  Vector,
  vectorOf,
  type AbstractVector,
} from '../../../data/vector';
import { asFn } from '../../../machine/call';
import { callBack } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { runtime } from '../../../runtime/runtime';
import type { ClassSpec } from '../../class-table';
import { paired } from './arguments';

/** An object that has the optional methods for the interface at hand. */
type Full = Obj & Required<Obj>;

function methods<Self = Full>(table: ClassSpec<NoInfer<Self>>['methods']): ClassSpec {
  return { methods: table };
}

const core = (name: string): Fn => asFn(runtime().coreVar(name).load().linked);
const count = (self: Obj): number => self.count?.() ?? toArray(self).length;

const pairsIn = (source: Value): Value[] =>
  implementing(source, 'java.util.Map')
    ? toArray(source)
        .map(asEntry)
        .flatMap(({ key, value }) => [key, value])
    : paired(toArray(source));

const factory = (empty: Value, statics: ClassSpec['statics']): ClassSpec => ({
  fields: { EMPTY: () => empty },
  statics,
});
const EMPTY_SORTED_MAP = SortedMap.by(null);
const EMPTY_SORTED_SET = new SortedSet(EMPTY_SORTED_MAP, null);
const entry = (key: Value, value: Value): Value => new MapEntry(key, value);

export const PERSISTENT_CLASSES: Record<string, ClassSpec> = {
  'clojure.lang.Seqable': methods({ seq: (self) => self.seq() }),
  'clojure.lang.Counted': methods({ count }),
  'clojure.lang.IPersistentCollection': methods({
    count,
    cons: (self, item) => self.conj(item),
    empty: (self) => self.empty(),
    equiv: (self, other) => self.equiv(other),
  }),
  'clojure.lang.ISeq': methods<Seq>({
    first: (self) => self.first(),
    next: (self) => self.next(),
    more: (self) => self.rest(),
  }),
  'clojure.lang.Indexed': methods({
    nth: [
      (self, index) => self.nth(toIndex(index)),
      (self, index, notFound) => self.nth(toIndex(index), notFound),
    ],
  }),
  'clojure.lang.ILookup': methods({
    valAt: [
      (self, key) => self.lookup(key, null),
      (self, key, notFound) => self.lookup(key, notFound),
    ],
  }),
  'clojure.lang.Associative': methods({
    containsKey: (self, key) => self.contains(key),
    entryAt: (self, key) => self.entryAt(key),
    assoc: (self, key, value) => self.assoc(key, value),
  }),
  'clojure.lang.IPersistentMap': methods({
    without: (self, key) => self.dissoc(key),
    assocEx(self, key, value) {
      if (self.contains(key)) throw runtimeError('Key already present');
      return self.assoc(key, value);
    },
  }),
  'clojure.lang.IPersistentSet': methods({
    disjoin: (self, item) => self.disjoin(item),
    get: (self, item) => self.lookup(item, null),
  }),
  'clojure.lang.IPersistentStack': methods({
    peek: (self) => self.peek(),
    pop: (self) => self.pop(),
  }),
  'clojure.lang.IPersistentVector': methods<AbstractVector>({
    length: count,
    assocN: (self, index, item) => self.assoc(index, item),
  }),
  'clojure.lang.IMapEntry': methods<MapEntry>({
    key: (self) => self.key,
    val: (self) => self.value,
  }),
  'clojure.lang.IReduce': methods({ reduce: (self, fn) => callBack(core('reduce'), fn, self) }),
  'clojure.lang.IReduceInit': methods({
    reduce: (self, fn, init) => callBack(core('reduce'), fn, init, self),
  }),
  'clojure.lang.IKVReduce': methods({
    kvreduce: (self, fn, init) => callBack(core('reduce-kv'), fn, init, self),
  }),
  'clojure.lang.Reversible': methods({ rseq: (self) => self.rseq() }),
  'clojure.lang.IHashEq': methods({ hasheq: (self) => self.hasheq() }),
  'clojure.lang.IMeta': methods({ meta: (self) => metaOf(self) }),
  'clojure.lang.IObj': methods({
    withMeta: (self, meta) =>
      withMeta(
        self,
        meta === null ? null : (instanceOf(meta, 'clojure.lang.IPersistentMap') as MapLike),
      ),
  }),
  'clojure.lang.Sorted': methods<SortedMap | SortedSet>({
    comparator: (self) =>
      (self instanceof SortedSet ? self.members : self).comparator ?? core('compare'),
    entryKey: (self, item) => (self instanceof SortedSet ? item : asEntry(item).key),
    seq: (self, ascending) => self.walk(isTruthy(ascending)),
    seqFrom: (self, key, ascending) => self.walk(isTruthy(ascending), key),
  }),
  'clojure.lang.IEditableCollection': methods({
    asTransient: (self) =>
      self instanceof Vector ? new TransientVector(self) : self.asTransient(),
  }),
  'clojure.lang.ITransientCollection': methods<Transient>({
    conj: (self, item) => self.add(item),
    persistent: (self) => self.persistent(),
  }),
  'clojure.lang.ITransientAssociative2': methods<TransientMap>({
    assoc: (self, key, value) => self.put(key, value),
    containsKey: (self, key) => self.contains(key),
    entryAt: (self, key) => self.entryAt(key),
  }),
  'clojure.lang.ITransientMap': methods<TransientMap>({ without: (self, key) => self.remove(key) }),
  'clojure.lang.ITransientSet': methods<TransientSet>({
    disjoin: (self, item) => self.remove(item),
    contains: (self, item) => self.contains(item),
    get: (self, item) => self.lookup(item, null),
  }),
  'clojure.lang.ITransientVector': methods<TransientVector>({
    assocN: (self, index, item) => self.put(index, item),
    pop: (self) => self.removeLast(),
  }),
  'clojure.lang.MapEntry': { construct: entry, statics: { create: entry } },
  'clojure.lang.PersistentList': factory(EMPTY_LIST, { create: (items) => listOf(toArray(items)) }),
  'clojure.lang.PersistentVector': factory(EMPTY_VECTOR, {
    create: (items) => vectorOf(toArray(items)),
  }),
  'clojure.lang.PersistentQueue': factory(EMPTY_QUEUE, {}),
  'clojure.lang.PersistentHashSet': factory(EMPTY_SET, {
    create: (items) => setOf(toArray(items)),
  }),
  'clojure.lang.PersistentHashMap': factory(EMPTY_HASH_MAP, {
    create: (source) => hashMapOf(pairsIn(source)),
  }),
  'clojure.lang.PersistentArrayMap': factory(EMPTY_MAP, {
    create: (source) => assocPairs(EMPTY_MAP, pairsIn(source)),
    createAsIfByAssoc(array) {
      const items = toArray(array);
      const trailing = items.length % 2 === 0 ? null : items.pop()!;
      return arrayMapOf([...items, ...pairsOf(EMPTY_MAP.conj(trailing))]);
    },
  }),
  'clojure.lang.PersistentTreeMap': factory(EMPTY_SORTED_MAP, {
    create: (source) => assocPairs(EMPTY_SORTED_MAP, pairsIn(source)),
  }),
  'clojure.lang.PersistentTreeSet': factory(EMPTY_SORTED_SET, {
    create: (items) => toArray(items).reduce(conj, EMPTY_SORTED_SET),
  }),
  'clojure.lang.APersistentMap': {
    statics: {
      mapHasheq: unorderedHash,
      mapHash: (map) => hashMapOf(pairsIn(map)).hashCode(),
      mapEquals: (map, other) => hashMapOf(pairsIn(map)).equals(other),
    },
  },
  'clojure.lang.Util': {
    statics: { equiv, equals: javaEquals, compare, hasheq: hash, hash: javaHashCode },
  },
  'clojure.lang.Murmur3': {
    statics: {
      hashOrdered: (items) => orderedHash(seq(items)),
      hashUnordered: unorderedHash,
      mixCollHash: (basis, size) => mixCollectionHash(toIndex(basis), toIndex(size)),
    },
  },
};
