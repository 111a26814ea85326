/**
 * Lets the tracer watch a transducer. In a traced run, each reducing function of a process is
 * wrapped in a tap that reports what goes in and comes out, and spends no step.
 */
import { toThrowable, type Throwable } from '../../../data/throwable';
import type { Fn, Value } from '../../../data/value';
import { restFrom } from '../../../machine/apply';
import { cpu, SUSPEND, type Frame } from '../../../machine/cpu';
import type { Process, Stage } from '../../../machine/observers/sequences';
import { native, PURE_INLINE } from '../../../runtime/native';

const stagesByTap = new WeakMap<Fn, Stage>();
/** By thread: the process whose transducer is being applied, from its last stage to its first. */
const assembling = new WeakMap<object, Process>();

/** Calls `fn` and then `finish`, also across a suspension, and adds nothing to the depth of calls. */
function andThen(fn: Fn, args: Value[], finish: Frame): Value {
  let result: Value;
  try {
    result = fn(...args);
  } catch (thrown) {
    if (thrown !== SUSPEND) return finish(null, toThrowable(thrown));
    finish.uncounted = true;
    cpu.frames.push(finish);
    throw thrown;
  }
  return finish(result, null);
}

function tap(process: Process, rf: Fn, name: string | null, made: Fn | null): Fn {
  const stage: Stage = { process, name, made, owner: rf.info?.name ?? '' };
  const finish = (result: Value, error: Throwable | null): Value => {
    if (error !== null) {
      cpu.observer?.sequences.transducers.fail(stage, error);
      throw error;
    }
    cpu.observer?.sequences.transducers.leave(stage, result);
    return result;
  };
  const tapped: Fn = (...args) => {
    if (args.length === 0) return rf();
    const items = args.length > 2 ? [args[1], restFrom.call(2, ...args)] : args.slice(1);
    cpu.observer?.sequences.transducers.enter(stage, items);
    return andThen(rf, args, finish);
  };
  process.stages.unshift(stage);
  stagesByTap.set(tapped, stage);
  return Object.assign(tapped, rf);
}

/** A function that no library stage has made is a hand-written stage, or else ends a new process. */
function tapOf(rf: Fn): [Fn, Process] {
  const known = stagesByTap.get(rf);
  const process = assembling.get(cpu.scheduler.current) ?? known?.process ?? { stages: [] };
  return [known?.process === process ? rf : tap(process, rf, null, null), process];
}

function asStage(name: Value, xform: Value): Value {
  const staged: Fn = (...args) => {
    const [given] = args;
    if (cpu.observer === null || args.length !== 1 || typeof given !== 'function') {
      return (xform as Fn)(...args);
    }
    const [rf, process] = tapOf(given);
    return andThen(xform as Fn, [rf], (made, error) => {
      if (error !== null) throw error;
      return tap(process, made as Fn, name as string, staged);
    });
  };
  cpu.observer?.sequences.transducers.made(staged);
  return Object.assign(staged, xform);
}

function processInto(rf: Value): Value {
  if (cpu.observer === null || typeof rf !== 'function') return rf;
  const process: Process = { stages: [] };
  assembling.set(cpu.scheduler.current, process);
  return tap(process, rf, null, null);
}

function processFrom(rf: Value, way: Value, coll: Value): Value {
  if (cpu.observer === null) return rf;
  const found = typeof rf === 'function' && assembling.has(cpu.scheduler.current) && tapOf(rf);
  assembling.delete(cpu.scheduler.current);
  if (!found) return rf;
  cpu.observer.sequences.transducers.start(found[1], way as 'eager', coll);
  return found[0];
}

export const STAGE_HOOKS = [
  native('as-stage', '[name xform]', 'xform, shown as one stage.', asStage, PURE_INLINE),
  native(
    'process-into',
    '[rf]',
    'rf, to which the transducer of a new process is about to be applied.',
    processInto,
    PURE_INLINE,
  ),
  native(
    'process-from',
    '[rf way coll]',
    'rf, which that gave and which will be fed from coll. way is "eager", "sequence" or "eduction".',
    processFrom,
    PURE_INLINE,
  ),
];
