import { javaClass, type JavaClass } from '../host/java-class';
import { cpu, saving, SUSPEND } from '../machine/cpu';
import { offTheRecord } from '../machine/restart';
import { Monitor } from '../threads/monitor';
import { AbstractSeq, EMPTY_LIST } from './list';
import { cons, seq } from './seq';
import { toThrowable, type Throwable } from './throwable';
import { type MapLike, type Seq, type Value } from './value';

/** The compiled body of a `lazy-seq`. It clears each captured local from `env` at its last use. */
export type Thunk = (env: never) => Value;

/**
 * One cell of a lazy sequence, with the states of Clojure 1.11's. A body may return another lazy
 * cell; the first cell then runs that one's body in a loop, so such chains use no stack.
 */
export class LazySeq extends AbstractSeq {
  /** Whether `held` is the final seq. */
  private settled = false;
  /** Held while a suspended thread is inside a body. No other thread can run at any other time. */
  declare private monitor?: Monitor;

  constructor(
    /** Null once it has returned. */
    private body: Thunk | null,
    /** First the body's captured locals, then what it returned, and at last the seq of that. */
    private held: unknown,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.LazySeq');
  }

  override isRealized(): boolean {
    return this.body === null;
  }

  /** What the body returned, without running anything; undefined if that is not known yet. */
  get known(): Value | undefined {
    const unwrapping = !this.settled && this.held === undefined;
    return this.body !== null || unwrapping ? undefined : (this.held as Value);
  }

  override seq(): Seq | null {
    if (cpu.observer !== null) cpu.observer.sequences.cellRead(this);
    return this.settled ? (this.held as Seq | null) : this.realize(this, undefined);
  }

  first(): Value {
    const cell = this.seq();
    return cell === null ? null : cell.first();
  }

  next(): Seq | null {
    const cell = this.seq();
    return cell === null ? null : cell.next();
  }

  override rest(): Seq {
    const cell = this.seq();
    return cell === null ? EMPTY_LIST : cell.rest();
  }

  /** It realizes its first cell whatever `other` is. */
  protected override matches(other: Value, same: (a: Value, b: Value) => boolean): boolean {
    this.seq()?.seq();
    return super.matches(other, same);
  }

  override conj(item: Value): Seq {
    return cons(item, this.seq());
  }

  override withMeta(meta: MapLike | null): this {
    return Object.assign(new LazySeq(null, this.seq()), { meta, settled: true }) as this;
  }

  override toText(): string {
    return `clojure.lang.LazySeq@${(this.hashCode() >>> 0).toString(16)}`;
  }

  /** Runs the bodies from `cell` on. `returned` is the result of `cell`'s, when resuming. */
  private realize(cell: LazySeq, returned: Value | undefined): Seq | null {
    cpu.depth++;
    let value: Value;
    for (;;) {
      if (returned === undefined) {
        if (cell.monitor !== undefined) this.awaitTurn(cell);
        if (cell.body !== null) returned = this.runBody(cell, cell.body);
      }
      if (returned !== undefined) cell.store(returned);
      value = (cell.held ?? null) as Value;
      if (!(value instanceof LazySeq)) break;
      // As on the JVM, a cell that is read from inside the bodies that it unwraps looks empty.
      if (cell === this) this.held = undefined;
      cell = value;
      returned = undefined;
    }
    cpu.depth--;
    if (value !== null && !(value instanceof AbstractSeq)) return this.settleOn(value);
    return this.settle(value === null ? null : value.seq());
  }

  private runBody(cell: LazySeq, body: Thunk): Value {
    if (cpu.observer !== null) cpu.observer.sequences.cellStart(cell);
    try {
      return body(cell.held as never);
    } catch (thrown) {
      throw thrown === SUSPEND ? this.suspendIn(cell) : cell.fail(toThrowable(thrown));
    }
  }

  private store(returned: Value): void {
    this.body = null;
    this.held = returned;
    this.settled = false;
    if (cpu.observer !== null) cpu.observer.sequences.cellDone(this, returned);
  }

  /** The body stays, to run again on the next read without the locals that it has cleared. */
  private fail(error: Throwable): Throwable {
    cpu.observer?.sequences.cellFail(this, error);
    return error;
  }

  private settle(cell: Seq | null): Seq | null {
    this.held = cell;
    this.settled = true;
    return cell;
  }

  private settleOn(collection: Value): Seq | null {
    return offTheRecord(() => {
      try {
        return this.settle(seq(collection));
      } catch (thrown) {
        // As on the JVM, what is no collection fails once, and reads as empty from then on.
        if (thrown !== SUSPEND) this.settle(null);
        throw thrown;
      }
    });
  }

  private awaitTurn(cell: LazySeq): void {
    try {
      cell.monitor!.awaitFree();
    } catch (thrown) {
      throw cell === this || thrown !== SUSPEND
        ? thrown
        : this.holding([this], () => this.realize(cell, undefined));
    }
  }

  private suspendIn(cell: LazySeq): unknown {
    return this.holding([this, cell], (value, error) => {
      if (error !== null) throw cell.fail(error);
      return this.realize(cell, value);
    });
  }

  /** Saves the rest of the work, and keeps other threads out of `cells` until it is done. */
  private holding(
    cells: LazySeq[],
    proceed: (value: Value, error: Throwable | null) => Value,
  ): unknown {
    const monitors = cells.map((cell) => (cell.monitor ??= new Monitor(cell, 'a lazy sequence')));
    for (const monitor of monitors) monitor.take();
    return saving(SUSPEND, (value, error) => {
      try {
        return proceed(value, error);
      } finally {
        for (const monitor of monitors) monitor.release();
      }
    });
  }
}
