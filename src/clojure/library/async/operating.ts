/** Puts, takes and choices among them, in their blocking, parking and callback forms. */
import { nth } from '../../data/access';
import { toArray } from '../../data/seq';
import { arityError } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { AbstractVector, vectorOf } from '../../data/vector';
import { asFn } from '../../machine/call';
import { inTask, runTask, type Task } from '../../machine/task';
import { native, RESUMABLE, type Native } from '../../runtime/native';
import { turnAt } from '../../threads/channels/channel';
import {
  callingBack,
  dispatch,
  waiting,
  withoutWaiting,
  type Work,
} from '../../threads/channels/operations';
import { channelBehind, putting, taking, valueOf } from '../../threads/channels/ports';
import type { Operation, Result } from '../../threads/channels/waiter';

const taskNative = (
  name: string,
  arglists: string,
  doc: string,
  task: (...args: Value[]) => Task,
): Native => native(name, arglists, doc, (...args) => runTask(task(...args)), RESUMABLE);

function* take(parked: boolean, port: Value): Task {
  return yield* valueOf(yield* waiting([taking(port)], parked));
}

function* put(parked: boolean, port: Value, value: Value): Task {
  return (yield* waiting([yield* putting(port, value)], parked)).value;
}

function* ifReady(operation: Operation): Task {
  const result = yield* withoutWaiting([operation]);
  return result && (yield* valueOf(result));
}

const calling = (fn: Value, shape = valueOf) =>
  function* (result: Result): Task {
    const value = yield* shape(result);
    return yield () => asFn(fn)(value);
  };

/** What `put!` and `take!` share. Gives the result if it came at once. */
function* withCallback(
  operation: Operation,
  fn: Value | undefined,
  onCaller: Value = true,
): Work<Result | null> {
  const callback = fn === undefined || fn === null ? null : calling(fn);
  const result = yield* callingBack([operation], callback);
  if (result === null || callback === null) return result;
  if (isTruthy(onCaller)) yield* callback(result);
  else dispatch(callback(result));
  return result;
}

function* close(port: Value): Task {
  const channel = channelBehind(port, 'close!');
  yield* turnAt([channel]);
  return yield* channel.close();
}

export const OPERATING = [
  taskNative(
    '<!!',
    '[port]',
    'Takes the next value from a channel, and blocks the thread until there is one. Gives nil once the channel is closed and empty. Inside go, use <! instead.',
    (port) => take(false, port),
  ),
  taskNative(
    '>!!',
    '[port val]',
    'Puts val, which cannot be nil, on a channel, and blocks the thread until a taker or the buffer has it. Gives false if the channel was closed, and otherwise true. Inside go, use >! instead.',
    (port, value) => put(false, port, value),
  ),
  taskNative(
    'take!',
    '[port fn1] [port fn1 on-caller?]',
    'Returns nil at once, and calls fn1 with the next value, or with nil when there will be none. A value that is there already is passed on this thread, unless on-caller? is false.',
    function* (port, fn, onCaller) {
      yield* withCallback(taking(port), fn, onCaller);
      return null;
    },
  ),
  taskNative(
    'put!',
    '[port val] [port val fn1] [port val fn1 on-caller?]',
    'Puts val without waiting: up to 1024 such puts can queue. Gives false if the channel is closed, and calls fn1 with the same answer once the put is over. If that is at once, the call is on this thread, unless on-caller? is false.',
    function* (port, value, fn, onCaller) {
      return (yield* withCallback(yield* putting(port, value), fn, onCaller))?.value ?? true;
    },
  ),
  taskNative(
    'poll!',
    '[port]',
    'Takes a value if one is there now, and otherwise gives nil. It never waits.',
    (port) => ifReady(taking(port)),
  ),
  taskNative(
    'offer!',
    '[port val]',
    'Puts val if that needs no wait, and gives true. Gives nil if it would have to wait, and false if the channel is closed.',
    function* (port, value) {
      return yield* ifReady(yield* putting(port, value));
    },
  ),
  taskNative(
    'close!',
    '[chan]',
    'Makes a channel refuse new puts. What is buffered or waiting to be put can still be taken, and after that every take gives nil.',
    close,
  ),
];

/** In `alts!`, a vector is a put and anything else a take. */
function* operationsOf(ports: Value): Work<Operation[]> {
  let specs: Value[][] = [];
  const parts = (spec: Value): Value[] => {
    const port = spec instanceof AbstractVector ? nth(spec, 0) : null;
    return port === null ? [spec] : [port, nth(spec, 1)];
  };
  yield inTask(() => (specs = toArray(ports).map(parts)));
  const operations: Operation[] = [];
  for (const [port, value] of specs)
    operations.push(value === undefined ? taking(port) : yield* putting(port, value));
  return operations;
}

function* pair(result: Result): Task {
  return vectorOf([yield* valueOf(result), result.operation.port]);
}

function* choose(ports: Value, priority: Value, how: Value): Task {
  const [operations, inOrder] = [yield* operationsOf(ports), isTruthy(priority)];
  const result = yield* how === 'now'
    ? withoutWaiting(operations, inOrder)
    : typeof how === 'string'
      ? waiting(operations, how === 'park', inOrder)
      : callingBack(operations, calling(how, pair), inOrder);
  return result && (yield* pair(result));
}

/** On the JVM it is a function with two more parameters, and a wrong call says so. */
function parking(
  name: string,
  twin: string,
  count: number,
  task: (...args: Value[]) => Task,
): Native {
  const rest = (args: Value[]): Value => {
    if (args.length === count) return runTask(task(...args));
    throw arityError(`clojure.core.async.impl.ioc-macros/${twin}`, args.length + 2);
  };
  return native(`parking-${name}`, '[& args]', `What go makes of ${name}.`, { rest }, RESUMABLE);
}

export const WAITING = [
  parking('<!', 'take!', 1, (port) => take(true, port)),
  parking('>!', 'put!', 2, (port, value) => put(true, port, value)),
  taskNative('close-port', '[port]', 'As close!.', close),
  taskNative(
    'choose-among',
    '[ports priority how]',
    'Does one operation and gives [result port]. If none is ready, how says to "block", to "park", to give nil "now", or is a function to call later.',
    choose,
  ),
];
