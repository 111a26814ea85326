/** `java.util`'s maps. What only reads a map works on Clojure's too. */
import { asEntry, EntryPartSeq } from '../../../data/abstract-map';
import { arrayMapOf } from '../../../data/array-map';
import { orderOf } from '../../../data/comparator';
import { equiv, implementing, instanceOf, javaEquals } from '../../../data/equality';
import { HashTable } from '../../../data/java/hash-table';
import { noSuchElement } from '../../../data/java/iterator';
import { JavaEntry, JavaMap, MapView } from '../../../data/java/map';
import { TreeMap } from '../../../data/java/tree-map';
import { toArray } from '../../../data/seq';
import { setOf } from '../../../data/set';
import { illegalArgument, unsupported } from '../../../data/throwable';
import { isTruthy, type Obj, type Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { stepwise } from '../../../machine/stepwise';
import { isNumber } from '../../../numbers/boxed';
import type { ClassSpec } from '../../class-table';
import { capacity, changeable, functional, send, snapshot, step, upTo } from './arguments';
import { reversed } from './iterables';
import { enumeration } from './lists';

const get = (self: Obj, key: Value): Value => self.lookup!(key, null);
const put = (self: Obj, key: Value, value: Value): Value =>
  changeable(self, JavaMap).put(key, value) ?? null;
const remove = (self: Obj, key: Value): Value => changeable(self, JavaMap).remove(key) ?? null;
const entriesIn = (map: Value) => snapshot(instanceOf(map, 'java.util.Map')).map(asEntry);

function putAll<Target extends JavaMap>(
  target: Target,
  entries: ReturnType<typeof entriesIn>,
): Target {
  for (const { key, value } of entries) stepwise(() => put(target, key, value));
  return target;
}

/** A map that a native makes and then fills must be the same one after a restart. */
const fresh = <Made extends JavaMap>(make: () => Made): Made => stepwise(make);

export function javaMapOf(map: Obj): JavaMap {
  if (map instanceof JavaMap) return map;
  return putAll(
    fresh(() => new HashTable('java.util.LinkedHashMap')),
    entriesIn(map),
  ).unmodifiable('java.util.Collections$UnmodifiableMap');
}

const view = (className: string, part: 'key' | 'value' | null) => (self: Obj) =>
  new MapView(className, javaMapOf(self), part);

/** Sets the value under `key` to what `change` makes of the one there. Nil removes the entry. */
function compute(self: Obj, key: Value, change: (old: Value) => Value): Value {
  const map = changeable(self, JavaMap);
  const value = change(stepwise(() => get(self, key)));
  step(() => (value === null ? map.remove(key) : map.put(key, value, true)));
  return value;
}

const biFunction = (fn: Value) => functional(fn, 'java.util.function.BiFunction', 'apply');
const holds = (self: Obj, key: Value, value: Value): boolean =>
  self.contains!(key) && javaEquals(get(self, key), value);

const MAP: ClassSpec<Obj> = {
  statics: {
    of: upTo(20, (pairs) => javaMapOf(arrayMapOf(pairs))).filter((make) => make.length % 2 === 0),
    entry: (key, value) => new JavaEntry('java.util.KeyValueHolder', key, value),
    copyOf: (map) =>
      hashTableOf('java.util.HashMap', map).unmodifiable('java.util.Collections$UnmodifiableMap'),
  },
  methods: {
    size: (self) => self.count!(),
    isEmpty: (self) => self.count!() === 0,
    get,
    getOrDefault: (self, key, otherwise) => self.lookup!(key, otherwise),
    containsKey: (self, key) => self.contains!(key),
    containsValue: (self, value) =>
      entriesIn(self).some((entry) =>
        (self instanceof JavaMap ? javaEquals : equiv)(value, entry.value),
      ),
    keySet: (self) =>
      self.isRecord
        ? setOf(entriesIn(self).map(({ key }) => key))
        : view('java.util.HashMap$KeySet', 'key')(self),
    values: view('java.util.HashMap$Values', 'value'),
    entrySet: view('java.util.HashMap$EntrySet', null),
    put,
    putAll: (self, other) => putAll(changeable(self, JavaMap), entriesIn(other)) && null,
    putIfAbsent: (self, key, value) => get(self, key) ?? put(self, key, value),
    remove: [remove, (self, key, value) => holds(self, key, value) && (remove(self, key), true)],
    replace: [
      (self, key, value) => (self.contains!(key) ? put(self, key, value) : null),
      (self, key, old, value) => holds(self, key, old) && (put(self, key, value), true),
    ],
    clear: (self) => step(() => changeable(self, JavaMap).clear()),
    compute: (self, key, fn) => compute(self, key, (old) => biFunction(fn)(key, old)),
    computeIfAbsent: (self, key, fn) =>
      compute(
        self,
        key,
        (old) => old ?? functional(fn, 'java.util.function.Function', 'apply')(key),
      ),
    computeIfPresent: (self, key, fn) =>
      compute(self, key, (old) => (old === null ? null : biFunction(fn)(key, old))),
    merge: (self, key, value, fn) =>
      compute(self, key, (old) => (old === null ? value : biFunction(fn)(old, value))),
    forEach(self, consumer) {
      const accept = functional(consumer, 'java.util.function.BiConsumer', 'accept');
      for (const { key, value } of entriesIn(self)) accept(key, value);
      return null;
    },
    replaceAll(self, fn) {
      for (const entry of snapshot(changeable(self, JavaMap)) as JavaEntry[])
        stepwise(() => (entry.value = biFunction(fn)(entry.key, entry.value)));
      return null;
    },
  },
};

const ENTRY: ClassSpec<JavaEntry> = {
  methods: {
    getKey: (self) => self.key,
    getValue: (self) => self.value,
    setValue(self, value) {
      if (/Immutable|Holder/.test(self.javaClass.name)) throw unsupported();
      const old = changeable(self, JavaEntry).value;
      self.value = value;
      return old;
    },
  },
};

const entryClass = (name: string): Record<string, ClassSpec> => ({
  [name]: {
    construct: [
      (key, value) => new JavaEntry(name, key, value),
      (entry) => new JavaEntry(name, asEntry(entry).key, asEntry(entry).value),
    ],
  },
});

function hashTableOf(name: string, source: Value): HashTable {
  if (isNumber(source)) return new HashTable(name, capacity(source));
  const entries = entriesIn(source);
  const room = name === 'java.util.HashMap' && entries.length > 0 ? 1 : 16;
  return putAll(
    fresh(() => new HashTable(name, Math.max(room, Math.floor(entries.length / 0.75 + 1)))),
    entries,
  );
}

function hashTableClass(name: string): Record<string, ClassSpec> {
  const from = (source: Value): HashTable => hashTableOf(name, source);
  const part = (which: 'key' | 'value') => (self: HashTable) =>
    enumeration(EntryPartSeq.of(vectorOf(toArray(self)).seq(), which));
  const spec: ClassSpec<HashTable> = {
    construct: [
      () => from(16),
      from,
      (size, _load) => from(size),
      (size, _load, byAccess) => Object.assign(from(size), { accessOrder: byAccess === true }),
    ],
    methods: {
      clone: from,
      ...(/Concurrent|Hashtable/.test(name) && { keys: part('key'), elements: part('value') }),
    },
  };
  return { [name]: spec };
}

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
  construct: [() => new TreeMap(null), treeMapOf],
  methods: {
    clone: treeMapOf,
    comparator: (self) => self.comparator,
    firstKey: (self) => endKey(self, true),
    lastKey: (self) => endKey(self, false),
    firstEntry: (self) => self.nearest(true),
    lastEntry: (self) => self.nearest(false),
    pollFirstEntry: (self) => pollEntry(self, true),
    pollLastEntry: (self) => pollEntry(self, false),
    headMap: [
      (self, to) => between(self, null, [to, false]),
      (self, to, closed) => between(self, null, [to, closed]),
    ],
    tailMap: [
      (self, from) => between(self, [from, true], null),
      (self, from, closed) => between(self, [from, closed], null),
    ],
    subMap: [
      (self, from, to) => between(self, [from, true], [to, false]),
      (self, from, fromClosed, to, toClosed) => between(self, [from, fromClosed], [to, toClosed]),
    ],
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

export const MAP_CLASSES: Record<string, ClassSpec> = {
  'java.util.Map': MAP,
  'java.util.Map$Entry': ENTRY,
  'java.util.TreeMap': TREE_MAP,
  ...entryClass('java.util.AbstractMap$SimpleEntry'),
  ...entryClass('java.util.AbstractMap$SimpleImmutableEntry'),
  ...hashTableClass('java.util.HashMap'),
  ...hashTableClass('java.util.LinkedHashMap'),
  ...hashTableClass('java.util.Hashtable'),
  ...hashTableClass('java.util.concurrent.ConcurrentHashMap'),
};
