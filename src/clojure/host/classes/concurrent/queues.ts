/** The blocking queues. */
import { implementing, instanceOf } from '../../../data/equality';
import { noSuchElement, SeqIterator } from '../../../data/java/iterator';
import { PriorityQueue } from '../../../data/java/priority-queue';
import { illegalArgument } from '../../../data/throwable';
import { isTruthy, type Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { once } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { isFixedInteger } from '../../../numbers/boxed';
import { nothing } from '../../../threads/java/outcome';
import { AT_ONCE, FOREVER, within } from '../../../threads/java/parking';
import { BlockingQueue, type End } from '../../../threads/java/queues/blocking-queue';
import { PriorityBlockingQueue } from '../../../threads/java/queues/priority-queue';
import { SynchronousQueue } from '../../../threads/java/queues/synchronous-queue';
import { nextLabel } from '../../../threads/java/synchronizer';
import { millis } from '../../../threads/java/time-unit';
import { classTable, type ClassSpec } from '../../class-table';
import { itemsIn, send } from '../collections/arguments';
import { noConstructor } from '../numbers/members';

type Methods = NonNullable<ClassSpec<BlockingQueue>['methods']>;

function present(item: Value): Value {
  if (item === null) throw noSuchElement();
  return item;
}

/** The methods that add at one end, with `suffix` on their names. */
const adding = (end: End, suffix = ''): Methods => ({
  [`put${suffix}`]: (self, item) => nothing(self.put(item, FOREVER, end)),
  [`add${suffix}`]: (self, item) => self.add(item, end) && (suffix === '' || null),
  [`offer${suffix}`]: [
    (self, item) => self.put(item, AT_ONCE, end),
    (self, item, amount, unit) => self.put(item, within(millis(amount, unit)), end),
  ],
});

const taking = (end: End, suffix = ''): Methods => ({
  [`take${suffix}`]: (self) => self.take(FOREVER, end),
  [`remove${suffix}`]: (self) => present(self.take(AT_ONCE, end)),
  [`peek${suffix}`]: (self) => self.itemAt(end),
  [suffix === '' ? 'element' : `get${suffix}`]: (self) => present(self.itemAt(end)),
  [`poll${suffix}`]: [
    (self) => self.take(AT_ONCE, end),
    (self, amount, unit) => self.take(within(millis(amount, unit)), end),
  ],
});

function drainTo(self: BlockingQueue, target: Value, most: number): number {
  if (instanceOf(target, 'java.util.Collection') === self) throw illegalArgument();
  const items = self.drain(Math.max(0, most));
  for (const item of items) send(target, 'add', item);
  return items.length;
}

const MOST = 2 ** 31 - 1;

const QUEUE: ClassSpec<BlockingQueue> = {
  methods: {
    ...adding('last'),
    ...taking('first'),
    remainingCapacity: (self) => Math.min(self.capacity, MOST) - self.count(),
    drainTo: [
      (self, target) => drainTo(self, target, Infinity),
      (self, target, most) => drainTo(self, target, toIndex(most)),
    ],
  },
};

const DEQUE: ClassSpec<BlockingQueue> = {
  methods: {
    ...adding('first', 'First'),
    ...adding('last', 'Last'),
    ...taking('first', 'First'),
    ...taking('last', 'Last'),
    // `Deque` may come before `BlockingQueue` among a class's ancestors.
    ...QUEUE.methods,
    push: (self, item) => nothing(self.add(item, 'first')),
    pop: (self) => present(self.take(AT_ONCE)),
    removeFirstOccurrence: (self, item) => self.remove(item),
    removeLastOccurrence: (self, item) => self.remove(item, 'last'),
    descendingIterator: (self) => new SeqIterator(vectorOf([...self.snapshot()].reverse())),
  },
};

function positive(size: Value): number {
  if (toIndex(size) <= 0) throw illegalArgument();
  return toIndex(size);
}

function filled(make: (label: string) => BlockingQueue, items: Value[]): Value {
  const queue = once(() => make(nextLabel('queue')));
  for (const item of items) if (!queue.put(item, AT_ONCE)) throw illegalArgument();
  return queue;
}

/** A constructor that takes a size or a collection. */
function sizedOrFilled(
  name: string,
  make: (label: string, size: number) => BlockingQueue,
  arrange = (items: Value[]) => items,
) {
  const from = (source: Value): Value => {
    if (isFixedInteger(source)) return filled((label) => make(label, positive(source)), []);
    if (source !== null && !implementing(source, 'java.util.Collection')) throw noConstructor(name);
    return filled((label) => make(label, Infinity), arrange(itemsIn(source)));
  };
  return [() => make(nextLabel('queue'), Infinity), from];
}

const linked = (name: string): ClassSpec => ({
  construct: sizedOrFilled(name, (label, size) => new BlockingQueue(name, label, size)),
});

const ARRAY = 'java.util.concurrent.ArrayBlockingQueue';
const PRIORITY = 'java.util.concurrent.PriorityBlockingQueue';

const arrayQueue = (size: Value, items: Value[] = []): Value =>
  filled((label) => new BlockingQueue(ARRAY, label, positive(size)), items);

const PRIORITY_QUEUE: ClassSpec<PriorityBlockingQueue> = {
  construct: [
    ...sizedOrFilled(
      PRIORITY,
      (label) => new PriorityBlockingQueue(label, null),
      (items) => PriorityQueue.of(null, items).toArray(),
    ),
    (size, comparator) =>
      positive(size) && new PriorityBlockingQueue(nextLabel('queue'), comparator),
  ],
  methods: { comparator: (self) => self.comparator, remainingCapacity: (_self) => MOST },
};

const handOver = (fair: Value): Value => new SynchronousQueue(nextLabel('queue'), isTruthy(fair));

const ARRAY_QUEUE: ClassSpec = {
  construct: [
    (size) => arrayQueue(size),
    (size, _fair) => arrayQueue(size),
    (size, _fair, items) => arrayQueue(size, itemsIn(items)),
  ],
};

export default classTable({
  'java.util.concurrent.BlockingQueue': QUEUE,
  'java.util.concurrent.BlockingDeque': DEQUE,
  'java.util.concurrent.LinkedBlockingQueue': linked('java.util.concurrent.LinkedBlockingQueue'),
  'java.util.concurrent.LinkedBlockingDeque': linked('java.util.concurrent.LinkedBlockingDeque'),
  'java.util.concurrent.SynchronousQueue': { construct: [() => handOver(false), handOver] },
  [ARRAY]: ARRAY_QUEUE,
  [PRIORITY]: PRIORITY_QUEUE,
});
