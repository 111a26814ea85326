/** Doing one of several puts and takes: at once, after a wait, or later with a callback. */
import { javaError } from '../../data/throwable';
import type { Value } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { once } from '../../machine/restart';
import { inTask, type Task } from '../../machine/task';
import { runtime } from '../../runtime/runtime';
import { block } from '../waiting';
import { STEPS } from './card';
import { assertionError, turnAt, type Channel } from './channel';
import { goPool, startInPool, survives } from './go-pool';
import { watchTimeout } from './timeouts';
import { Waiter, type Operation, type Result } from './waiter';

export const MAX_WAITING = 1024;

/** As a `Task`, with a result that is no Clojure value. */
export type Work<T> = Generator<() => Value, T, Value>;

const channelsOf = (operations: readonly Operation[]): Channel[] =>
  operations.map(({ channel }) => channel);

const isReady = ({ channel, value }: Operation): boolean =>
  value === null ? channel.canTake : channel.canPut;

function* catchUp(channels: readonly Channel[]): Task {
  yield* turnAt(channels);
  for (const channel of channels) if (channel.role === 'timeout') yield* channel.expire();
  return null;
}

/** Does one of the operations that need no wait, if there is one: with `inOrder`, the first. */
function* attempt(operations: readonly Operation[], inOrder: boolean): Work<Result | null> {
  const channels = channelsOf(operations);
  yield* catchUp(channels);
  for (const channel of channels) channel.watched ||= channel.role === 'result';
  const ready = operations.filter(isReady);
  if (ready.length === 0) return null;
  const operation = ready[inOrder || ready.length === 1 ? 0 : cpu.scheduler.choose(ready.length)];
  const { channel, value } = operation;
  return { operation, value: value === null ? yield* channel.take() : yield* channel.put(value) };
}

/** Timeouts are spared: how many takes come to share one depends on the speed of the machine. */
function checkQueue({ channel, value }: Operation): void {
  const [name, queue] = value === null ? ['takes', channel.takes] : ['puts', channel.puts];
  if (queue.size < MAX_WAITING || channel.role === 'timeout') return;
  const advice = value === null ? '' : ' Consider using a windowed buffer.';
  throw assertionError(
    `No more than ${MAX_WAITING} pending ${name} are allowed on a single channel.${advice}\n(< (.size ${name}) impl/MAX-QUEUE-SIZE)`,
  );
}

function enqueue(operations: readonly Operation[], waiter: Waiter): Waiter {
  operations.forEach(checkQueue);
  waiter.enqueue(operations);
  return waiter;
}

/** Gives null if nothing can be done at once. */
export function* withoutWaiting(
  operations: readonly Operation[],
  inOrder = true,
): Work<Result | null> {
  const result = yield* attempt(operations, inOrder);
  if (result === null)
    for (const { channel, value } of operations) channel.tell(STEPS.notReady(value));
  return result;
}

/** Returns when `waiter` has its result, or a timeout among its channels is due. */
function awaitResult(waiter: Waiter): void {
  const parked = waiter.parks;
  const { current, now } = cpu.scheduler;
  const channels = channelsOf(waiter.requests);
  const deadline = channels.reduce(
    (soonest, { closesAt }) => Math.min(soonest, closesAt),
    Infinity,
  );
  if (waiter.result !== null || now >= deadline) return;
  // As on the JVM, the operation stays in its queue, and may yet happen.
  if (!parked && current.interrupted) {
    current.interrupted = false;
    throw javaError('java.lang.InterruptedException', null);
  }
  const subject = channels.find(({ watched }) => watched) ?? null;
  block({ on: waiter, subject, label: waiter.label, deadline, interruptible: !parked });
}

/** Waits as long as it takes. A go block that is `parked` lets another have its seat meanwhile. */
export function* waiting(
  operations: readonly Operation[],
  parked: boolean,
  inOrder = true,
): Work<Result> {
  const immediate = yield* attempt(operations, inOrder);
  if (immediate !== null) return immediate;
  const waiter = enqueue(operations, new Waiter(cpu.scheduler.current, parked));
  for (const { channel } of operations) channel.redraw();
  if (parked) goPool().leave();
  for (;;) {
    yield inTask(() => once(() => awaitResult(waiter)));
    if (waiter.result !== null) break;
    yield* catchUp(channelsOf(operations));
  }
  yield* parked ? goPool().enter() : goPool().passThrough();
  return waiter.result;
}

/** Runs a callback in the pool, without the bindings of whoever gave it. */
export function dispatch(callback: Task): void {
  startInPool(`callback ${runtime().next('callback')}`, null, survives(callback));
}

/** Gives the result if there is one at once, and otherwise dispatches `callback` when there is. */
export function* callingBack(
  operations: readonly Operation[],
  callback: ((result: Result) => Task) | null,
  inOrder = true,
): Work<Result | null> {
  const immediate = yield* attempt(operations, inOrder);
  if (immediate !== null) return immediate;
  enqueue(operations, new Waiter((result) => callback && dispatch(callback(result))));
  for (const { channel, value } of operations) {
    channel.tell(STEPS.leftWaiting(value));
    if (channel.role === 'timeout') watchTimeout(channel);
  }
  return null;
}
