import { arrayMapOf } from '../../../data/array-map';
import { keyword } from '../../../data/names';
import { cast, illegalArgument } from '../../../data/throwable';
import { isTruthy, type Fn, type Value } from '../../../data/value';
import { callMethod } from '../../../host/class-table';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { native, PURE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { Agent, releaseSends } from '../../../threads/agent';
import { Latch } from '../../../threads/latch';
import { reading } from '../../../threads/waiting';
import { configure } from './references';

const asAgent = (value: Value): Agent => cast(value, Agent, 'clojure.lang.Agent');
const [FAIL, CONTINUE] = [keyword('fail'), keyword('continue')];

function setErrorMode(target: Value, mode: Value): null {
  if (mode !== FAIL && mode !== CONTINUE)
    throw illegalArgument('The error mode must be :fail or :continue');
  asAgent(target).continuesAfterError = mode === CONTINUE;
  return null;
}

function agent([state, ...rest]: Value[]): Value {
  const made = once(() => new Agent(`agent ${runtime().next('agent')}`, state));
  const options = configure(made, state, rest);
  made.errorHandler = options.lookup(keyword('error-handler'), null);
  setErrorMode(
    made,
    options.lookup(keyword('error-mode'), made.errorHandler === null ? FAIL : CONTINUE),
  );
  return made;
}

/** `executor` is the name of one of Clojure's own pools, or any Java executor. */
function dispatch(executor: Value, target: Value, step: Value): Value {
  const receiver = asAgent(target);
  const execute = (work: Fn): void => {
    if (typeof executor !== 'string') callMethod('execute', executor, [work]);
    else
      once(() =>
        cpu.scheduler.spawn(`clojure-agent-${executor}-pool-0`, receiver.label, null, () => work()),
      );
  };
  receiver.send({ step, bindings: cpu.scheduler.current.bindings, execute });
  return receiver;
}

function restart([target, state, ...options]: Value[]): Value {
  asAgent(target).restart(
    state,
    isTruthy(arrayMapOf(options).lookup(keyword('clear-actions'), null)),
  );
  return state;
}

function setErrorHandler(target: Value, handler: Value): null {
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
    reading(asAgent(target), () => asAgent(target).error),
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
    (target) => (asAgent(target).continuesAfterError ? CONTINUE : FAIL),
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
];

export const AGENT_INTERNALS = [
  native('dispatch-action', '[executor agent step]', 'Queues a function of the state.', dispatch),
  native(
    'agents-latch',
    '[n]',
    'The latch on which await waits.',
    (n) => new Latch(toIndex(n), "the agents' actions"),
    PURE,
  ),
];
