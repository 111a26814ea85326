import type { Value } from '../data/value';
import { inTask } from '../machine/task';
import type { Reader } from '../reader/reader';

/** `reader.read()` for a task. Reading can run Clojure code, so it may have to start again. */
export function* readNext(
  reader: Reader,
): Generator<() => Value, ReturnType<Reader['read']>, Value> {
  const start = reader.position;
  let found: ReturnType<Reader['read']> = null;
  yield inTask(() => {
    reader.position = start;
    found = reader.read();
  });
  return found;
}
