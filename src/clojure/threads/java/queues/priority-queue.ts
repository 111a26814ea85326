import { PriorityQueue } from '../../../data/java/priority-queue';
import type { Value } from '../../../data/value';
import { once } from '../../../machine/restart';
import { Monitor } from '../../monitor';
import { refresh } from '../../stateful';
import { changing } from '../../waiting';
import { ensuring, nothing } from '../outcome';
import { currentThread } from '../parking';
import { BlockingQueue } from './blocking-queue';

/** Comparing runs the program's code, so the heap is mended after each operation, under a lock. */
export class PriorityBlockingQueue extends BlockingQueue {
  private readonly heap: PriorityQueue;
  private readonly monitor = new Monitor(this, this.label);
  private mend: () => unknown = nothing;

  constructor(
    label: string,
    readonly comparator: Value,
  ) {
    super('java.util.concurrent.PriorityBlockingQueue', label);
    this.heap = new PriorityQueue(comparator, this.items);
  }

  private mendLater(mend: () => unknown): void {
    this.monitor.take();
    this.mend = mend;
  }

  protected override insert(item: Value): void {
    this.mendLater(() => this.heap.add(item));
  }

  protected override extract(index: number): void {
    const item = this.items[index];
    this.mendLater(() => this.heap.removeAt(index, item));
  }

  override awaitOrder(): void {
    this.monitor.awaitFree();
  }

  override restoreOrder(): void {
    const mend = once(() => {
      if (this.monitor.holder !== currentThread()) return nothing;
      const due = this.mend;
      this.mend = nothing;
      return due;
    });
    if (mend === nothing) return;
    ensuring(
      () => nothing(mend()),
      () =>
        changing(this, () => {
          this.monitor.release();
          refresh(this.pool ?? this);
        }),
    );
  }

  override drain(most: number): Value[] {
    return this.drainEach(most);
  }
}
