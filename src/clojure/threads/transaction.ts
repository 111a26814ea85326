import { runtimeError, toThrowable } from '../data/throwable';
import type { Value } from '../data/value';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { inTask, type Task } from '../machine/task';
import { Attempt, Refs, RETRY, type Change, type Transaction } from './ref';
import { reading } from './waiting';

const MAX_TRIES = 10_000;

/** Clojure's `dosync`. Inside another, `body` just becomes part of that one. */
export function* transact(body: Value): Task {
  if (cpu.scheduler.current.transaction !== null) return yield () => asFn(body)();
  cpu.observer?.scopes.transactionStart();
  try {
    return yield* tryUntilCommitted(body);
  } finally {
    cpu.observer?.scopes.end('dosync');
  }
}

function* tryUntilCommitted(body: Value): Task {
  const thread = cpu.scheduler.current;
  const refs = Refs.current;
  const outerSends = thread.heldSends;
  let transaction: Transaction | undefined;
  const begin = (): void => {
    transaction ??= {
      number: ++refs.transactions,
      began: cpu.scheduler.now,
      tries: 0,
      awaited: null,
      insists: false,
    };
    transaction.tries++;
    thread.transaction = new Attempt(transaction);
  };
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    yield inTask(() => reading(refs, begin));
    const attempt = Attempt.current();
    const sends: (() => void)[] = (thread.heldSends = []);
    let result: Value;
    let changes: Change[] = [];
    try {
      result = yield () => asFn(body)();
      yield inTask(() => (changes = attempt.commit()));
    } catch (thrown) {
      const error = toThrowable(thrown);
      yield inTask(() => attempt.abort(error));
      if (error.javaClass.name === RETRY) continue;
      throw error;
    } finally {
      thread.transaction = null;
      thread.heldSends = outerSends;
    }
    yield inTask(() => changes.forEach(([ref, old, value]) => ref.notifyWatches(old, value)));
    if (outerSends !== null) outerSends.push(...sends);
    else for (const send of sends) yield inTask(send);
    return result;
  }
  throw runtimeError('Transaction failed after reaching retry limit');
}
