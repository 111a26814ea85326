/**
 * Lets natives be written in direct style although what they call may suspend the thread.
 *
 * A restartable native is abandoned when its thread suspends, and later called again from the top.
 * Lazy cells cache, so walking a seq twice is harmless. Every other effect or call of Clojure code
 * goes through `once` or `callBack`, which keep a journal and answer from it the second time.
 *
 * Hence the rules for a native: change nothing outside `once` until the last thing that may suspend
 * is done, and let `SUSPEND` through any `catch`.
 */
import { toThrowable, type Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import { cpu, SUSPEND, type Frame } from './cpu';

class Failure {
  constructor(readonly error: Throwable) {}
}

/**
 * The results so far of the natives on the stack. Entries from `cursor` on are yet to be replayed.
 * `awaiting` is set while a suspension travels from a `callBack` to the native that made it.
 */
const journal = { entries: [] as unknown[], cursor: 0, awaiting: false };

function forget(mark: number): void {
  journal.entries.length = journal.cursor = mark;
}

function record<T>(result: T): T {
  journal.cursor = journal.entries.push(result);
  return result;
}

function replay<T>(): T {
  const entry = journal.entries[journal.cursor++];
  if (entry instanceof Failure) throw entry.error;
  return entry as T;
}

/** Does `effect` once, however often the native is restarted. It may not use the journal itself. */
export function once<T>(effect: () => T): T {
  return journal.cursor < journal.entries.length ? replay() : record(effect());
}

/** Calls Clojure code, or another restartable native, from a native. */
export function callBack(fn: (...args: Value[]) => Value, ...args: Value[]): Value {
  if (journal.cursor < journal.entries.length) return replay();
  const depth = cpu.depth;
  try {
    return record(fn(...args));
  } catch (thrown) {
    if (thrown === SUSPEND) {
      journal.awaiting = true;
      throw thrown;
    }
    cpu.depth = depth;
    throw record(new Failure(toThrowable(thrown))).error;
  }
}

type Native = (...args: never[]) => Value;

function abandon(
  thrown: unknown,
  mark: number,
  native: Native,
  args: unknown[],
  restarts = 0,
): unknown {
  if (thrown !== SUSPEND) {
    forget(mark);
    return thrown;
  }
  const entries = journal.entries.splice(mark);
  const awaiting = journal.awaiting;
  journal.cursor = mark;
  journal.awaiting = false;
  // Each attempt that runs out of time doubles the next one's, which keeps the total linear.
  const attempts = restarts + (cpu.scheduler.preempted ? 1 : 0);
  const frame: Frame = (value, error) => {
    if (awaiting) entries.push(error === null ? value : new Failure(error));
    else if (error !== null) throw error;
    cpu.scheduler.grantGrace(attempts);
    // A frame runs on an empty stack, so the journal holds nothing else.
    journal.entries = entries;
    try {
      const result = native(...(args as never[]));
      forget(0);
      return result;
    } catch (again) {
      throw abandon(again, 0, native, args, attempts);
    } finally {
      cpu.scheduler.endGrace();
    }
  };
  frame.uncounted = true;
  cpu.frames.push(frame);
  return thrown;
}

/** Makes a native of up to three parameters safe to call from compiled code. */
export function restartable<N extends Native>(native: N): N {
  const call = native as unknown as (a: unknown, b: unknown, c: unknown) => Value;
  return ((a: unknown, b: unknown, c: unknown): Value => {
    const mark = journal.cursor;
    try {
      const result = call(a, b, c);
      if (journal.cursor !== mark) forget(mark);
      return result;
    } catch (thrown) {
      throw abandon(thrown, mark, native, [a, b, c]);
    }
  }) as unknown as N;
}

/** As `restartable`, for any number of parameters. */
export function restartableN<N extends Native>(native: N): N {
  const spread = restartable((args: never[]) => native(...args));
  return ((...args: never[]) => spread(args)) as N;
}

const runRestartably = restartable((work: () => Value) => work());

/**
 * For work that a restart will skip because `work` caches its result: keeps its calls out of the
 * enclosing native's journal, where they would put the replay out of step.
 */
export function offTheRecord<T extends Value>(work: () => T): T {
  if (journal.cursor === journal.entries.length) return runRestartably(work) as T;
  const unplayed = journal.entries.splice(journal.cursor);
  try {
    return runRestartably(work) as T;
  } finally {
    for (const entry of unplayed) journal.entries.push(entry);
  }
}
