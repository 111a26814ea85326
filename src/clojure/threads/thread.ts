import type { SourceRange } from '../../trace/source-range';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import type { Frame } from '../machine/cpu';
import type { Attempt } from './ref';
import type { Move } from './schedules/steering';

/** One thread's values of dynamic vars. A future shares the boxes of the thread that made it. */
export interface Bindings {
  readonly boxes: ReadonlyMap<Obj, { value: Value; readonly owner: Thread }>;
  readonly outer: Bindings | null;
}

/**
 * What an operation does with its subject. `confirm` ends an attempt that began with a read, and that
 * is made again if the subject has changed since. `await` waits for what, once true, stays true.
 */
export type Use = 'read' | 'change' | 'confirm' | 'await' | 'lock' | 'unlock' | 'anything';

/** What the thing that a thread waits on can add to the report of a deadlock. */
export interface Awaitable {
  /** The one thread that could end the wait: a lock's owner, a future's worker. */
  readonly holder?: Thread | null;
  /** Why the wait never ends, as a clause: `nothing delivers this promise`. */
  whyStuck?(waiter: Thread): string | null;
  /** The thread only has nothing to do, as a pool's worker between tasks: no deadlock names it. */
  readonly idle?: boolean;
}

/** Why a thread is not running. */
export interface Wait {
  /** `Scheduler.notify(on)` ends the wait. Null for a sleep. */
  readonly on: (object & Awaitable) | null;
  /** What it waits for, as a value with a picture and in words. */
  readonly subject: Obj | null;
  readonly label: string;
  /** In simulated nanoseconds; `Infinity` for no time-out. */
  readonly deadline: number;
  /** Whether an interrupt ends it, as it does any wait but that for a lock. */
  readonly interruptible: boolean;
}

export class Thread extends Obj {
  /** The calls that are suspended, outermost first. */
  private readonly stack: Frame[] = [];
  /** How many of them count toward the stack limit. */
  depth = 0;
  state: 'unstarted' | 'new' | 'runnable' | 'waiting' | 'ended' = 'unstarted';
  wait: Wait | null = null;
  /** The thread that ended the last wait; null when time did. */
  wokenBy: Thread | null = null;
  interrupted = false;
  /** A run does not wait for it. */
  daemon = false;
  priority = 5;
  transaction: Attempt | null = null;
  /** Inside a transaction or an agent's action: the sends that wait for it to succeed. */
  heldSends: (() => void)[] | null = null;
  /** Simulated nanoseconds since the run began. */
  clock = 0;
  /** Its place in the `ReadyQueue`, or -1. */
  queuedAt = -1;
  /** Under a schedule: the operation that it stands before, waiting for its turn. */
  move: Move | null = null;

  constructor(
    readonly id: number,
    /** What Java calls it. */
    public name: string,
    /** What the tracer calls it. */
    public label: string,
    readonly parent: Thread | null,
    public bindings: Bindings | null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Thread');
  }

  pushFrame(frame: Frame): void {
    this.stack.push(frame);
    if (!frame.uncounted) this.depth++;
  }

  popFrame(): Frame | undefined {
    const frame = this.stack.pop();
    if (frame !== undefined && !frame.uncounted) this.depth--;
    return frame;
  }

  /** The innermost of the user's forms among the calls that are suspended. */
  get position(): SourceRange | null {
    return this.stack.findLast((frame) => frame.range)?.range ?? null;
  }

  /** When it can next run. */
  get readyAt(): number {
    return this.state === 'waiting' ? this.wait!.deadline : this.clock;
  }

  override toText(): string {
    return `Thread[${this.name},${this.priority},${this.state === 'ended' ? '' : 'main'}]`;
  }
}
