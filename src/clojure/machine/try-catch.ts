import { toThrowable, type Throwable } from '../data/throwable';
import type { Fn, Value } from '../data/value';
import { JavaClass } from '../host/java-class';
import { cpu, saving, SUSPEND, type Frame } from './cpu';
import type { Guard } from './observers/scopes';

/** Calls `block`, and then `proceed` with its result or its exception. Resumable. */
function attempt(block: () => Value, proceed: Frame): Value {
  const depth = cpu.depth;
  let value: Value;
  try {
    value = block();
  } catch (thrown) {
    if (thrown === SUSPEND) throw saving(thrown, proceed);
    cpu.depth = depth;
    return proceed(null, toThrowable(thrown));
  }
  return proceed(value, null);
}

function outcome(value: Value, error: Throwable | null): Value {
  if (error !== null) throw error;
  return value;
}

function finishing(cleanup: Fn | null, guarded: boolean): Frame {
  if (cleanup === null) return outcome;
  return (value, error) =>
    attempt(cleanup, (_, failure) => {
      if (guarded) cpu.observer?.scopes.end('finally');
      return outcome(value, failure ?? error);
    });
}

/** `handlers` are classes and functions, alternating. */
function catching(handlers: readonly Value[], finish: Frame): Frame {
  return (value, error) => {
    for (let i = 0; error !== null && i < handlers.length; i += 2) {
      if (error.javaClass.isSubclassOf(handlers[i] as JavaClass))
        return attempt(() => (handlers[i + 1] as Fn)(error), finish);
    }
    return finish(value, error);
  };
}

/** Clojure's `try`. Suspension is no exception to it, so no program can catch the step limit. */
export function tryCatch([body, cleanup, ...handlers]: Value[]): Value {
  // In a traced run, the user's own `try` has its guard and its resource after the handlers.
  const guarded = handlers.length > 0 && !(handlers.at(-2) instanceof JavaClass);
  const [guard, resource] = guarded ? handlers.splice(-2) : [];
  const proceed = catching(handlers, finishing(cleanup as Fn | null, guarded));
  if (!guarded || cpu.observer === null) return attempt(body as Fn, proceed);
  cpu.observer.scopes.tryStart(guard as unknown as Guard, resource);
  return attempt(body as Fn, (value, error) => {
    cpu.observer?.scopes.end('try');
    return proceed(value, error);
  });
}
