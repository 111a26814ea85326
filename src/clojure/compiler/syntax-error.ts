import { keywordMap } from '../data/array-map';
import { keyword } from '../data/names';
import { Throwable } from '../data/throwable';
import { javaClass } from '../host/java-class';
import type { Place } from '../machine/place';
import { runtime } from '../runtime/runtime';

/**
 * Wraps what went wrong while compiling the form at `place` as the JVM's `CompilerException`.
 * `doing` is `compiling`, `compiling if`, `macroexpanding let` and so on.
 */
export function syntaxError(thrown: unknown, doing: string, place: Place | null): unknown {
  if (!(thrown instanceof Throwable) || thrown.phase === 'compile') return thrown;
  const { line = 0, column = 0 } = place?.range ?? {};
  const source = runtime().options.fileName;
  const phase = keyword(
    doing.startsWith('compiling') ? 'compile-syntax-check' : 'macro-syntax-check',
  );
  const error = new Throwable(
    javaClass('clojure.lang.Compiler$CompilerException'),
    `Syntax error ${doing} at (${source}:${line}:${column}).`,
    thrown,
    keywordMap({
      'clojure.error/phase': phase,
      'clojure.error/line': line,
      'clojure.error/column': column,
      'clojure.error/source': source,
    }),
  );
  error.phase = 'compile';
  if (place !== null) error.stack.push({ fn: place.within, range: place.range });
  return error;
}
