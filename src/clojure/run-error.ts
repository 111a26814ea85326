/** An uncaught exception, as the page and the command line show it. */
import type { SourceRange } from '../trace/source-range';
import type { RunError } from '../trace/transcript';
import { REASON } from './compiler/macro-shapes';
import { keyword } from './data/names';
import type { Throwable } from './data/throwable';

/** What a learner needs besides the JVM's message. A program that catches it sees only that. */
function adviceFor({ javaClass, message, data }: Throwable): string | null {
  const reason = data?.lookup(keyword(REASON), null);
  if (typeof reason === 'string') return reason;
  if (javaClass.name !== 'java.lang.ClassNotFoundException' || message === null) return null;
  return /(^|\.)[A-Z][^.]*$/.test(message)
    ? "(Realized has only the most common of Java's classes.)"
    : '(If this is a namespace, require it first.)';
}

/** `form` is the top-level form that was running, and `phase` what was being done with it. */
export function describeError(
  error: Throwable,
  phase: RunError['phase'],
  form: SourceRange | null,
): RunError {
  const { rootCause } = error;
  const advice = adviceFor(rootCause);
  const stack = rootCause.stack.length > 0 && error.phase === null ? rootCause.stack : error.stack;
  return {
    phase: error.phase === 'read' && phase !== 'read' ? phase : (error.phase ?? phase),
    className: rootCause.javaClass.name,
    message: advice === null ? rootCause.message : `${rootCause.message} ${advice}`,
    range: stack[0]?.range ?? form,
    stack: [...stack],
  };
}
