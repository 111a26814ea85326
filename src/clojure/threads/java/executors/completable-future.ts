import { textOf } from '../../../data/java/collection';
import type { Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { isInstance } from '../../../host/class-of';
import { javaClass } from '../../../host/java-class';
import { once } from '../../../machine/restart';
import type { Face } from '../../stateful';
import type { Awaitable, Thread } from '../../thread';
import { changing } from '../../waiting';
import { failure, wrapped, type Outcome } from '../outcome';
import { currentThread, park, UNINTERRUPTIBLY } from '../parking';
import { described, nextLabel } from '../synchronizer';
import { ForkJoinPool } from './fork-join';
import { cancellation, CANCELLATION, EXECUTION, JavaFuture } from './java-future';
import { poolOf } from './pool';

export const COMPLETION = 'java.util.concurrent.CompletionException';

const isA = (className: string, error: Throwable): boolean =>
  isInstance(javaClass(className), error);

/** `error` as a later stage sees it. */
export const passedOn = (error: Throwable): Throwable =>
  isA(COMPLETION, error) ? error : wrapped(COMPLETION, error);

/**
 * What is to be done once a future has its outcome. It returns the reactions of the futures that it
 * completes in turn, so that a long chain needs no deep stack.
 */
export type Reaction = () => readonly Reaction[];

/** Runs `reactions` from the last added to the first, as the JVM does, and all that they set off. */
export function react(reactions: readonly Reaction[]): void {
  const stack = [...reactions];
  for (let next = stack.pop(); next !== undefined; next = stack.pop())
    for (const further of [...next()].reverse()) stack.push(further);
}

export class CompletableFuture extends JavaFuture implements Awaitable {
  private readonly reactions: Reaction[] = [];
  /** The thread that is working out its outcome. */
  holder: Thread | null = null;
  /** The futures that it waits for. */
  sources: readonly CompletableFuture[] = [];
  /** Once its work has been handed to a pool: why that has not begun. */
  whyQueued: ((waiter: Thread) => string) | null = null;

  constructor() {
    super('java.util.concurrent.CompletableFuture', nextLabel('completable future'));
  }

  private get awaited(): CompletableFuture | undefined {
    return this.sources.find(({ outcome }) => outcome === null);
  }

  protected get progress(): Face {
    const { holder, awaited } = this;
    if (holder !== null) return { status: 'running', tone: 'busy', note: `on ${holder.label}` };
    return { status: 'incomplete', tone: 'empty', note: awaited && `follows ${awaited.label}` };
  }

  whyStuck(waiter: Thread): string | null {
    const chain = new Set<CompletableFuture>([this]);
    for (const { awaited } of chain) if (awaited !== undefined) chain.add(awaited);
    const first = [...chain].at(-1)!;
    if (first.holder === waiter)
      return `${waiter.label} waits for a result that it has yet to work out itself`;
    if (first.holder !== null) return `${first.holder.label} never finishes ${first.label}`;
    if (first.whyQueued !== null) return first.whyQueued(waiter);
    return first === this
      ? `nothing completes ${this.label}`
      : `${this.label} follows ${first.label}, which nothing completes`;
  }

  /** Gives it `outcome` and returns the reactions that are now due, or null if it had one. */
  resolve(outcome: Outcome): readonly Reaction[] | null {
    return changing(this, () => {
      const cancelled = outcome.error !== null && isA(CANCELLATION, outcome.error);
      this.sources = [];
      return this.settle(outcome, cancelled) ? this.reactions.splice(0) : null;
    });
  }

  complete(outcome: Outcome): boolean {
    const due = this.resolve(outcome);
    react(due ?? []);
    return due !== null;
  }

  /** Has `reaction` called with its outcome: now, if it has one. */
  whenDone(reaction: (outcome: Outcome) => readonly Reaction[]): readonly Reaction[] {
    const known = changing(this, () => {
      if (this.outcome === null) this.reactions.push(() => reaction(this.outcome!));
      return this.outcome;
    });
    return known === null ? [] : reaction(known);
  }

  /** It interrupts nothing. */
  cancel(): boolean {
    return this.complete(failure(once(cancellation))) || this.isCancelled();
  }

  protected reported(error: Throwable): Throwable {
    if (this.cancelled) return error;
    return wrapped(EXECUTION, isA(COMPLETION, error) ? (error.cause ?? error) : error);
  }

  /** A fork-join pool makes up for a worker that waits here. */
  private waiting(wait: () => boolean): boolean {
    const pool = poolOf(currentThread());
    if (!(pool instanceof ForkJoinPool) || this.poll() !== null) return wait();
    return pool.standingIn(wait) === true;
  }

  override await(ms: number): boolean {
    return this.waiting(() => super.await(ms));
  }

  join(): Value {
    const spot = { subject: this, card: this, on: this, label: this.label };
    this.waiting(() => park(spot, UNINTERRUPTIBLY, () => this.outcome !== null));
    return this.read((error) => (this.cancelled ? error : passedOn(error)));
  }

  override toText(): string {
    const outcome = this.poll();
    const { length } = this.reactions;
    if (outcome === null)
      return described(this, `Not completed${length > 0 ? `, ${length} dependents` : ''}`);
    const { error } = outcome;
    return described(this, `Completed ${error ? `exceptionally: ${textOf(error)}` : 'normally'}`);
  }
}
