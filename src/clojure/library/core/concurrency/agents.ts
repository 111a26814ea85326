import { arrayMapOf } from '../../../data/array-map';
import { Keyword, keyword } from '../../../data/names';
import { notNil } from '../../../data/nil';
import { toArray } from '../../../data/seq';
import { cast } from '../../../data/throwable';
import { isTruthy, type Fn, type Value } from '../../../data/value';
import { classTable } from '../../../host/class-table';
import { paired } from '../../../host/classes/collections/arguments';
import { cpu } from '../../../machine/cpu';
import { once, restartable } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { native, PURE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import {
  Agent,
  AwaitMark,
  CONTINUE,
  FAIL,
  releaseSends,
  type Action,
} from '../../../threads/agent';
import { agentPools } from '../../../threads/agent-pools';
import { NANOS_PER_MS } from '../../../threads/scheduler';
import { reading, shared } from '../../../threads/waiting';
import { foreign } from '../../../types/foreign';
import { receiver } from '../collections/casts';
import { configure } from './references';

const asAgent = (value: Value): Agent => cast(value, Agent, 'clojure.lang.Agent');
/** How many values may wait for the tap functions. */
const TAP_QUEUE = 1024;

function setErrorMode(target: Value, mode: Value): null {
  if (target !== null) asAgent(target);
  const chosen = mode === null ? null : cast(mode, Keyword, 'clojure.lang.Keyword');
  asAgent(target).errorMode = chosen;
  return null;
}

function agent([state, ...rest]: Value[]): Value {
  const made = once(() => new Agent(`agent ${runtime().next('agent')}`, state));
  const options = configure(made, state, rest);
  made.errorHandler = options.lookup(keyword('error-handler'), null);
  const mode = options.lookup(keyword('error-mode'), null);
  setErrorMode(made, mode ?? (made.errorHandler === null ? FAIL : CONTINUE));
  return made;
}

/** `executor` is the name of one of Clojure's own pools, or any Java executor. */
function action(executor: Value, { label }: Agent, step: Value, shown: Value): Action {
  const execute = (work: Fn): void => {
    if (executor === 'send' || executor === 'send-off')
      once(() => agentPools()[executor].execute({ label, bindings: null, work: () => work() }));
    else foreign(executor, 'java.util.concurrent.Executor', 'execute', work);
  };
  const origin = cpu.observer?.threads.position ?? null;
  return { step, shown, origin, execute, bindings: cpu.scheduler.current.bindings };
}

function dispatch(executor: Value, target: Value, step: Value, shown: Value): Value {
  const chosen = asAgent(target);
  chosen.send(action(executor, chosen, step, shown ?? keyword('nil')));
  return chosen;
}

/** Queues a mark behind each agent's actions, and waits until all of the marks have been reached. */
function awaitAgents(executor: Value, targets: Value, ms: Value): boolean {
  const agents = toArray(targets).map(asAgent);
  const limit = ms === null ? Infinity : toIndex(ms) * NANOS_PER_MS;
  const marks = once(() => agents.map((awaited) => new AwaitMark(awaited)));
  for (const mark of marks) {
    const step = restartable((state: Value): Value => {
      mark.reach();
      return state;
    });
    mark.agent.send(action(executor, mark.agent, step, null));
  }
  const deadline = once(() => cpu.scheduler.now + limit);
  return marks.every((mark) => mark.await((deadline - cpu.scheduler.now) / NANOS_PER_MS));
}

/** A tap is never held by a transaction, and sees none of its sender's bindings. */
function dispatchTap(target: Value, step: Value): boolean {
  const tapper = asAgent(target);
  if (reading(tapper.mailbox, () => tapper.queueCount > TAP_QUEUE)) return false;
  const execute = (work: Fn): void => {
    once(() => cpu.scheduler.spawn('clojure.core/tap-loop', tapper.label, null, () => work()));
  };
  tapper.enqueue({ ...action(null, tapper, step, null), bindings: null, execute });
  return true;
}

function shutDown(): null {
  return shared(() => {
    for (const pool of Object.values(agentPools())) pool.isShutDown = true;
    return null;
  });
}

function restart([target, state, ...options]: Value[]): Value {
  const clears = isTruthy(arrayMapOf(paired(options)).lookup(keyword('clear-actions'), null));
  asAgent(target).restart(state, clears);
  return state;
}

function setErrorHandler(target: Value, handler: Value): null {
  receiver(target, 'clojure.lang.Agent', 'setErrorHandler(clojure.lang.IFn)', 'a', handler);
  asAgent(target).errorHandler = handler;
  return null;
}

export const AGENTS = [
  native(
    'agent',
    '[state & options]',
    'A state that changes by the functions sent to it, one at a time, on other threads. Options are :meta, :validator, :error-handler and :error-mode.',
    { rest: agent },
  ),
  native('agent-error', '[a]', 'The exception that made the agent fail, or nil.', (target) =>
    asAgent(notNil(target, 'clojure.lang.Agent.getError()', 'a')).readError(),
  ),
  native(
    'restart-agent',
    '[a new-state & options]',
    'Gives a failed agent a new state and lets it carry on. :clear-actions drops those that were waiting.',
    { rest: restart },
  ),
  native(
    'error-mode',
    '[a]',
    'Whether an exception makes the agent :fail or :continue.',
    (target) => asAgent(target).errorMode,
    PURE,
  ),
  native(
    'set-error-mode!',
    '[a mode-keyword]',
    'Chooses whether an exception makes the agent :fail or :continue.',
    setErrorMode,
    PURE,
  ),
  native(
    'error-handler',
    '[a]',
    'The error handler of the agent, or nil.',
    (target) => asAgent(target).errorHandler,
    PURE,
  ),
  native(
    'set-error-handler!',
    '[a handler-fn]',
    'Has handler-fn called with the agent and the exception when an action throws.',
    setErrorHandler,
    PURE,
  ),
  native(
    'release-pending-sends',
    '[]',
    'Inside an action, lets go now of the sends that it has made. Returns their number.',
    releaseSends,
  ),
  native(
    'shutdown-agents',
    '[]',
    'Lets the JVM end promptly. After it, no new future or agent action can start.',
    shutDown,
  ),
];

export const AGENT_INTERNALS = [
  native(
    'dispatch-action',
    '[executor agent step f]',
    'Queues step, a call of f on the state.',
    dispatch,
  ),
  native('dispatch-tap', '[agent step]', 'Queues a call of the tap functions.', dispatchTap),
  native('await-agents', '[executor agents ms]', 'Does the work of await-for.', awaitAgents),
  native(
    'internal-agent',
    '[label]',
    'An agent that has no card in the tracer.',
    (label) => new Agent(label as string, null, true),
    PURE,
  ),
];

export const AGENT_CLASSES = classTable({
  'clojure.lang.Agent': {
    methods: {
      getQueueCount: (self: Agent) => shared(() => self.queueCount),
      getError: (self: Agent) => self.readError(),
    },
  },
});
