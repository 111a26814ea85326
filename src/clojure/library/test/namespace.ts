import { keywordMap } from '../../data/array-map';
import type { Value } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { once } from '../../machine/restart';
import type { Library } from '../../runtime/library-image';
import { native } from '../../runtime/native';
import { runtime } from '../../runtime/runtime';

/** A thread learns its place in the program's text as its frames are saved, so this suspends once. */
function callerPosition(): Value {
  const { scheduler } = cpu;
  const visit = once(() => ({ unwound: false }));
  if (!visit.unwound) {
    visit.unwound = true;
    scheduler.yieldToHost();
  }
  const file = runtime().options.fileName.replace(/.*[\\/]/, '');
  return keywordMap({
    file: file === 'NO_SOURCE_PATH' ? 'NO_SOURCE_FILE' : file,
    line: scheduler.current.position?.line ?? null,
  });
}

export default {
  natives: [],
  internals: [
    native(
      'caller-position',
      '[]',
      "The :file and :line of the innermost form of the program's that is running.",
      callerPosition,
    ),
  ],
  sources: ['reporting.clj', 'assertions.clj', 'running.clj'],
  requires: ['clojure.template'],
} satisfies Library;
