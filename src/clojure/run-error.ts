/** An uncaught exception, as the page and the command line show it. */
import type { SourceRange } from '../trace/source-range';
import type { RunError } from '../trace/transcript';
import type { Throwable } from './data/throwable';
import { causeOf } from './explaining/cause-of';

/** `form` is the top-level form that was running, and `phase` what was being done with it. */
export function describeError(
  error: Throwable,
  phase: RunError['phase'],
  form: SourceRange | null,
): RunError {
  const { rootCause } = error;
  const stack = rootCause.stack.length > 0 && error.phase === null ? rootCause.stack : error.stack;
  return {
    phase: error.phase === 'read' && phase !== 'read' ? phase : (error.phase ?? phase),
    className: rootCause.javaClass.name,
    message: rootCause.message,
    range: stack[0]?.range ?? form,
    stack: [...stack],
    ...(rootCause.fault && { cause: causeOf(rootCause.fault) }),
  };
}
