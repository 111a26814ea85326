import { History } from '../history';

/** The threads waiting for one card's value: how many, and the first few of them. */
export interface Waiters<Thread> {
  readonly count: number;
  readonly first: readonly Thread[];
}

const NO_WAITERS: Waiters<never> = { count: 0, first: [] };
const NAMED_WAITERS = 3;

export class WaiterIndex<Thread> {
  private readonly cards = new Map<
    number,
    { now: Set<Thread>; history: History<Waiters<Thread>> }
  >();

  at(card: number, step: number): Waiters<Thread> {
    return this.cards.get(card)?.history.at(step) ?? NO_WAITERS;
  }

  add(card: number, step: number, thread: Thread): void {
    this.change(card, step, (now) => now.add(thread));
  }

  remove(card: number, step: number, thread: Thread): void {
    this.change(card, step, (now) => now.delete(thread));
  }

  private change(card: number, step: number, change: (now: Set<Thread>) => void): void {
    const waiters = this.cards.get(card) ?? {
      now: new Set<Thread>(),
      history: new History<Waiters<Thread>>(NO_WAITERS),
    };
    this.cards.set(card, waiters);
    change(waiters.now);
    const first: Thread[] = [];
    for (const thread of waiters.now) {
      if (first.push(thread) === NAMED_WAITERS) break;
    }
    waiters.history.set(step, { count: waiters.now.size, first });
  }
}
