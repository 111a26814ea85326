import { listOf } from '../../data/list';
import { Obj, type Value } from '../../data/value';
import { generatedClass, type JavaClass } from '../../host/java-class';

export type BufferKind = 'fixed' | 'dropping' | 'sliding' | 'promise';

function bufferClass(name: string): JavaClass {
  const type = generatedClass(
    `clojure.core.async.impl.buffers.${name}Buffer`,
    'java.lang.Object',
    'clojure.lang.Counted',
  );
  // People peek into a channel with `(.buf (.buf c))`, which has the newest item first.
  const instanceFields = {
    buf: (self: Buffer) => listOf(self.items.toReversed()),
    n: (self: Buffer) => self.capacity,
  };
  type.members = { instanceFields };
  return type;
}

export const BUFFER_CLASSES: Record<BufferKind, JavaClass> = {
  fixed: bufferClass('Fixed'),
  dropping: bufferClass('Dropping'),
  sliding: bufferClass('Sliding'),
  promise: bufferClass('Promise'),
};

export class Buffer extends Obj {
  /** Oldest first. A transducer can push a fixed buffer past its capacity. */
  readonly items: Value[] = [];

  constructor(
    readonly kind: BufferKind,
    readonly capacity: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return BUFFER_CLASSES[this.kind];
  }

  /** Whether a put must wait. */
  get isFull(): boolean {
    return this.kind === 'fixed' && this.items.length >= this.capacity;
  }

  override count(): number {
    return this.items.length;
  }

  /** Returns the item that is lost for lack of room, or nil. */
  add(item: Value): Value {
    this.items.push(item);
    if (this.kind === 'fixed' || this.items.length <= this.capacity) return null;
    return this.kind === 'sliding' ? this.items.shift()! : this.items.pop()!;
  }

  remove(): Value {
    return this.kind === 'promise' ? this.items[0] : this.items.shift()!;
  }
}
