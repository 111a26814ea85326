/** `java.util`'s lists, stacks and queues. */
import { orderOf } from '../../../data/comparator';
import { equiv, implementing, javaEquals } from '../../../data/equality';
import { noSuchElement, SeqIterator } from '../../../data/java/iterator';
import { JavaList, ListIterator, SubList } from '../../../data/java/list';
import { PriorityQueue } from '../../../data/java/priority-queue';
import { toArray } from '../../../data/seq';
import { sortItems } from '../../../data/sort';
import { subvector } from '../../../data/subvector';
import { illegalArgument, indexOutOfBounds, javaError } from '../../../data/throwable';
import type { Obj, Value } from '../../../data/value';
import { AbstractVector, vectorOf } from '../../../data/vector';
import { toIndex } from '../../../numbers/arithmetic';
import { isFixedInteger, isNumber } from '../../../numbers/boxed';
import type { ClassSpec } from '../../class-table';
import {
  capacity,
  changeable,
  functional,
  itemsIn,
  overloads,
  send,
  snapshot,
  upTo,
} from './arguments';

export const ARRAY_LIST = 'java.util.ArrayList';

export const readOnlyList = (items: Value[]): JavaList =>
  new JavaList(ARRAY_LIST, items).unmodifiable(
    'java.util.Collections$UnmodifiableRandomAccessList',
  );

const asJavaList = (self: Obj): JavaList =>
  self instanceof JavaList ? self : readOnlyList(toArray(self));

function get(self: Obj, position: Value): Value {
  if (self instanceof JavaList) return self.at(self.checked(position));
  let index = toIndex(position);
  if (self.nth !== undefined) return self.nth(index);
  for (let cell = self.seq!(); cell !== null && index >= 0; cell = cell.next())
    if (index-- === 0) return cell.first();
  throw indexOutOfBounds();
}

const matcher = (self: Obj, item: Value) => (other: Value) =>
  (self instanceof JavaList ? javaEquals : equiv)(item, other);

function indexOf(self: Obj, item: Value): number {
  const matches = matcher(self, item);
  if (self instanceof JavaList) return self.toArray().findIndex(matches);
  for (let cell = self.seq!(), index = 0; cell !== null; cell = cell.next(), index++)
    if (matches(cell.first())) return index;
  return -1;
}

function subList(self: Obj, from: Value, to: Value): Value {
  const [start, end] = [toIndex(from), toIndex(to)];
  if (self instanceof AbstractVector) return subvector(self, start, end);
  const list = asJavaList(self);
  if (start < 0) throw indexOutOfBounds(`fromIndex = ${start}`);
  if (end > list.count()) throw indexOutOfBounds(`toIndex = ${end}`);
  if (start > end) throw illegalArgument(`fromIndex(${start}) > toIndex(${end})`);
  return new SubList(list, start, end - start);
}

function listIterator(self: Obj, position: Value): Value {
  const list = asJavaList(self);
  return new ListIterator(list, list.checked(position, true), 'java.util.ArrayList$ListItr');
}

function insert(self: Obj, position: Value, items: Value[]): null {
  const list = changeable(self, JavaList);
  list.splice(list.checked(position, true), 0, items);
  return null;
}

function takeAt(list: JavaList | PriorityQueue, index: number): Value {
  const item = list.at(index);
  list.removeAt(index, item);
  return item;
}

/** Gives a list the same number of other items. */
export function rewrite(self: Value, change: (items: Value[]) => Value[]): null {
  const list = changeable(self, JavaList);
  change(snapshot(list)).forEach((item, index) => list.put(index, item));
  return null;
}

export const sortList = (self: Value, comparator: Value): null =>
  rewrite(self, (items) => sortItems(items, orderOf(comparator)));

const LIST: ClassSpec<Obj> = {
  statics: { of: upTo(10, readOnlyList), copyOf: (items) => readOnlyList(itemsIn(items)) },
  methods: {
    get,
    indexOf,
    lastIndexOf: (self, item) => toArray(self).map(matcher(self, item)).lastIndexOf(true),
    subList,
    listIterator: overloads((self) => listIterator(self, 0), listIterator),
    add: (self, index, item) => insert(self, index, [item]),
    addAll: (self, index, other) => {
      const items = itemsIn(other);
      return insert(self, index, items) ?? items.length > 0;
    },
    set(self, position, item) {
      const list = changeable(self, JavaList);
      const old = get(list, position);
      list.put(toIndex(position), item);
      return old;
    },
    remove(self, item) {
      const list = changeable(self, JavaList);
      return typeof item === 'number' ? takeAt(list, list.checked(item)) : list.remove(item);
    },
    sort: sortList,
    replaceAll(self, operator) {
      const apply = functional(operator, 'java.util.function.UnaryOperator', 'apply');
      return rewrite(self, (items) => items.map((item) => apply(item)));
    },
  },
};

type Queue = JavaList | PriorityQueue;

const nil = (): null => null;
const missing = (): never => {
  throw noSuchElement();
};
const emptyStack = (): never => {
  throw javaError('java.util.EmptyStackException', null);
};

/** A method that reads or takes the item at one end. */
function end(which: 'first' | 'last', takes: boolean, ifEmpty: () => Value) {
  return (self: Queue): Value => {
    if (self.count() === 0) return ifEmpty();
    const index = which === 'first' ? 0 : self.count() - 1;
    return takes ? takeAt(self, index) : self.at(index);
  };
}

const addFirst = (self: Obj, item: Value): null => insert(self, 0, [item]);
const addLast = (self: JavaList, item: Value): null => insert(self, self.count(), [item]);
const offer = (self: Queue, item: Value): boolean => self.add(item);

const QUEUE: ClassSpec<Queue> = {
  methods: {
    offer,
    peek: end('first', false, nil),
    element: end('first', false, missing),
    poll: end('first', true, nil),
    remove: end('first', true, missing),
  },
};

const DEQUE: ClassSpec<JavaList> = {
  methods: {
    addFirst,
    addLast,
    push: addFirst,
    offerFirst: (self, item) => addFirst(self, item) ?? true,
    offerLast: offer,
    peekFirst: end('first', false, nil),
    peekLast: end('last', false, nil),
    getFirst: end('first', false, missing),
    getLast: end('last', false, missing),
    pollFirst: end('first', true, nil),
    pollLast: end('last', true, nil),
    pop: end('first', true, missing),
    removeFirst: end('first', true, missing),
    removeLast: end('last', true, missing),
    removeFirstOccurrence: (self, item) => self.remove(item),
    descendingIterator: (self) => new SeqIterator(vectorOf(self.toArray()).rseq()),
  },
};

/** A class that starts empty or from a collection, and takes a capacity for a hint. */
function listClass(name: string, methods: ClassSpec<JavaList>['methods'] = {}) {
  const from = (source: Value): JavaList => {
    const list = new JavaList(name, []);
    if (isNumber(source)) capacity(source, 'Illegal Capacity');
    else list.splice(0, 0, itemsIn(source));
    return list;
  };
  const spec: ClassSpec<JavaList> = {
    construct: overloads(() => from(0), from),
    methods: { clone: from, ...methods },
  };
  return { [name]: spec };
}

export function enumeration(items: Value): Value {
  return new SeqIterator(items, 'java.util.Collections$3');
}

function priorityQueue(source: Value): Value {
  if (isFixedInteger(source)) return new PriorityQueue(null);
  if (!implementing(source, 'java.util.Collection')) return new PriorityQueue(source);
  const ordered = source instanceof PriorityQueue || implementing(source, 'java.util.SortedSet');
  return PriorityQueue.of(ordered ? send(source, 'comparator') : null, itemsIn(source));
}

const PRIORITY_QUEUE: ClassSpec<PriorityQueue> = {
  construct: overloads(
    () => new PriorityQueue(null),
    priorityQueue,
    (_size, comparator) => new PriorityQueue(comparator),
  ),
  methods: { comparator: (self) => self.comparator },
};

export const LIST_CLASSES: Record<string, ClassSpec> = {
  'java.util.List': LIST,
  'java.util.Queue': QUEUE,
  'java.util.Deque': DEQUE,
  'java.util.PriorityQueue': PRIORITY_QUEUE,
  ...listClass(ARRAY_LIST, { trimToSize: (_self) => null, ensureCapacity: (_self, _size) => null }),
  ...listClass('java.util.LinkedList'),
  ...listClass('java.util.ArrayDeque'),
  ...listClass('java.util.concurrent.ConcurrentLinkedQueue'),
  ...listClass('java.util.concurrent.ConcurrentLinkedDeque'),
  ...listClass('java.util.concurrent.CopyOnWriteArrayList'),
  ...listClass('java.util.Vector', {
    addElement: addLast,
    elementAt: get,
    firstElement: end('first', false, missing),
    lastElement: end('last', false, missing),
    elements: (self) => enumeration(vectorOf(self.toArray())),
  }),
  ...listClass('java.util.Stack', {
    push: (self, item) => addLast(self, item) ?? item,
    pop: end('last', true, emptyStack),
    peek: end('last', false, emptyStack),
    empty: (self) => self.count() === 0,
    search: (self, item) => self.toArray().reverse().findIndex(matcher(self, item)) + 1 || -1,
  }),
};
