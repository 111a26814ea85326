/** Refs and transactions: multiversion concurrency with retries, as in Clojure's STM. */
import {
  illegalState,
  javaError,
  runtimeError,
  toThrowable,
  type Throwable,
} from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { callBack, once } from '../machine/restart';
import { inTask, type Task } from '../machine/task';
import { Reference } from './reference';
import { NANOS_PER_MS } from './scheduler';
import { changing, reading, waitUntil } from './waiting';

const MAX_ATTEMPTS = 10_000;
/** How long a transaction waits for a ref that another holds, before it tries again. */
const LOCK_WAIT_MS = 100;
/** A transaction this old may take a ref from a younger one. */
const BARGE_AFTER_NANOS = 10 * NANOS_PER_MS;

const RETRY = 'clojure.lang.LockingTransaction$RetryEx';
const retry = (): Throwable => javaError(RETRY, null);

export class Ref extends Reference {
  /** Newest first, each with the number of the commit that wrote it. */
  history: { readonly value: Value; readonly commit: number }[];
  minHistory = 0;
  maxHistory = 10;
  /** Whether a reader has found no version old enough since the history last grew. */
  missed = false;
  writer: Attempt | null = null;
  readonly ensuredBy = new Set<Attempt>();

  constructor(value: Value) {
    super();
    this.history = [{ value, commit: 0 }];
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Ref');
  }

  override get subject(): object {
    return cpu.scheduler;
  }

  deref(): Value {
    return reading(
      cpu.scheduler,
      () => cpu.scheduler.current.transaction?.read(this) ?? this.history[0],
    ).value;
  }

  override inspect(): { status: 'ready'; value: Value } {
    return { status: 'ready', value: this.history[0].value };
  }

  override invoke(...args: Value[]): Value {
    const seen = cpu.scheduler.current.transaction?.read(this) ?? this.history[0];
    return asFn(seen.value)(...args);
  }

  /** Returns the value that it replaces. */
  commit(value: Value, commit: number): Value {
    const kept = this.history.length - 1;
    const grows = kept < this.minHistory || (this.missed && kept < this.maxHistory);
    const old = this.history[0].value;
    this.history = [{ value, commit }, ...(grows ? this.history : this.history.slice(0, -1))];
    if (grows) this.missed = false;
    return old;
  }
}

/** One try at a transaction. Its methods run inside restartable natives. */
export class Attempt extends Obj {
  private running = true;
  private committing = false;
  private readonly readPoint = cpu.scheduler.commits;
  private readonly values = new Map<Ref, Value>();
  private readonly written = new Set<Ref>();
  private readonly commutes = new Map<Ref, Value[]>();

  /** `began` is when the first try did. */
  constructor(private readonly began: number) {
    super();
  }

  static current(): Attempt {
    const { transaction } = cpu.scheduler.current;
    if (transaction === null) throw illegalState('No transaction running');
    return transaction;
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.LockingTransaction');
  }

  read(ref: Ref): { readonly value: Value } {
    if (!this.running) throw retry();
    if (this.values.has(ref)) return { value: this.values.get(ref)! };
    const version = ref.history.find(({ commit }) => commit <= this.readPoint);
    if (version !== undefined) return version;
    ref.missed = true;
    throw retry();
  }

  /** The running transaction that keeps this one from writing `ref`, if any. */
  private rivalFor(ref: Ref, writing: boolean): Attempt | undefined {
    const { writer } = ref;
    const mayBarge = cpu.scheduler.now - this.began > BARGE_AFTER_NANOS;
    if (writing && mayBarge && writer !== null && !writer.committing && this.began < writer.began)
      writer.end();
    return (
      [writer, ...(writing ? ref.ensuredBy : [])].find(
        (other) => other?.running && other !== this,
      ) ?? undefined
    );
  }

  /** Does `take` if `ref` is free, and unchanged where that matters. Otherwise it retries. */
  private claim(ref: Ref, use: 'write' | 'commute' | 'ensure'): void {
    const rival = changing(cpu.scheduler, () => {
      if (!this.running || (use !== 'commute' && ref.history[0].commit > this.readPoint))
        throw retry();
      const found = this.rivalFor(ref, use !== 'ensure');
      if (found !== undefined) this.end();
      else if (use === 'ensure') ref.ensuredBy.add(this);
      else ref.writer = this;
      return found;
    });
    if (rival === undefined) return;
    waitUntil(rival, 'another transaction', () => !rival.running, LOCK_WAIT_MS);
    throw retry();
  }

  set(ref: Ref, value: Value): Value {
    if (this.commutes.has(ref)) throw illegalState("Can't set after commute");
    this.claim(ref, 'write');
    this.written.add(ref);
    this.values.set(ref, value);
    return value;
  }

  ensure(ref: Ref): Value {
    this.claim(ref, 'ensure');
    return ref.deref();
  }

  /** `step` runs now, and again on the latest value when the transaction commits. */
  commute(ref: Ref, step: Value): Value {
    const seen = reading(
      cpu.scheduler,
      () => (this.values.has(ref) ? this.read(ref) : ref.history[0]).value,
    );
    const value = callBack(asFn(step), seen);
    this.commutes.set(ref, [...(this.commutes.get(ref) ?? []), step]);
    this.values.set(ref, value);
    return value;
  }

  /** Returns each change, for the watches. */
  commit(): [Ref, old: Value, value: Value][] {
    changing(cpu.scheduler, () => {
      if (!this.running) throw retry();
      this.committing = true;
    });
    const changes = new Map(this.values);
    for (const [ref, steps] of this.commutes) {
      if (this.written.has(ref)) continue;
      this.claim(ref, 'commute');
      changes.set(
        ref,
        steps.reduce(
          (value, step) => callBack(asFn(step), value),
          once(() => ref.history[0].value),
        ),
      );
    }
    for (const [ref, value] of changes) ref.validate(value);
    return changing(cpu.scheduler, () => {
      const commit = ++cpu.scheduler.commits;
      return Array.from(changes, ([ref, value]) => [ref, ref.commit(value, commit), value]);
    });
  }

  end(): void {
    this.running = false;
    cpu.scheduler.notify(this);
  }
}

/** Clojure's `dosync`. Inside another, `body` just becomes part of that one. */
export function* transact(body: Value): Task {
  const thread = cpu.scheduler.current;
  if (thread.transaction !== null) return yield () => asFn(body)();
  const [began, outerSends] = [cpu.scheduler.now, thread.heldSends];
  for (let tries = 0; tries < MAX_ATTEMPTS; tries++) {
    const attempt = (thread.transaction = new Attempt(began));
    const sends = (thread.heldSends = []);
    let result: Value;
    let changes: ReturnType<Attempt['commit']> = [];
    try {
      result = yield () => asFn(body)();
      yield inTask(() => (changes = attempt.commit()));
    } catch (thrown) {
      if (toThrowable(thrown).javaClass.name === RETRY) continue;
      throw thrown;
    } finally {
      attempt.end();
      thread.transaction = null;
      thread.heldSends = outerSends;
    }
    yield inTask(() => changes.forEach(([ref, old, value]) => ref.notifyWatches(old, value)));
    if (outerSends !== null) outerSends.push(...sends);
    else yield inTask(() => sends.forEach((send: () => void) => send()));
    return result;
  }
  throw runtimeError('Transaction failed after reaching retry limit');
}
