import type { SourceRange } from '../../trace/source-range';
import { keyword } from '../data/names';
import { javaError, Throwable, toThrowable } from '../data/throwable';
import { Obj, type Fn, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import { callBack, once } from '../machine/restart';
import { inTask, runTask, type Task } from '../machine/task';
import { agentPools, whySendsStarve } from './agent-pools';
import { Reference } from './reference';
import { refresh, tell, type Face, type Stateful, type Step } from './stateful';
import type { Awaitable, Bindings, Thread } from './thread';
import { changing, mayYield, reading, waitForGood } from './waiting';

export interface Action {
  /** From the agent's state to its next. */
  readonly step: Value;
  /** What the tracer shows for it: the function that was sent, or null if it leaves the state alone. */
  readonly shown: Value;
  /** Those of the thread that sent it, and the form that did. */
  readonly bindings: Bindings | null;
  readonly origin: SourceRange | null;
  /** Has some thread call `work`. It runs inside a restartable native. */
  readonly execute: (work: Fn) => void;
}

export const [FAIL, CONTINUE] = [keyword('fail'), keyword('continue')];
const AWAIT = keyword('await');
const SHOWN_ACTIONS = 8;

/** A state that changes by one queued action at a time, each on some other thread. */
export class Agent extends Reference implements Stateful {
  error: Throwable | null = null;
  errorHandler: Value = null;
  errorMode: Value = FAIL;
  /** The thread that is running an action. */
  holder: Thread | null = null;
  /** The first has been handed to an executor, unless the agent has failed. */
  private queue: Action[] = [];
  /** The subject of operations on the queue and the error, which do not race with those on the state. */
  readonly mailbox: object;
  /** Stands for the end of the latest action. */
  private lastEnd: object | null = null;
  private readonly scheduler = cpu.scheduler;

  /** The tracer leaves out an agent that is `internal` to the library. */
  constructor(
    readonly label: string,
    private state: Value,
    private readonly internal = false,
  ) {
    super();
    this.mailbox = { label: `the queue of ${label}` };
    this.tell({ op: 'create', words: '`agent` makes {it}, which starts as {0}.', values: [state] });
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Agent');
  }

  get queueCount(): number {
    return this.queue.length;
  }

  face(): Face {
    const failed = this.error !== null;
    const count = this.queue.length;
    const items = this.queue.slice(0, SHOWN_ACTIONS).map(({ shown }) => shown ?? AWAIT);
    return {
      status: failed ? 'failed' : this.holder ? 'working' : count ? 'waiting for a thread' : 'idle',
      tone: failed ? 'failed' : this.holder ? 'busy' : 'ready',
      value: this.state,
      queues: [
        { label: 'actions', items, count },
        ...(failed ? [{ label: 'error', items: [this.error] }] : []),
      ],
    };
  }

  whyStuck(): string | null {
    if (this.error !== null)
      return `${this.label} has failed, and runs no action until it is restarted`;
    if (this.holder !== null) return null;
    if (agentPools(this.scheduler).send.isShutDown) return 'no action runs after shutdown-agents';
    return whySendsStarve(this.scheduler);
  }

  private tell(step: Step): void {
    if (!this.internal) tell(this, step);
  }

  deref(): Value {
    return reading(this, () => {
      const words = this.queue.some(({ shown }) => shown !== null)
        ? '{thread} reads {it}: {0}. A read never waits for the actions that are still to be done.'
        : '{thread} reads {it}: {0}.';
      const repeats = this.isSeenAgain(`${this.queue.length}`, this.state);
      if (!repeats) this.tell({ op: 'read', use: 'read', words, values: [this.state] });
      return this.state;
    });
  }

  override inspect(): { status: 'ready' | 'failed'; value: Value } {
    this.seeFailure('Printing {it} shows that it has failed.');
    return { status: this.error === null ? 'ready' : 'failed', value: this.state };
  }

  readError(): Throwable | null {
    return reading(this.mailbox, () => {
      this.seeFailure('{thread} asks why {it} failed, and gets {0}.');
      return this.error;
    });
  }

  private seeFailure(words: string, trouble = false): void {
    if (this.error !== null)
      this.tell({ op: 'see-failure', use: 'read', words, values: [this.error], trouble });
  }

  /** Inside a transaction or an action, the send is held until that has succeeded. */
  send(action: Action): void {
    const first = changing(this.mailbox, () => {
      this.seeFailure('{it} has failed with {0}, so it refuses this send by throwing.', true);
      if (this.error !== null)
        throw javaError('java.lang.RuntimeException', 'Agent is failed, needs restart', this.error);
      const { heldSends, transaction } = cpu.scheduler.current;
      if (heldSends === null)
        return this.push(action, '{thread} sends {0} to {it} and carries on.');
      heldSends.push(() => this.enqueue(action));
      const until = transaction ? 'the transaction commits' : 'the running action is done';
      const words = `{thread} sends {0} to {it}, but the send is held until ${until}.`;
      this.tell({ op: 'hold', words, values: [action.shown] });
      return false;
    });
    if (first) this.start(action, this.lastEnd);
  }

  enqueue(action: Action): void {
    const words = 'The send of {0} that was held now goes to {it}.';
    if (changing(this.mailbox, () => this.push(action, words))) this.start(action, this.lastEnd);
  }

  /** Says whether the action is first in line and may start. */
  private push(action: Action, sent: string): boolean {
    const ahead = this.queue.push(action) - 1;
    cpu.scheduler.notify(action);
    const words = ahead === 0 ? sent : `${sent} It waits its turn behind {1} more.`;
    if (action.shown === null) refresh(this);
    else this.tell({ op: 'send', use: 'write', words, values: [action.shown, ahead] });
    return ahead === 0 && this.error === null;
  }

  /**
   * An action follows both its send and the end of the one before, in whichever order those came, so
   * a search need not try both orders. The later starts it; `after` stands for the earlier.
   * An executor that refuses the action leaves it in the queue for good.
   */
  private start(action: Action, after: object | null): void {
    try {
      callBack(inTask(() => action.execute(() => runTask(this.run(action, after)))));
    } catch (thrown) {
      if (!(thrown instanceof Throwable)) throw thrown;
      const words = 'No thread will take the next action of {it}, so it never runs: {0}.';
      once(() => this.tell({ op: 'reject', words, values: [thrown], trouble: true }));
      callBack(() => runTask(this.report(thrown)));
    }
  }

  restart(state: Value, clearActions: boolean): void {
    if (reading(this.mailbox, () => this.error === null))
      throw javaError('java.lang.RuntimeException', 'Agent does not need a restart');
    this.validate(state);
    const next = changing(this.mailbox, () => {
      const { error } = this;
      if (error === null)
        throw javaError('java.lang.RuntimeException', 'Agent does not need a restart');
      this.state = state;
      cpu.scheduler.touch(this);
      this.error = null;
      if (clearActions) this.queue = [];
      const words = '{thread} restarts {it} with the state {1}, and its error is cleared.';
      this.tell({ op: 'see-failure', use: 'write', words, values: [error, state] });
      return this.queue[0];
    });
    if (next !== undefined) this.start(next, next);
  }

  private *run(action: Action, after: object | null): Task {
    if (after !== null) yield inTask(() => mayYield(after, 'await'));
    const thread = (this.holder = cpu.scheduler.current);
    const outer = thread.bindings;
    thread.bindings = action.bindings;
    thread.heldSends = [];
    cpu.observer?.threads.takeUp(action.origin);
    refresh(this);
    let failure: Throwable | null = null;
    try {
      yield inTask(() => this.apply(action));
    } catch (thrown) {
      failure = toThrowable(thrown);
    }
    thread.heldSends = null;
    const fails = failure !== null && this.errorMode !== CONTINUE;
    if (failure !== null && (!fails || this.errorHandler !== null)) {
      const words = 'The action {1} throws {0}, so the state of {it} stays as it was.';
      this.tell({ op: 'fail', words, values: [failure, action.shown], trouble: true });
      yield* this.report(failure);
    }
    thread.bindings = outer;
    return yield inTask(() => {
      const next = fails
        ? changing(this.mailbox, () => this.finish(failure))
        : once(() => this.finish(null));
      if (next !== undefined) this.start(next, next);
    });
  }

  private apply({ step, shown }: Action): void {
    const old = once(() => this.state);
    const state = callBack(asFn(step), old);
    this.validate(state);
    if (shown !== null)
      changing(this, () => {
        this.state = state;
        const words = 'The action {0} changes {it} from {1} to {2}.';
        this.tell({ op: 'write', use: 'write', words, values: [shown, old, state] });
      });
    this.notifyWatches(old, state);
    releaseSends();
  }

  /** Ends the running action, and returns the next if that may start. */
  private finish(error: Throwable | null): Action | undefined {
    const { shown } = this.queue.shift()!;
    this.error = error;
    this.holder = null;
    cpu.scheduler.notify((this.lastEnd = { label: this.label }));
    refresh(this);
    if (error === null) return this.queue[0];
    const handled = this.errorHandler !== null;
    const words = handled
      ? '{it} has now failed, and runs no more actions until it is restarted.'
      : 'The action {1} throws {0}. {it} keeps the exception and stops: nothing is printed, and no action runs until it is restarted.';
    this.tell({
      op: handled ? 'stop' : 'fail',
      use: 'write',
      words,
      values: [error, shown],
      trouble: true,
    });
    return undefined;
  }

  private *report(failure: Throwable): Task {
    if (this.errorHandler === null) return null;
    const words = 'The error handler of {it} is called with {0}.';
    this.tell({ op: 'see-failure', words, values: [failure] });
    try {
      yield () => asFn(this.errorHandler)(this, failure);
    } catch {
      // As on the JVM, what an error handler throws is dropped.
    }
    return null;
  }
}

/** What `await` puts in an agent's queue, and then waits on. */
export class AwaitMark extends Obj implements Awaitable {
  private reached = false;
  readonly label: string;

  constructor(readonly agent: Agent) {
    super();
    this.label = `the actions of ${agent.label}`;
    cpu.observer?.state.alias(this, agent);
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.CountDownLatch');
  }

  get holder(): Thread | null {
    return this.agent.holder;
  }

  whyStuck(): string | null {
    return this.agent.whyStuck();
  }

  reach(): void {
    changing(this, () => {
      this.reached = true;
      cpu.scheduler.notify(this);
    });
  }

  await(ms: number): boolean {
    return waitForGood(this, this.label, () => this.reached, ms);
  }
}

/** Lets go of the sends that the running action has held back, and says how many there were. */
export function releaseSends(): number {
  const { transaction, heldSends } = cpu.scheduler.current;
  const sends = once(() => (transaction === null ? heldSends?.splice(0) : null) ?? []);
  for (const send of sends) send();
  return sends.length;
}
