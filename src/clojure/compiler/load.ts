import { Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import type { Task } from '../machine/task';
import { Reader } from '../reader/reader';
import { READING_CONTEXT } from '../runtime/reading-context';
import { runtime } from '../runtime/runtime';
import { popBindings, pushBindings } from '../runtime/var';
import { evaluate, topLevelScope } from './evaluate';
import { readNext } from './read-next';
import { CompilerException, type Phase } from './syntax-error';

/** What a loaded text may `set!` without affecting its loader. */
const RESTORED = ['*ns*', '*warn-on-reflection*', '*unchecked-math*', '*data-readers*'];

/** Evaluates each form of `text` in turn, and gives the last one's value. */
export function* load(text: string, file: string | null): Task {
  const running = runtime();
  pushBindings([
    ...RESTORED.flatMap((name) => running.core.findInterned(name) ?? []).map(
      (bound) => [bound, bound.deref()] as const,
    ),
    [running.coreVar('*file*'), file],
    [running.coreVar('*source-path*'), file?.replace(/.*\//, '') ?? 'NO_SOURCE_FILE'],
  ]);
  const conditionals = file?.endsWith('.cljc') ?? false;
  const reader = new Reader(text, READING_CONTEXT, { lines: true, conditionals });
  let [phase, position]: [Phase, { line: number; column: number }] = [
    'read-source',
    reader.position,
  ];
  let result: Value = null;
  try {
    for (;;) {
      phase = 'read-source';
      const found = yield* readNext(reader);
      if (found === null) return result;
      [phase, position] = ['execution', found.range];
      result = yield* evaluate(found.form, { ...topLevelScope(), position });
    }
  } catch (thrown) {
    if (!(thrown instanceof Throwable) || thrown instanceof CompilerException) throw thrown;
    throw new CompilerException(thrown, phase, phase === 'execution' ? position : reader.position);
  } finally {
    popBindings();
  }
}
