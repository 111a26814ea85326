import { toThrowable, type Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import { cpu, saving, SUSPEND } from './cpu';
import { restartable } from './restart';

/**
 * Native code with effects between its calls, as a generator: `yield () => f(x)` makes a call that
 * may suspend, and `try` works as usual. What it yields must be resumable itself: a Clojure function,
 * a restartable native or another task. Slower than a restartable native, but nothing runs twice.
 */
export type Task<Result extends Value = Value> = Generator<() => Value, Result, Value>;

export function runTask(task: Task, value: Value = null, error: Throwable | null = null): Value {
  const depth = cpu.depth;
  for (;;) {
    const step = error === null ? task.next(value) : task.throw(error);
    if (step.done) return step.value;
    try {
      value = step.value();
      error = null;
    } catch (thrown) {
      if (thrown === SUSPEND) throw saving(thrown, resumer(task));
      cpu.depth = depth;
      error = toThrowable(thrown);
    }
  }
}

/** What a task yields to run `work` as a restartable native. */
export function inTask(work: () => unknown): () => Value {
  return restartable(() => {
    work();
    return null;
  });
}

function resumer(task: Task) {
  return (value: Value, error: Throwable | null): Value => runTask(task, value, error);
}
