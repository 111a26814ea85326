import { keywordMap } from '../data/array-map';
import { keyword, type Sym } from '../data/names';
import { illegalState } from '../data/throwable';
import { isTruthy, Obj, type MapLike, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { once } from '../machine/restart';
import { Reference } from '../threads/reference';
import type { Bindings } from '../threads/thread';
import { changing, shared } from '../threads/waiting';
import type { Namespace } from './namespace';
import type { Native } from './native';

/** What a var holds before it is given a value. */
export class Unbound extends Obj {
  constructor(readonly owner: Var) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Var$Unbound');
  }

  override invoke(): Value {
    throw illegalState(`Attempting to call unbound fn: ${this.owner.toText()}`).because({
      kind: 'unbound',
      name: this.owner.symbol.name,
    });
  }

  override toText(): string {
    return `Unbound: ${this.owner.toText()}`;
  }
}

/** A library var's value and metadata, made only when a program needs them. */
export interface Deferred {
  readonly value: () => Value;
  readonly meta: () => MapLike;
}

export class Var extends Reference {
  /** Compiled code reads this directly, having called `load` when it was linked. */
  root: Value = new Unbound(this);
  /** The first value. Library code calls this one, so redefining `map` does not change `mapcat`. */
  linked: Value = this.root;
  /** Set when the var was made for a native, which compiled code can then call directly. */
  native: Native | null = null;
  isDynamic = false;
  /** These four mirror the metadata, which a library var makes only on demand. */
  isMacro = false;
  isPrivate = false;
  isConstant = false;
  isInline = false;
  private hasMeta = false;
  /** Holds the root once reads of it are reported. */
  private watched: { root: Value } | null = null;
  private deferredValue: Deferred['value'] | null = null;
  private deferredMeta: Deferred['meta'] | null = null;

  constructor(
    readonly ns: Namespace,
    readonly symbol: Sym,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Var');
  }

  get fullName(): string {
    return `${this.ns.name}/${this.symbol.name}`;
  }

  defer({ value, meta }: Deferred): void {
    this.deferredValue = value;
    this.deferredMeta = meta;
    this.hasMeta = false;
  }

  load(): this {
    const make = this.deferredValue;
    if (make !== null) {
      this.deferredValue = null;
      this.root = this.linked = make();
    }
    return this;
  }

  get hasRoot(): boolean {
    return !(this.load().root instanceof Unbound);
  }

  bindRoot(value: Value): void {
    if (this.load().linked instanceof Unbound) this.linked = value;
    this.root = value;
    if (this.isMacro) this.resetMeta(this.getMeta()?.dissoc(keyword('macro')) ?? null);
  }

  /** As `bindRoot`, with the validator, the watches and other threads. For a restartable native. */
  changeRoot(value: Value): void {
    this.validate(value);
    const swap = (): Value => {
      const { root } = this.load();
      this.bindRoot(value);
      return root;
    };
    // Compiled code reads a root unannounced, but no thread depends on one that had no value.
    const old = once(() => this.hasRoot) ? shared(swap) : changing(this, swap);
    this.notifyWatches(old, value);
  }

  /** This thread's binding, if it has one. */
  get box(): { value: Value; readonly owner: Obj } | undefined {
    return cpu.scheduler.current.bindings?.boxes.get(this);
  }

  deref(): Value {
    const box = this.isDynamic ? this.box : undefined;
    if (box === undefined) return this.load().root;
    if (this.watched !== null) cpu.observer?.scopes.varRead(this, box.value);
    return box.value;
  }

  /** From now on the observer hears of each read, also by compiled code that takes `root` directly. */
  reportReads(): void {
    if (this.watched !== null) return;
    const watched = (this.watched = { root: this.load().root });
    Object.defineProperty(this, 'root', {
      get: () => {
        cpu.observer?.scopes.varRead(this, watched.root);
        return watched.root;
      },
      set: (value: Value) => (watched.root = value),
    });
  }

  /** The root, for an observer: looking at it is no read. */
  get quietRoot(): Value {
    return (this.watched ?? this).root;
  }

  /** Clojure's `set!`. */
  set(value: Value): Value {
    this.validate(value);
    const { box } = this;
    if (box === undefined) {
      throw illegalState(`Can't change/establish root binding of: ${this.symbol.name} with set`);
    }
    if (box.owner !== cpu.scheduler.current) {
      throw illegalState(`Can't set!: ${this.symbol.name} from non-binding thread`);
    }
    return (box.value = value);
  }

  override getMeta(): MapLike | null {
    if (!this.hasMeta) {
      const made = this.deferredMeta === null ? keywordMap({ ns: this.ns }) : this.deferredMeta();
      this.describe(this.isMacro ? made.assoc(keyword('macro'), true) : made);
    }
    return this.meta;
  }

  /** Sets the metadata, and adds the var's name and namespace to it. */
  describe(meta: MapLike): void {
    this.resetMeta(meta.assoc(keyword('name'), this.symbol).assoc(keyword('ns'), this.ns));
  }

  override resetMeta(meta: MapLike | null): void {
    const flag = (name: string): boolean => isTruthy(meta?.lookup(keyword(name), null) ?? null);
    this.hasMeta = true;
    this.meta = meta;
    this.isMacro = flag('macro');
    this.isPrivate = flag('private');
    this.isConstant = flag('const');
    this.isInline = flag('inline');
  }

  override invoke(...args: Value[]): Value {
    return asFn(this.deref())(...args);
  }

  override printTo(printer: { write(text: string): void }): void {
    printer.write(this.toText());
  }

  override toText(): string {
    return `#'${this.fullName}`;
  }
}

/** What `with-local-vars` makes. Its namespace and name are only stand-ins. */
export class UnnamedVar extends Var {
  override getMeta(): MapLike | null {
    return this.meta ?? keywordMap({ ns: null, name: null });
  }

  override toText(): string {
    return '#<Var: --unnamed-->';
  }
}

export function pushBindings(values: Iterable<readonly [Var, Value]>): void {
  const owner = cpu.scheduler.current;
  const boxes = new Map(owner.bindings?.boxes);
  for (const [bound, value] of values) {
    if (!bound.isDynamic)
      throw illegalState(`Can't dynamically bind non-dynamic var: ${bound.fullName}`);
    boxes.set(bound, { value, owner });
  }
  owner.bindings = { boxes, outer: owner.bindings } satisfies Bindings;
}

export function popBindings(): void {
  const thread = cpu.scheduler.current;
  if (thread.bindings === null) throw illegalState('Pop without matching push');
  thread.bindings = thread.bindings.outer;
}
