import type { Value } from '../data/value';
import { restartable } from '../machine/restart';
import type { Reader } from '../reader/reader';

/** `reader.read()` for a task. Reading can run Clojure code, so it may have to start again. */
export function* readNext(
  reader: Reader,
): Generator<() => Value, ReturnType<Reader['read']>, Value> {
  const start = reader.position;
  let found: ReturnType<Reader['read']> = null;
  yield restartable(() => {
    reader.position = start;
    found = reader.read();
    return null;
  });
  return found;
}
