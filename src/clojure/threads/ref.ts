/**
 * Refs, and one try at a transaction: multiversion concurrency, as in Clojure's STM.
 */
import { illegalState, javaError, type Throwable } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { callBack, once, restartableN } from '../machine/restart';
import { Reference } from './reference';
import { NANOS_PER_MS, type Scheduler } from './scheduler';
import { refresh, tell, type Face, type Stateful } from './stateful';
import type { Thread } from './thread';
import { changing, confirming, reading, waitForGood, waitUntil } from './waiting';

/** How long a transaction waits for a ref that another holds, before it tries again. */
const LOCK_WAIT_MS = 100;
/** A transaction this old may take a ref from a younger one. */
const BARGE_AFTER_NANOS = 10 * NANOS_PER_MS;

export const RETRY = 'clojure.lang.LockingTransaction$RetryEx';

/** The refs of one run: the subject that orders each try's snapshot against every commit. */
export class Refs {
  private static readonly ofRuns = new WeakMap<Scheduler, Refs>();
  readonly label = 'the refs';
  commits = 0;
  transactions = 0;

  static get current(): Refs {
    if (!Refs.ofRuns.has(cpu.scheduler)) Refs.ofRuns.set(cpu.scheduler, new Refs());
    return Refs.ofRuns.get(cpu.scheduler)!;
  }
}

interface Version {
  readonly value: Value;
  /** The number of the commit that wrote it, and its thread. */
  readonly commit: number;
  readonly by: Thread | null;
}

export class Ref extends Reference implements Stateful {
  /** Newest first. */
  history: Version[];
  minHistory = 0;
  maxHistory = 10;
  /** Whether a reader has found no version old enough since the history last grew. */
  missed = false;
  writer: Attempt | null = null;
  readonly ensuredBy = new Set<Attempt>();
  /** The value that it has inside each running transaction that has changed it. */
  readonly drafts = new Map<Attempt, Value>();
  retries = 0;

  constructor(
    readonly label: string,
    value: Value,
  ) {
    super();
    this.history = [{ value, commit: 0, by: null }];
    tell(this, { op: 'create', words: '`ref` makes {it}, which starts as {0}.', values: [value] });
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Ref');
  }

  face(): Face {
    const [ensurer] = this.ensuredBy;
    const { retries } = this;
    return {
      status: this.drafts.size
        ? 'being changed'
        : ensurer
          ? `ensured by ${ensurer.thread.label}`
          : 'committed',
      tone: this.drafts.size || ensurer ? 'busy' : 'ready',
      value: this.history[0].value,
      queues: Array.from(this.drafts, ([{ thread }, value]) => ({
        label: `only ${thread.label} sees`,
        items: [value],
      })).slice(0, 3),
      note: retries === 0 ? '' : `caused ${retries} ${retries === 1 ? 'retry' : 'retries'}`,
    };
  }

  /** A transaction's own value is no shared state. */
  look(read: () => Value): Value {
    const { transaction } = cpu.scheduler.current;
    if (transaction === null) return reading(this, read);
    return once(() => transaction.has(this)) ? once(read) : confirming(Refs.current, read);
  }

  deref(): Value {
    const { transaction } = cpu.scheduler.current;
    return this.look(() => {
      const value = transaction ? transaction.read(this) : this.history[0].value;
      const words = !transaction
        ? '{thread} reads {it}: {0}.'
        : this.drafts.has(transaction) || value === this.history[0].value
          ? 'In its transaction, {thread} reads {it}: {0}.'
          : 'In its transaction, {thread} reads {it} as it was when this try began: {0}.';
      if (!this.isSeenAgain(transaction, value))
        tell(this, { op: 'read', use: 'read', words, values: [value] });
      return value;
    });
  }

  override inspect(): { status: 'ready'; value: Value } {
    return { status: 'ready', value: this.history[0].value };
  }

  override invoke(...args: Value[]): Value {
    return restartableN(() => callBack(asFn(this.deref()), ...args))();
  }

  /** Returns the value that it replaces. */
  commit(version: Version): Value {
    const kept = this.history.length - 1;
    const grows = kept < this.minHistory || (this.missed && kept < this.maxHistory);
    const old = this.history[0].value;
    this.history = [version, ...(grows ? this.history : this.history.slice(0, -1))];
    if (grows) this.missed = false;
    return old;
  }
}

/** What the tries of one transaction share. */
export interface Transaction {
  /** Its place in order of beginning, and when it began. */
  readonly number: number;
  readonly began: number;
  tries: number;
  /** The last rival that it had to wait for. */
  awaited: Attempt | null;
  /**
   * Set once it has waited for a try that came to nothing. It then pushes aside any younger
   * transaction, so the oldest always gets through and there is no livelock.
   */
  insists: boolean;
}

export type Change = [ref: Ref, old: Value, value: Value];

/** One try at a transaction. Its methods run inside restartable natives. */
export class Attempt extends Obj {
  readonly thread = cpu.scheduler.current;
  private state: 'running' | 'committing' | 'committed' | 'dropped' = 'running';
  /** The ref that an older transaction took from it, and that one's thread. */
  private bargedBy: [Ref, Thread] | null = null;
  private readonly refs = Refs.current;
  private readonly readPoint = this.refs.commits;
  private readonly values = new Map<Ref, Value>();
  private readonly written = new Set<Ref>();
  private readonly seen = new Set<Ref>();
  private readonly claimed = new Set<Ref>();
  private readonly commutes = new Map<Ref, Value[]>();

  constructor(private readonly transaction: Transaction) {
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

  get label(): string {
    return `the transaction of ${this.thread.label}`;
  }

  has(ref: Ref): boolean {
    return this.values.has(ref);
  }

  private get live(): boolean {
    return this.state === 'running' || this.state === 'committing';
  }

  /** Drops this try. In `reason`, `{0}` is the other thread and `{1}` the ref's latest value. */
  private giveUp(ref: Ref, other: Thread | null, reason: string): void {
    ref.retries++;
    this.drop();
    const words = `The transaction of {thread} must start again: ${reason}. What this try changed is thrown away.`;
    tell(ref, { op: 'retry', use: 'read', words, values: [other, ref.history[0].value] });
  }

  private checkLive(): void {
    if (this.live) return;
    if (this.bargedBy)
      this.giveUp(...this.bargedBy, 'the older transaction of {0} took {it} from it');
    this.bargedBy = null;
    throw retry();
  }

  private outdated(ref: Ref): Throwable {
    this.giveUp(ref, ref.history[0].by, '{0} committed {1} to {it} after this try began');
    return retry();
  }

  /** Part of a shared operation. */
  read(ref: Ref): Value {
    this.checkLive();
    if (this.values.has(ref)) return this.values.get(ref)!;
    this.seen.add(ref);
    const version = ref.history.find(({ commit }) => commit <= this.readPoint);
    if (version !== undefined) return version.value;
    ref.missed = true;
    throw this.outdated(ref);
  }

  /** The live transaction that keeps this one from `ref`, once it has pushed aside those it may. */
  private rivalFor(ref: Ref, writing: boolean): Attempt | undefined {
    this.transaction.insists ||= this.transaction.awaited?.state === 'dropped';
    const { began, number, insists } = this.transaction;
    const overdue = writing && cpu.scheduler.now - began > BARGE_AFTER_NANOS;
    for (const other of [ref.writer, ...(writing ? ref.ensuredBy : [])]) {
      if (other === null || other === this || !other.live) continue;
      const yields = insists || (overdue && other.state === 'running' && other === ref.writer);
      if (!yields || other.transaction.number < number) return other;
      other.bargedBy = [ref, this.thread];
      other.drop();
    }
    return undefined;
  }

  /**
   * Takes `ref` if it is free, and unchanged where that matters, and then does `next`. It waits a while
   * for an `ensure` to end, but gives way at once to another writer.
   */
  private claim(ref: Ref, use: 'write' | 'commute' | 'ensure', next: () => Value): Value {
    const take = (): Attempt | { value: Value } | false => {
      this.checkLive();
      if (use !== 'commute' && ref.history[0].commit > this.readPoint) throw this.outdated(ref);
      const rival = this.rivalFor(ref, use !== 'ensure');
      if (rival === undefined) {
        if (use === 'ensure') ref.ensuredBy.add(this);
        else ref.writer = this;
        this.claimed.add(ref);
        return { value: next() };
      }
      this.transaction.awaited = rival;
      if (rival !== ref.writer) return false;
      this.giveUp(ref, rival.thread, 'that of {0} has changed {it} and not yet committed');
      return rival;
    };
    const takeLater = (): ReturnType<typeof take> => {
      cpu.scheduler.touch(this.refs);
      return take();
    };
    const outcome =
      (use === 'commute' ? changing : confirming)(this.refs, take) ||
      waitUntil(ref, `the transaction that ensured ${ref.label}`, takeLater, LOCK_WAIT_MS);
    if (outcome === false)
      this.giveUp(ref, this.transaction.awaited!.thread, 'that of {0} has ensured {it}');
    else if (outcome instanceof Attempt) {
      waitForGood(outcome, outcome.label, () => !outcome.live, LOCK_WAIT_MS);
    } else return outcome.value;
    throw retry();
  }

  private draft(ref: Ref, value: Value, words: string, old: Value): Value {
    this.values.set(ref, value);
    ref.drafts.set(this, value);
    tell(ref, { op: 'draft', words, values: [old, value] });
    return value;
  }

  set(ref: Ref, value: Value): Value {
    if (this.commutes.has(ref)) throw illegalState("Can't set after commute");
    const words =
      'In its transaction, {thread} changes {it} from {0} to {1}. No other thread sees that before the commit.';
    return this.claim(ref, 'write', () => {
      this.written.add(ref);
      return this.draft(ref, value, words, this.read(ref));
    });
  }

  ensure(ref: Ref): Value {
    return this.claim(ref, 'ensure', () => {
      const value = this.read(ref);
      const words =
        '{thread} ensures {it}: it is {0}, and no other transaction can change it before this one ends.';
      tell(ref, { op: 'ensure', use: 'read', words, values: [value] });
      return value;
    });
  }

  /** `step` runs now, and again on the latest value when the transaction commits. */
  commute(ref: Ref, step: Value): Value {
    const seen = ref.look(() => {
      this.checkLive();
      return this.values.has(ref) ? this.read(ref) : ref.history[0].value;
    });
    const value = callBack(asFn(step), seen);
    this.checkLive();
    this.commutes.set(ref, [...(this.commutes.get(ref) ?? []), step]);
    const words =
      '{thread} commutes {it} from {0} to {1}, for now. The function runs again at the commit, on the latest value.';
    return this.draft(ref, value, words, seen);
  }

  /** Returns each change, for the watches. */
  commit(): Change[] {
    const changes = new Map(this.values);
    const commuted = [...this.commutes].filter(([ref]) => !this.written.has(ref));
    once(() => {
      this.checkLive();
      this.state = 'committing';
    });
    for (const [ref, steps] of commuted.sort(([a], [b]) => a.label.localeCompare(b.label, 'en'))) {
      const latest = this.claim(ref, 'commute', () => ref.history[0].value);
      changes.set(
        ref,
        steps.reduce((value, step) => callBack(asFn(step), value), latest),
      );
    }
    for (const [ref, value] of changes) ref.validate(value);
    // A search may take the whole try as one turn, unless it rests on a ref that others can change.
    const exposed = changes.size > 0 && [...this.seen].some((ref) => !this.claimed.has(ref));
    return (exposed ? changing : confirming)(this.refs, () => {
      this.checkLive();
      const [commit, by] = [++this.refs.commits, this.thread];
      const made = Array.from(changes, ([ref, value]): Change => [
        ref,
        ref.commit({ value, commit, by }),
        value,
      ]);
      this.end('committed');
      tellCommit(made, this.transaction.tries);
      return made;
    });
  }

  /** Ends it, if it has not ended, with none of its changes made. Part of a shared operation. */
  drop(): void {
    if (this.live) this.end('dropped');
  }

  /** As `drop`, for an exception that leaves the transaction. */
  abort(error: Throwable): void {
    if (!this.live) return;
    confirming(this.refs, () => {
      this.drop();
      const [first] = this.values.keys();
      const words =
        '{0} leaves the transaction of {thread}, so none of its changes are made: {it} is still {1}.';
      if (first)
        tell(first, { op: 'abort', words, values: [error, first.history[0].value], trouble: true });
    });
  }

  private end(state: 'committed' | 'dropped'): void {
    this.state = state;
    for (const ref of this.claimed) {
      ref.ensuredBy.delete(this);
      cpu.scheduler.touch(ref);
      cpu.scheduler.notify(ref);
    }
    for (const ref of [...this.values.keys(), ...this.claimed]) {
      ref.drafts.delete(this);
      refresh(ref);
    }
    cpu.scheduler.touch(this.refs);
    cpu.scheduler.touch(this);
    cpu.scheduler.notify(this);
  }
}

const retry = (): Throwable => javaError(RETRY, null);

const TOLD_CHANGES = 3;

function tellCommit(changes: readonly Change[], tries: number): void {
  if (changes.length === 0) return;
  const told = changes.slice(0, TOLD_CHANGES);
  const parts = told.map((_, i) => `{${2 * i}} becomes {${2 * i + 1}}`);
  if (changes.length > told.length) parts.push(`${changes.length - told.length} more change`);
  const what =
    parts.length === 1
      ? parts[0]
      : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}, all at once`;
  tell(changes[0][0], {
    op: 'commit',
    use: 'write',
    words: `The transaction of {thread} commits${tries > 1 ? `, on try ${tries}` : ''}: ${what}.`,
    values: told.flatMap(([ref, , value]) => [ref, value]),
  });
}
