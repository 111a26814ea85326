/** What Java knows of a thread and the scheduler need not. */
import { javaError, toThrowable, type Throwable } from '../../data/throwable';
import type { Obj, Value } from '../../data/value';
import { callMethod } from '../../host/class-table';
import { cpu } from '../../machine/cpu';
import { callBack, once } from '../../machine/restart';
import { stepwise } from '../../machine/stepwise';
import { inTask, runTask, type Task } from '../../machine/task';
import { str } from '../../runtime/print-settings';
import { runtime, type Runtime } from '../../runtime/runtime';
import { stackTraceText } from '../../runtime/stack-trace';
import type { Thread } from '../thread';
import { currentThread } from './parking';

interface Details {
  runnable: Value;
  handler: Value;
  /** Its values of `ThreadLocal`s, and of the inheritable ones. */
  readonly locals: Map<Obj, Value>;
  inheritable: Map<Obj, Value>;
}

const details = new WeakMap<Thread, Details>();

/** The handlers that `Thread/setDefaultUncaughtExceptionHandler` has set. */
export const defaultHandlers = new WeakMap<Runtime, Value>();

export function detailsOf(thread: Thread): Details {
  let found = details.get(thread);
  if (found === undefined) {
    const inheritable = new Map(thread.parent === null ? [] : detailsOf(thread.parent).inheritable);
    details.set(
      thread,
      (found = { runnable: null, handler: null, locals: new Map(), inheritable }),
    );
  }
  return found;
}

export const isAlive = ({ state }: Thread): boolean => state !== 'unstarted' && state !== 'ended';

/** Hands `error` to the running thread's handler. */
export function reportUncaught(error: Throwable): void {
  const thread = currentThread();
  const handler = once(() => detailsOf(thread).handler ?? defaultHandlers.get(runtime()) ?? null);
  if (handler !== null) {
    stepwise(() => callMethod('uncaughtException', handler, [thread, error]));
    return;
  }
  const trace = stackTraceText(error, (link) => callBack(() => str(link)) as string);
  runtime().options.write(`Exception in thread "${thread.name}" ${trace}`, 'err');
}

function* live(runnable: Value): Task {
  try {
    if (typeof runnable === 'function') yield () => runnable();
    else if (runnable !== null) yield inTask(() => callMethod('run', runnable, []));
  } catch (thrown) {
    try {
      yield inTask(() => reportUncaught(toThrowable(thrown)));
    } catch (again) {
      const report = `\nException: ${toThrowable(again).javaClass.name} thrown from the UncaughtExceptionHandler in thread "${currentThread().name}"\n`;
      runtime().options.write(report, 'err');
    }
  }
  return null;
}

/** Unlike a future, it does not get the dynamic bindings of the thread that makes it. */
export function newThread(runnable: Value, name: string, label = name): Thread {
  const parent = currentThread();
  const inherited = once(() => [...detailsOf(parent).inheritable]).map(
    ([local, value]) => [local, stepwise(() => callMethod('childValue', local, [value]))] as const,
  );
  return once(() => {
    const thread = cpu.scheduler.create(name, label, null, () => runTask(live(runnable)));
    Object.assign(detailsOf(thread), { runnable, inheritable: new Map(inherited) });
    thread.daemon = parent.daemon;
    thread.priority = parent.priority;
    return thread;
  });
}

export function checkUnstarted(thread: Thread): void {
  if (thread.state !== 'unstarted') throw javaError('java.lang.IllegalThreadStateException', null);
}
