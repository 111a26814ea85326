import type { Thread } from './thread';

const before = (a: Thread, b: Thread): boolean =>
  a.readyAt < b.readyAt || (a.readyAt === b.readyAt && a.id < b.id);

/** The threads that can run now or at a known time, earliest first: a binary heap. */
export class ReadyQueue {
  private readonly heap: Thread[] = [];

  /** In no particular order. */
  get threads(): readonly Thread[] {
    return this.heap;
  }

  get first(): Thread | undefined {
    return this.heap[0];
  }

  /** A thread's `readyAt` must not change while it is in the queue. */
  add(thread: Thread): void {
    if (thread.readyAt < Infinity) this.settle(thread, this.heap.push(thread) - 1);
  }

  remove(thread: Thread): void {
    const { queuedAt } = thread;
    if (queuedAt < 0) return;
    thread.queuedAt = -1;
    const last = this.heap.pop()!;
    if (last !== thread) this.settle(last, queuedAt);
  }

  /** Moves `thread` up or down from the gap at `start` to its place. */
  private settle(thread: Thread, start: number): void {
    const { heap } = this;
    let at = start;
    for (;;) {
      let next = (at - 1) >> 1;
      if (at === 0 || !before(thread, heap[next])) {
        next = 2 * at + 1;
        if (next + 1 < heap.length && before(heap[next + 1], heap[next])) next++;
        if (next >= heap.length || !before(heap[next], thread)) break;
      }
      (heap[at] = heap[next]).queuedAt = at;
      at = next;
    }
    (heap[at] = thread).queuedAt = at;
  }
}
