/** Clojure's own threads: a fixed pool for `send`, and a growing one for `send-off` and futures. */
import { javaError } from '../data/throwable';
import type { Value } from '../data/value';
import { cpu } from '../machine/cpu';
import { runTask, type Task } from '../machine/task';
import { CORES, NANOS_PER_MS, type Scheduler } from './scheduler';
import type { Bindings, Thread } from './thread';

export interface Job {
  /** What the tracer calls the thread that does it. */
  readonly label: string;
  readonly bindings: Bindings | null;
  readonly work: () => Value;
}

const KEEP_ALIVE_NANOS = 60_000 * NANOS_PER_MS;

/** Each job gets a `Thread` of its own, under the name that the JVM's pooled thread would have. */
class Pool {
  readonly queue: Job[] = [];
  isShutDown = false;
  private made = 0;
  private idle: { readonly number: number; readonly since: number }[] = [];

  constructor(
    private readonly name: string,
    readonly size: number,
  ) {}

  /** Null if the job must wait for a thread. */
  execute(job: Job): Thread | null {
    if (this.isShutDown)
      throw javaError(
        'java.util.concurrent.RejectedExecutionException',
        'Task rejected: shutdown-agents has been called',
      );
    const number = this.freeNumber();
    if (number !== undefined) return this.start(job, number);
    this.queue.push(job);
    return null;
  }

  private freeNumber(): number | undefined {
    if (this.size < Infinity)
      return this.made < this.size ? this.made++ : this.idle.shift()?.number;
    const latest = this.idle.pop();
    if (latest && cpu.scheduler.now - latest.since < KEEP_ALIVE_NANOS) return latest.number;
    this.idle = [];
    return this.made++;
  }

  private start(job: Job, number: number): Thread {
    const name = `clojure-agent-${this.name}-pool-${number}`;
    return cpu.scheduler.spawn(name, job.label, job.bindings, () => runTask(this.run(job, number)));
  }

  private *run(job: Job, number: number): Task {
    yield job.work;
    const next = this.queue.shift();
    if (next !== undefined) this.start(next, number);
    else this.idle.push({ number, since: cpu.scheduler.now });
    return null;
  }
}

type Pools = Readonly<Record<'send' | 'send-off', Pool>>;
const poolsOfRuns = new WeakMap<Scheduler, Pools>();

export function agentPools(scheduler: Scheduler = cpu.scheduler): Pools {
  const pools = poolsOfRuns.get(scheduler) ?? {
    send: new Pool('send', CORES + 2),
    'send-off': new Pool('send-off', Infinity),
  };
  poolsOfRuns.set(scheduler, pools);
  return pools;
}

/** A cause of deadlock that the waiting threads do not show. */
export function whySendsStarve(scheduler: Scheduler): string | null {
  const { queue, size } = agentPools(scheduler).send;
  if (queue.length === 0) return null;
  return `the action of ${queue[0].label} cannot start, because all ${size} threads behind send are blocked: an action that blocks belongs in send-off`;
}
