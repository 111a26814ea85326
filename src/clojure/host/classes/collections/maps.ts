/** `java.util`'s hash maps. What only reads a map works on Clojure's too. */
import { asEntry, EntryPartSeq } from '../../../data/abstract-map';
import { arrayMapOf } from '../../../data/array-map';
import { equiv, instanceOf, javaEquals } from '../../../data/equality';
import { HashTable } from '../../../data/java/hash-table';
import { JavaEntry, JavaMap, JavaSet, MapView } from '../../../data/java/map';
import { toArray } from '../../../data/seq';
import { setOf } from '../../../data/set';
import { unsupported } from '../../../data/throwable';
import { type Obj, type Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { stepwise } from '../../../machine/stepwise';
import { isNumber } from '../../../numbers/boxed';
import type { ClassSpec } from '../../class-table';
import { capacity, changeable, functional, overloads, snapshot, step, upTo } from './arguments';
import { enumeration } from './lists';

type Entry = ReturnType<typeof asEntry>;

const get = (self: Obj, key: Value): Value => self.lookup!(key, null);
const put = (self: Obj, key: Value, value: Value): Value =>
  changeable(self, JavaMap).put(key, value) ?? null;
const remove = (self: Obj, key: Value): Value => changeable(self, JavaMap).remove(key) ?? null;
export const entriesIn = (map: Value): Entry[] =>
  snapshot(instanceOf(map, 'java.util.Map')).map(asEntry);

export function putAll<Target extends JavaMap>(target: Target, entries: readonly Entry[]): Target {
  for (const { key, value } of entries) stepwise(() => put(target, key, value));
  return target;
}

/** A map that a native makes and then fills must be the same one after a restart. */
export const fresh = <Made extends JavaMap>(make: () => Made): Made => stepwise(make);

export function javaMapOf(map: Obj): JavaMap {
  if (map instanceof JavaMap) return map;
  return putAll(
    fresh(() => new HashTable('java.util.LinkedHashMap')),
    entriesIn(map),
  ).unmodifiable('java.util.Collections$UnmodifiableMap');
}

export const view =
  (className: string, part: 'key' | 'value' | null) =>
  (self: Obj): MapView =>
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
    remove: overloads(
      remove,
      (self, key, value) => holds(self, key, value) && (remove(self, key), true),
    ),
    replace: overloads(
      (self, key, value) => (self.contains!(key) ? put(self, key, value) : null),
      (self, key, old, value) => holds(self, key, old) && (put(self, key, value), true),
    ),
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
    construct: overloads(
      (key, value) => new JavaEntry(name, key, value),
      (entry) => new JavaEntry(name, asEntry(entry).key, asEntry(entry).value),
    ),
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

function hashTableClass(
  name: string,
  statics: ClassSpec['statics'] = {},
): Record<string, ClassSpec> {
  const from = (source: Value): HashTable => hashTableOf(name, source);
  const part = (which: 'key' | 'value') => (self: HashTable) =>
    enumeration(EntryPartSeq.of(vectorOf(toArray(self)).seq(), which));
  const spec: ClassSpec<HashTable> = {
    statics,
    construct: overloads(
      () => from(16),
      from,
      (size, _load) => from(size),
      (size, _load, byAccess) => Object.assign(from(size), { accessOrder: byAccess === true }),
    ),
    methods: {
      clone: from,
      ...(/Concurrent|Hashtable/.test(name) && { keys: part('key'), elements: part('value') }),
    },
  };
  return { [name]: spec };
}

const CONCURRENT_MAP = 'java.util.concurrent.ConcurrentHashMap';

export const MAP_CLASSES: Record<string, ClassSpec> = {
  'java.util.Map': MAP,
  'java.util.Map$Entry': ENTRY,
  ...entryClass('java.util.AbstractMap$SimpleEntry'),
  ...entryClass('java.util.AbstractMap$SimpleImmutableEntry'),
  ...hashTableClass('java.util.HashMap'),
  ...hashTableClass('java.util.LinkedHashMap'),
  ...hashTableClass('java.util.Hashtable'),
  ...hashTableClass(CONCURRENT_MAP, {
    newKeySet: () =>
      new JavaSet(
        'java.util.concurrent.ConcurrentHashMap$KeySetView',
        new HashTable(CONCURRENT_MAP),
      ),
  }),
};
