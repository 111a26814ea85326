/** What all of `java.util`'s collections share with Clojure's: iterators, and `Collection`. */
import { JavaArray, objectArray } from '../../../data/array';
import { orderOf } from '../../../data/comparator';
import { equiv, implementing } from '../../../data/equality';
import { JavaCollection } from '../../../data/java/collection';
import { JavaIterator, SeqIterator } from '../../../data/java/iterator';
import type { ListIterator } from '../../../data/java/list';
import { seq, toArray } from '../../../data/seq';
import { cast } from '../../../data/throwable';
import { isTruthy, type Obj, type Value } from '../../../data/value';
import { stepwise } from '../../../machine/stepwise';
import { restartable } from '../../../machine/restart';
import type { ClassSpec } from '../../class-table';
import { changeable, functional, itemsIn, overloads, send, snapshot, step } from './arguments';

function drain(iterator: Value, consumer: Value): null {
  const accept = functional(consumer, 'java.util.function.Consumer', 'accept');
  while (isTruthy(send(iterator, 'hasNext'))) accept(send(iterator, 'next'));
  return null;
}

const ITERATOR: ClassSpec<JavaIterator> = {
  methods: {
    hasNext: (self) => self.hasNext(),
    next: (self) => self.next(),
    remove: (self) => step(() => changeable(self, JavaIterator).remove()),
    forEachRemaining: drain,
  },
};

const LIST_ITERATOR: ClassSpec<ListIterator> = {
  methods: {
    hasPrevious: (self) => self.index > 0,
    previous: (self) => self.previous(),
    nextIndex: (self) => self.index,
    previousIndex: (self) => self.index - 1,
    set: (self, item) => step(() => self.set(item)),
    add: (self, item) => step(() => self.add(item)),
  },
};

const ENUMERATION: ClassSpec<JavaIterator> = {
  methods: { hasMoreElements: (self) => self.hasNext(), nextElement: (self) => self.next() },
};

const ITERABLE: ClassSpec<Obj> = {
  methods: {
    iterator: (self) => (self instanceof JavaCollection ? self.iterator() : new SeqIterator(self)),
    forEach: (self, consumer) => drain(send(self, 'iterator'), consumer),
  },
};

function has(self: Obj, item: Value): boolean {
  if (self instanceof JavaCollection) return self.has(item);
  if (implementing(self, 'java.util.Set')) return self.contains!(item);
  for (let cell = seq(self); cell !== null; cell = cell.next())
    if (equiv(cell.first(), item)) return true;
  return false;
}

export function addAll(self: Value, items: readonly Value[]): boolean {
  const target = changeable(self, JavaCollection);
  return items.map((item) => stepwise(() => target.add(item))).includes(true);
}

function removeWhere(self: Value, unwanted: (item: Value) => Value): boolean {
  const target = changeable(self, JavaCollection);
  const items = snapshot(target);
  const verdicts = items.map((item) => isTruthy(unwanted(item)));
  for (let i = items.length - 1; i >= 0; i--)
    if (verdicts[i]) step(() => target.removeAt(i, items[i]));
  return verdicts.includes(true);
}

/** `toArray(T[])`: fills `target` if it is long enough, and otherwise a new array of its class. */
function intoArray(self: Obj, target: Value): Value {
  const array = cast(target, JavaArray, '[Ljava.lang.Object;');
  const items = toArray(self);
  if (items.length > array.count()) return new JavaArray(array.component, items);
  [...items, null].slice(0, array.count()).forEach((item, i) => (array.items[i] = item));
  return array;
}

const COLLECTION: ClassSpec<Obj> = {
  methods: {
    size: (self) => self.count?.() ?? toArray(self).length,
    isEmpty: (self) => (self.count ? self.count() === 0 : seq(self) === null),
    contains: has,
    containsAll: (self, other) => itemsIn(other).every((item) => has(self, item)),
    toArray: overloads((self) => objectArray(toArray(self)), intoArray),
    add: (self, item) => changeable(self, JavaCollection).add(item),
    addAll: (self, other) => addAll(self, itemsIn(other)),
    remove: (self, item) => changeable(self, JavaCollection).remove(item),
    removeAll: (self, other) => removeWhere(self, (item) => send(other, 'contains', item)),
    retainAll: (self, other) => removeWhere(self, (item) => !send(other, 'contains', item)),
    removeIf: (self, test) =>
      removeWhere(self, functional(test, 'java.util.function.Predicate', 'test')),
    clear: (self) => step(() => changeable(self, JavaCollection).clear()),
  },
};

export const reversed = (comparator: Value): Value => {
  const order = orderOf(comparator);
  return restartable((a: Value, b: Value): Value => order(b, a));
};

const COMPARATOR: ClassSpec<Value> = {
  statics: { naturalOrder: () => reversed(reversed(null)), reverseOrder: () => reversed(null) },
  methods: { compare: (self, a, b) => orderOf(self)(a, b), reversed },
};

export const ITERABLE_CLASSES: Record<string, ClassSpec> = {
  'java.util.Iterator': ITERATOR,
  'java.util.ListIterator': LIST_ITERATOR,
  'java.util.Enumeration': ENUMERATION,
  'java.lang.Iterable': ITERABLE,
  'java.util.Collection': COLLECTION,
  'java.util.Comparator': COMPARATOR,
};
