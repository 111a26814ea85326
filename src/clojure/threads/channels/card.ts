/** What the tracer shows and says of a channel. */
import { symbol } from '../../data/names';
import type { Throwable } from '../../data/throwable';
import type { Value } from '../../data/value';
import { NANOS_PER_MS } from '../scheduler';
import type { Face, Step } from '../stateful';
import type { Channel } from './channel';
import type { Request } from './waiter';

const SHOWN = 12;

function row(label: string, queue: ReadonlySet<Request>, show: (request: Request) => Value) {
  const items: Value[] = [];
  for (const request of queue) if (items.push(show(request)) === SHOWN) break;
  return queue.size === 0 ? [] : [{ label, items, count: queue.size }];
}

function noteOn({ role, buffer, closed, closesAt, transducer }: Channel): string | undefined {
  if (role === 'timeout' && !closed) return `closes at ${Math.round(closesAt / NANOS_PER_MS)} ms`;
  if (role === 'plain' && buffer === null) return 'no buffer';
  return transducer === null ? undefined : 'with a transducer';
}

export function faceOf(channel: Channel): Face {
  const { buffer, closed, puts, takes } = channel;
  const queues: NonNullable<Face['queues']>[number][] = [
    ...row('waiting puts', puts, ({ value }) => value),
    ...row('waiting takes', takes, ({ waiter }) => waiter.thread ?? symbol('take!')),
  ];
  if (buffer !== null) {
    const { kind, items, capacity } = buffer;
    const label = kind === 'fixed' ? 'buffer' : `${kind} buffer`;
    queues.unshift({ label, items: items.slice(0, SHOWN), count: items.length, capacity });
  }
  const status = closed ? 'closed' : buffer?.isFull ? 'full' : 'open';
  const tone = closed ? 'done' : buffer?.isFull ? 'busy' : buffer?.count() ? 'ready' : 'empty';
  return { status, tone, queues, note: noteOn(channel) };
}

const step = (op: string, words: string, ...values: Value[]): Step => ({
  op,
  use: op === 'take' ? 'read' : 'write',
  words,
  values,
});

/** The other party to an operation, for a step that has its thread as `{1}`. */
function party({ waiter, value }: Request): string {
  return waiter.thread !== null ? '{1}' : `an earlier \`${value === null ? 'take!' : 'put!'}\``;
}

/** The places of `items` in a step whose values have them from `first` on. */
function listed(items: readonly Value[], first: number): string {
  if (items.length === 0) return 'nothing';
  if (items.length > 3) return `${items.length} items`;
  const places = items.map((_, i) => `{${first + i}}`);
  return [places.slice(0, -1).join(', '), places.at(-1)].filter(Boolean).join(' and ');
}

function buffered(channel: Channel, value: Value, from: Request | null, added: Value[]): Step {
  const values = [value, from?.waiter.thread ?? null, ...added.slice(0, 3)];
  if (channel.role === 'result' && from === null)
    return step('put', '{thread} ends with {0}, which goes on its channel.', value);
  const put =
    from === null
      ? '{thread} puts {0} on {it}'
      : `That makes room in {it} for {0}, which ${party(from)} was waiting to put`;
  const fate = channel.transducer && ` The transducer adds ${listed(added, 2)} to the buffer.`;
  return step('put', `${put}.${fate ?? ''}`, ...values);
}

const LOSSES = {
  dropping: 'The dropping buffer of {it} is full, so the new item, {0}, is lost.',
  sliding: 'The sliding buffer of {it} is full, so its oldest item, {0}, is lost.',
  promise: '{it} has its one value already, so {0} is lost.',
};

function closed({ role, buffer, puts }: Channel): Step {
  if (role === 'result') return step('close', '{thread} is done, so its channel closes.');
  const left = (buffer?.count() ?? 0) + puts.size > 0;
  return step('close', `{thread} closes {it}.${left ? ' What is on it can still be taken.' : ''}`);
}

function tookNil({ role }: Channel): Step {
  const reason = role === 'timeout' ? 'which has run out' : 'which is closed and empty';
  return step('take', `{thread} gets \`nil\` from {it}, ${reason}.`);
}

function served({ role }: Channel, value: Value, taker: Request): Step {
  const source = role === 'plain' && value === null ? '{it}, which is closed' : '{it}';
  const words = `${party(taker)}, which was waiting, gets {0} from ${source}.`;
  return step('deliver', words, value, taker.waiter.thread);
}

export const STEPS = {
  buffered,
  closed,
  served,
  tookNil,
  took: ({ buffer }: Channel, value: Value): Step =>
    step(
      'take',
      `{thread} takes {0} from {it}${buffer?.kind === 'promise' ? ', which keeps it for the next take' : ''}.`,
      value,
    ),
  tookFrom: (putter: Request): Step =>
    step(
      'take',
      `{thread} takes {0} from {it}, straight from ${party(putter)}.`,
      putter.value,
      putter.waiter.thread,
    ),
  handedOver: (value: Value, taker: Request): Step =>
    step(
      'put',
      `{thread} puts {0} on {it}, straight to ${party(taker)}, which was waiting.`,
      value,
      taker.waiter.thread,
    ),
  refused: (value: Value): Step =>
    step(
      'drop',
      '{thread} tries to put {0} on {it}, which is closed. The put gives `false`.',
      value,
    ),
  dropped: ({ buffer }: Channel, item: Value): Step =>
    step('drop', LOSSES[buffer!.kind as keyof typeof LOSSES], item),
  leftWaiting: (value: Value): Step =>
    value === null
      ? step('take', '{it} has nothing to take, so {thread} leaves a callback there and goes on.')
      : step(
          'put',
          '{it} cannot accept {0} yet, so {thread} leaves it waiting and goes on.',
          value,
        ),
  notReady: (value: Value): Step =>
    value === null
      ? step('take', '{it} has nothing to take, and {thread} does not wait.')
      : step('drop', '{it} cannot accept {0} now, and {thread} does not wait.', value),
  /** Time closes it, not the thread that notices, so it marks no lane. */
  expired: (): Step => ({ op: 'close', words: '{it} runs out, and closes.' }),
  finished: (): Step => step('close', 'The transducer of {it} wants no more, which closes it.'),
  flushed: (added: Value[]): Step =>
    step(
      'put',
      `The transducer of {it} adds what it was holding back: ${listed(added, 0)}.`,
      ...added.slice(0, 3),
    ),
  transducerFailed: (error: Throwable): Step => ({
    ...step('throw', 'The transducer of {it} throws {0}, which does not reach the caller.', error),
    trouble: true,
  }),
};
