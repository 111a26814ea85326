/** From what a program passes as a channel to an operation on one. */
import { illegalArgument, unsupported, type Throwable } from '../../data/throwable';
import { isTruthy, Obj, type Value } from '../../data/value';
import { classOf } from '../../host/class-of';
import { generatedClass, type JavaClass } from '../../host/java-class';
import { asFn } from '../../machine/call';
import type { Task } from '../../machine/task';
import { Buffer } from './buffer';
import { Channel } from './channel';
import type { Operation, Result } from './waiter';

export const VIEW_CLASS = generatedClass('clojure.core.async$view$reify', 'java.lang.Object');

/** What `map<`, `map>` and `filter>` return: `inner`, with `fn` applied on the way out or in. */
export class View extends Obj {
  constructor(
    readonly kind: 'map<' | 'map>' | 'filter>',
    readonly fn: Value,
    readonly inner: Value,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return VIEW_CLASS;
  }
}

const PROTOCOLS = {
  'take!': 'ReadPort',
  'put!': 'WritePort',
  'close!': 'Channel',
  'closed?': 'Channel',
  'full?': 'Buffer',
};
type Method = keyof typeof PROTOCOLS;

export function noImplementation(method: Method, target: Value): Throwable {
  const protocol = `clojure.core.async.impl.protocols.${PROTOCOLS[method]}`;
  if (target !== null && [...classOf(target).ancestry].some(({ name }) => name === protocol))
    return unsupported(`core.async in Realized cannot use a program's own ${PROTOCOLS[method]}`);
  return illegalArgument(
    `No implementation of method: :${method} of protocol: #'clojure.core.async.impl.protocols/${PROTOCOLS[method]} found for class: ${target === null ? 'nil' : classOf(target).name}`,
  );
}

export function channelBehind(port: Value, method: Method): Channel {
  if (port instanceof View) return channelBehind(port.inner, method);
  if (port instanceof Channel) return port;
  throw noImplementation(method, port);
}

export function taking(port: Value): Operation {
  const channel = channelBehind(port, 'take!');
  if (channel.misfit !== null)
    throw unsupported(`count not supported on this type: ${classOf(channel.misfit).simpleName}`);
  return { channel, port, value: null };
}

/** A value that a filter turns away goes to a channel that takes anything, unless the real one is closed. */
export function* putting(port: Value, given: Value): Generator<() => Value, Operation, Value> {
  const channel = channelBehind(port, 'put!');
  let value = given;
  for (let view = port; view instanceof View; view = view.inner) {
    if (view.kind === 'map<') continue;
    const { fn } = view;
    const answer = yield () => asFn(fn)(value);
    if (view.kind === 'map>') value = answer;
    else if (!isTruthy(answer))
      return { channel: channel.closed ? channel : sink(), port, value: true };
  }
  if (value === null) throw illegalArgument("Can't put nil on channel");
  if (channel.misfit !== null) throw noImplementation('full?', channel.misfit);
  return { channel, port, value };
}

const sink = (): Channel => new Channel('a filter', 'inner', new Buffer('dropping', 0));

function* seenThrough(port: Value, value: Value): Task {
  if (!(port instanceof View) || value === null) return value;
  const inner = yield* seenThrough(port.inner, value);
  return port.kind === 'map<' && inner !== null ? yield () => asFn(port.fn)(inner) : inner;
}

/** What the program gets from an operation that has happened. */
export function* valueOf({ operation, value }: Result): Task {
  return operation.value === null ? yield* seenThrough(operation.port, value) : value;
}
