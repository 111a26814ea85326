/** The natives that make buffers, channels and blocks. */
import { isTruthy, type Value } from '../../data/value';
import { asFn } from '../../machine/call';
import { cpu } from '../../machine/cpu';
import { callBack, once } from '../../machine/restart';
import type { Task } from '../../machine/task';
import { toIndex } from '../../numbers/arithmetic';
import { native, PURE } from '../../runtime/native';
import { runtime } from '../../runtime/runtime';
import { Buffer, type BufferKind } from '../../threads/channels/buffer';
import { Channel, turnAt } from '../../threads/channels/channel';
import { startInPool, startOwnThread, survives } from '../../threads/channels/go-pool';
import { callingBack } from '../../threads/channels/operations';
import { View } from '../../threads/channels/ports';
import { timeout } from '../../threads/channels/timeouts';
import { changing } from '../../threads/waiting';

const numbered = (noun: string): string => `${noun} ${runtime().next(noun)}`;

/** The reducing function at the bottom of a channel's transducer. */
function depositor(channel: Channel): Value {
  const add = (buffer: Value, item?: Value): Value => {
    if (item !== undefined) channel.deposit(item);
    return buffer;
  };
  return native('add!', '[b] [b itm]', '', add, PURE).toFn(
    'clojure.core.async.impl.protocols/add!',
  );
}

/** `purpose` is nil for a channel of the program's, and the label of one of the library's own. */
function makeChannel(given: Value, xform: Value, onError: Value, purpose: Value): Channel {
  const buffer = given instanceof Buffer ? given : null;
  const channel = once(() =>
    purpose === null
      ? new Channel(numbered('channel'), 'plain', buffer)
      : new Channel(purpose as string, 'inner', buffer),
  );
  if (buffer === null && isTruthy(given)) channel.misfit = given;
  if (isTruthy(xform)) {
    const step = callBack(asFn(xform), depositor(channel));
    channel.transducer = { step, onError: isTruthy(onError) ? onError : null };
  }
  return channel;
}

/** Starts `body` with the caller's bindings, and gives the channel on which its result will come. */
function startBlock(start: typeof startInPool, noun: Value, body: Value): Channel {
  const label = numbered(noun as string);
  const channel = new Channel(`the result of ${label}`, 'result', new Buffer('fixed', 1));
  let value: Value = null;
  function* compute(): Task {
    return (value = yield () => asFn(body)());
  }
  function* work(): Task<boolean> {
    const survived = yield* survives(compute());
    yield* turnAt([channel]);
    if (value !== null && channel.canPut) yield* channel.put(value);
    // The program has put something there itself.
    else if (value !== null) yield* callingBack([{ channel, port: channel, value }], null);
    yield* channel.close();
    return survived;
  }
  channel.maker = start(label, cpu.scheduler.current.bindings, work());
  return channel;
}

/** Nobody else can see the new block yet, so starting it changes nothing that they use. */
const starter = (start: typeof startInPool) => (noun: Value, body: Value) =>
  changing({}, () => startBlock(start, noun, body));

export const MAKING = [
  native(
    'make-buffer',
    '[kind n]',
    'An empty buffer. kind is "fixed", "dropping", "sliding" or "promise".',
    (kind, n) => new Buffer(kind as BufferKind, toIndex(n)),
    PURE,
  ),
  native('make-channel', '[buffer xform ex-handler purpose]', 'An open channel.', makeChannel),
  native(
    'make-timeout',
    '[msecs]',
    'A channel that closes by itself.',
    (ms) => timeout(toIndex(ms)),
    PURE,
  ),
  native(
    'make-view',
    '[kind f port]',
    'The port, seen through f. kind is "map<", "map>" or "filter>".',
    (kind, fn, port) => new View(kind as View['kind'], fn, port),
    PURE,
  ),
  native(
    'start-go',
    '[noun f]',
    'Calls f as a go block, which the tracer calls noun and a number.',
    starter(startInPool),
  ),
  native(
    'start-blocking',
    '[noun f]',
    'As start-go, on a thread of its own.',
    starter(startOwnThread),
  ),
];
