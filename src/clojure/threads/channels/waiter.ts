import type { Value } from '../../data/value';
import { cpu } from '../../machine/cpu';
import type { Awaitable, Thread } from '../thread';
import type { Channel } from './channel';
import { goPool } from './go-pool';

/** One put or take. */
export interface Operation {
  readonly channel: Channel;
  /** What to put; nil for a take. */
  readonly value: Value;
  /** What the program gave as the channel, which may be a `View` of it. */
  readonly port: Value;
}

export interface Result {
  readonly operation: Operation;
  /** What was taken, or whether the put was accepted. */
  readonly value: Value;
}

/** An operation in a channel's queue. */
export interface Request extends Operation {
  readonly waiter: Waiter;
}

const queueOf = ({ channel, value }: Operation): Set<Request> =>
  value === null ? channel.takes : channel.puts;

const either = (parts: readonly string[]): string => [...new Set(parts)].join(' or ');

function awaited({ channel, value }: Operation): string {
  if (value !== null)
    return `${channel.buffer === null ? 'a taker on' : 'room in'} ${channel.label}`;
  return channel.role === 'plain' ? `a value from ${channel.label}` : channel.label;
}

function obstacle({ channel, value }: Operation): string {
  const { label, buffer, closed, maker } = channel;
  if (value === null)
    return maker ? `${maker.label} never ends` : `nothing puts on ${label} or closes it`;
  if (closed) return `nothing takes from ${label}, and closing it does not release a waiting put`;
  return `nothing takes from ${label}, ${buffer === null ? 'which has no buffer' : 'whose buffer is full'}`;
}

/** A thread or a callback that waits on one or more operations, of which exactly one will happen. */
export class Waiter implements Awaitable {
  result: Result | null = null;
  /** Empty once one of them has been chosen. */
  requests: readonly Request[] = [];

  /** For the tracer: a deadline on its wait is that of a timeout among its channels. */
  readonly timers = true;

  constructor(
    /** The thread, or what to do with the result. */
    readonly party: Thread | ((result: Result) => void),
    /** It is a go block that gives up its seat in the pool while it waits. */
    readonly parks = false,
  ) {}

  get thread(): Thread | null {
    return typeof this.party === 'function' ? null : this.party;
  }

  enqueue(operations: readonly Operation[]): void {
    this.requests = operations.map((operation) => ({ ...operation, waiter: this }));
    for (const request of this.requests) queueOf(request).add(request);
  }

  /** Leaves all queues, so that no second operation can happen. */
  withdraw(): void {
    for (const request of this.requests) {
      queueOf(request).delete(request);
      if (this.requests.length === 1) continue;
      cpu.scheduler.touch(request.channel);
      request.channel.redraw();
    }
    this.requests = [];
  }

  finish(operation: Operation, value: Value): void {
    this.withdraw();
    this.result = { operation, value };
    if (typeof this.party === 'function') this.party(this.result);
    else cpu.scheduler.notify(this);
  }

  /** What it waits for, in words. */
  get label(): string {
    return either(this.requests.map(awaited)) || 'a transducer';
  }

  /** One of the library's own blocks has nothing to do, which is never the cause of a deadlock. */
  get idle(): boolean {
    return (
      this.requests.length > 0 &&
      this.requests.every(({ channel, value }) => channel.role === 'inner' && value === null)
    );
  }

  get holder(): Thread | null {
    return this.requests.length === 1 ? this.requests[0].channel.maker : null;
  }

  whyStuck(): string | null {
    if (this.holder !== null) return null;
    return (
      goPool().whyStuck() ?? ([...new Set(this.requests.map(obstacle))].join(', and ') || null)
    );
  }
}
