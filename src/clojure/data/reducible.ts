/** Collections that hold no items, but a recipe that runs again for each `seq` or `reduce`. */
import { generatedClass, javaClass, type JavaClass } from '../host/java-class';
import { callBack, once } from '../machine/restart';
import { LazySeq } from './lazy-seq';
import { castError } from './throwable';
import { isObj, Obj, type Fn, type MapLike, type Seq, type Value } from './value';

abstract class Reducible extends Obj {
  constructor(
    /** Returns a seq that has an item, or nil. */
    protected readonly walk: Fn,
    /** Takes the reducing function, and the initial value if there is one. */
    protected readonly fold: Fn,
  ) {
    super();
  }

  override seq(): Seq | null {
    return callBack(this.walk) as Seq | null;
  }

  override reduce(fn: Value, init?: Value): Value {
    return init === undefined ? this.fold(fn) : this.fold(fn, init);
  }
}

export class Eduction extends Reducible {
  constructor(
    walk: Fn,
    fold: Fn,
    readonly startCursor: Fn,
  ) {
    super(walk, fold);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.core.Eduction');
  }

  override get sequential(): boolean {
    return true;
  }

  /** It has no equality of its own, but a real collection compares itself with it item by item. */
  override equiv(other: Value): boolean {
    return this === other || (isObj(other) && other.conj !== undefined && other.equiv(this));
  }

  override equals(other: Value): boolean {
    return this === other;
  }

  /** Only `pr` shows the items; `print` shows an object. */
  override printTo(printer: Parameters<NonNullable<Obj['printTo']>>[0], readably: boolean): void {
    if (readably) return printer.print(once(() => new LazySeq(() => this.walk(), null)));
    const [{ name }, id] = [this.javaClass, this.hashCode().toString(16)];
    printer.write(`#object[${name} 0x${id} ${name}@${id}]`);
  }
}

let iterationClass: JavaClass | undefined;

export class Iteration extends Reducible {
  private meta: MapLike | null = null;

  get javaClass(): JavaClass {
    return (iterationClass ??= generatedClass(
      'clojure.core$iteration$reify__8885',
      'java.lang.Object',
      'clojure.lang.IReduceInit',
      'clojure.lang.Seqable',
      'clojure.lang.IObj',
    ));
  }

  override reduce(fn: Value, init?: Value): Value {
    if (init === undefined) throw castError(this, 'clojure.lang.IReduce');
    return super.reduce(fn, init);
  }

  override getMeta(): MapLike | null {
    return this.meta;
  }

  override withMeta(meta: MapLike | null): Iteration {
    return Object.assign(new Iteration(this.walk, this.fold), { meta });
  }
}
