import { javaClass, type JavaClass } from '../host/java-class';
import { arityError, illegalState, indexOutOfBounds } from './throwable';
import { Transient, usedAfterPersistent } from './transient';
import type { Value } from './value';
import { indexOf, MapEntry, MASK, requireIndex, WIDTH, type Vector } from './vector';

export class TransientVector extends Transient {
  /** The full leaves before the tail. */
  private trunk: Vector;
  /** Null after `persistent!`; empty only when the whole vector is. */
  private tail: Value[] | null;
  /** The leaves of the trunk that it has copied, and so may change in place. */
  private copied: Set<readonly Value[]> | null = null;

  constructor(source: Vector) {
    super();
    this.trunk = source.withoutTail();
    this.tail = source.leafAt(source.tailStart).slice();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.PersistentVector$TransientVector');
  }

  private get openTail(): Value[] {
    if (this.tail === null) throw usedAfterPersistent();
    return this.tail;
  }

  override count(): number {
    return this.trunk.count() + this.openTail.length;
  }

  override lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const size = this.count();
    const index = indexOf(key);
    if (index === null || index < 0 || index >= size) return notFound;
    return index < this.trunk.count() ? this.trunk.at(index) : this.openTail[index & MASK];
  }

  override nth(index: number, notFound?: Value): Value {
    const item = this.lookup(index, notFound);
    if (item === undefined) throw indexOutOfBounds();
    return item;
  }

  override contains(key: Value): boolean {
    return this.lookup(key, undefined) !== undefined;
  }

  override entryAt(key: Value): Value {
    return this.contains(key) ? new MapEntry(key, this.lookup(key, null)) : null;
  }

  override invoke(...args: Value[]): Value {
    if (args.length !== 1) throw arityError(this.javaClass.name.replace('$', '/'), args.length);
    return this.nth(requireIndex(args[0]));
  }

  add(item: Value): this {
    const tail = this.openTail;
    if (tail.length < WIDTH) tail.push(item);
    else {
      this.trunk = this.trunk.withNewTail(tail);
      this.tail = [item];
    }
    return this;
  }

  put(key: Value, item: Value): this {
    const index = requireIndex(key);
    const size = this.count();
    if (index === size) return this.add(item);
    if (index < 0 || index > size) throw indexOutOfBounds();
    const leaf = index < this.trunk.count() ? this.trunk.leafAt(index) : this.openTail;
    if (leaf === this.tail || this.copied?.has(leaf)) (leaf as Value[])[index & MASK] = item;
    else {
      this.trunk = this.trunk.replace(index, item);
      (this.copied ??= new Set()).add(this.trunk.leafAt(index));
    }
    return this;
  }

  removeLast(): this {
    const tail = this.openTail;
    if (tail.length === 0) throw illegalState("Can't pop empty vector");
    tail.pop();
    if (tail.length === 0) {
      this.tail = this.trunk.leafAt(this.trunk.tailStart).slice();
      this.trunk = this.trunk.withoutTail();
    }
    return this;
  }

  persistent(): Vector {
    const whole = this.trunk.withNewTail(this.openTail).withMeta(null);
    this.tail = null;
    return whole;
  }
}
