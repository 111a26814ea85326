import { isInstance } from '../../host/class-of';
import { javaClass } from '../../host/java-class';
import { orderOf, type Order } from '../comparator';
import { castError } from '../throwable';
import type { Value } from '../value';
import { JavaCollection } from './collection';

const COMPARABLE = 'java.lang.Comparable';

/** A binary heap, laid out as Java's is. A change finds its path first, since comparing may suspend. */
export class PriorityQueue extends JavaCollection {
  private readonly order: Order;

  constructor(
    readonly comparator: Value,
    private readonly heap: Value[] = [],
  ) {
    super('java.util.PriorityQueue');
    this.order = orderOf(comparator);
  }

  /** Takes `items` over. */
  static of(comparator: Value, items: Value[]): PriorityQueue {
    const queue = new PriorityQueue(comparator, items);
    for (let i = (items.length >> 1) - 1; i >= 0; i--)
      queue.shift(queue.pathDown(i, items[i], items.length), items[i]);
    return queue;
  }

  count(): number {
    return this.heap.length;
  }

  toArray(): Value[] {
    return this.heap.slice();
  }

  at(index: number): Value {
    return this.heap[index];
  }

  private pathUp(index: number, item: Value): number[] {
    const path = [index];
    while (index > 0 && this.order(item, this.heap[(index = (index - 1) >> 1)]) < 0)
      path.push(index);
    return path;
  }

  private pathDown(index: number, item: Value, size: number): number[] {
    const { heap, order } = this;
    const path = [index];
    for (let child = 2 * index + 1; child < size; child = 2 * child + 1) {
      if (child + 1 < size && order(heap[child], heap[child + 1]) > 0) child++;
      if (order(item, heap[child]) <= 0) break;
      path.push(child);
    }
    return path;
  }

  /** Moves each item on `path` one place back along it, and puts `item` at its end. */
  private shift(path: readonly number[], item: Value): void {
    path.forEach(
      (index, i) => (this.heap[index] = i + 1 < path.length ? this.heap[path[i + 1]] : item),
    );
    this.changes++;
  }

  add(item: Value): boolean {
    this.checkWritable();
    this.checkItem(item);
    if (this.comparator === null && !isInstance(javaClass(COMPARABLE), item))
      throw castError(item, COMPARABLE);
    this.shift(this.pathUp(this.heap.length, item), item);
    return true;
  }

  removeAt(index: number, item: Value): void {
    this.checkWritable();
    const { heap } = this;
    // An iterator's earlier removals may have moved the item.
    if (heap[index] !== item && heap.includes(item)) index = heap.indexOf(item);
    const size = heap.length - 1;
    const down = this.pathDown(index, heap[size], size);
    this.shift(
      down.length > 1 || index === size ? down : this.pathUp(index, heap[size]),
      heap[size],
    );
    heap.pop();
  }

  clear(): void {
    this.checkWritable();
    this.heap.length = 0;
    this.changes++;
  }
}
