/** The unchunked generators that are classes of their own on the JVM, not lazy seqs. */
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu, saving, SUSPEND, tick } from '../machine/cpu';
import { AbstractSeq } from './list';
import { toThrowable, type Throwable } from './throwable';
import type { Seq, Value } from './value';

export class Repeat extends AbstractSeq {
  constructor(
    readonly item: Value,
    /** At least 1; `Infinity` when endless. */
    readonly times: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Repeat');
  }

  first(): Value {
    return this.item;
  }

  next(): Seq | null {
    tick();
    if (this.times === Infinity) return this;
    return this.times === 1 ? null : new Repeat(this.item, this.times - 1);
  }
}

/** A cell whose item is worked out by `first`, not by the `next` that made the cell. */
export class Iterate extends AbstractSeq {
  private following: Iterate | null = null;

  constructor(
    readonly fn: Value,
    /** The item once it is `ready`; until then, the item before it. */
    public item: Value,
    private ready: boolean,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Iterate');
  }

  override isRealized(): boolean {
    return this.ready;
  }

  /** The next cell if it has been made. */
  get knownNext(): Iterate | null {
    return this.following;
  }

  first(): Value {
    cpu.observer?.sequences.cellRead(this);
    if (this.ready) return this.item;
    cpu.observer?.sequences.cellStart(this);
    cpu.observer?.sequences.input(this.item);
    let item: Value;
    try {
      item = asFn(this.fn)(this.item);
    } catch (thrown) {
      if (thrown !== SUSPEND) return this.finish(null, toThrowable(thrown));
      throw saving(thrown, this.finish.bind(this));
    }
    return this.finish(item, null);
  }

  private finish(item: Value, error: Throwable | null): Value {
    if (error !== null) {
      cpu.observer?.sequences.cellFail(this, error);
      throw error;
    }
    this.item = item;
    this.ready = true;
    cpu.observer?.sequences.cellDone(this, item);
    return item;
  }

  next(): Iterate {
    if (this.following === null) {
      tick();
      this.following = new Iterate(this.fn, this.first(), false);
      cpu.observer?.sequences.cellLinked(this, this.following);
    }
    return this.following;
  }
}

/** Like `Iterate`, it moves along its source only when an item is read. */
export class Cycle extends AbstractSeq {
  private following: Cycle | null = null;

  constructor(
    readonly all: Seq,
    /** The source's cell for this item once it is `ready`; until then, the cell before it. */
    private cell: Seq,
    private ready: boolean,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Cycle');
  }

  override isRealized(): boolean {
    return this.ready;
  }

  private current(): Seq {
    if (!this.ready) {
      this.cell = this.cell.next() ?? this.all;
      this.ready = true;
    }
    return this.cell;
  }

  first(): Value {
    return this.current().first();
  }

  next(): Seq {
    tick();
    return (this.following ??= new Cycle(this.all, this.current(), false));
  }
}
