import { arraySeq } from '../data/seq';
import { nullPointer } from '../data/throwable';
import { Obj, type Seq, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { cpu } from '../machine/cpu';
import { shared, waitUntil } from './waiting';

export class BlockingQueue extends Obj {
  private readonly items: Value[] = [];

  constructor(
    private readonly className: string,
    private readonly capacity: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  /** Adds `item` once there is room. Returns false if there is none within `ms`. */
  offer(item: Value, ms: number): boolean {
    if (item === null) throw nullPointer();
    const add = (): boolean => {
      if (this.items.length >= this.capacity) return false;
      this.items.push(item);
      cpu.scheduler.notify(this);
      return true;
    };
    return waitUntil(this, 'room in a queue', add, ms);
  }

  /** Removes the oldest item once there is one. Returns nil if there is none within `ms`. */
  poll(ms: number): Value {
    const remove = (): { item: Value } | false => {
      if (this.items.length === 0) return false;
      cpu.scheduler.notify(this);
      return { item: this.items.shift()! };
    };
    const taken = waitUntil(this, 'an item from a queue', remove, ms);
    return taken === false ? null : taken.item;
  }

  override count(): number {
    return shared(() => this.items.length);
  }

  override seq(): Seq | null {
    return shared(() => arraySeq([...this.items]));
  }
}
