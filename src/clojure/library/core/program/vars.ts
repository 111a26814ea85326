import { asEntry } from '../../../data/abstract-map';
import { ArrayMap } from '../../../data/array-map';
import { instanceOf } from '../../../data/equality';
import { EMPTY_HASH_MAP, HashMap } from '../../../data/hash-map';
import { notNil } from '../../../data/nil';
import { toArray } from '../../../data/seq';
import { cast } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { asFn } from '../../../machine/call';
import { cpu, SUSPEND } from '../../../machine/cpu';
import { callBack, once } from '../../../machine/restart';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';
import { popBindings, pushBindings, Var } from '../../../runtime/var';
import { Monitor } from '../../../threads/monitor';
import { shared } from '../../../threads/waiting';
import { receiver } from '../collections/casts';

export const asVar = (value: Value): Var => cast(value, Var, 'clojure.lang.Var');

function push(bindings: Value): null {
  const pairs: [Var, Value][] = [];
  for (const entry of toArray(
    receiver(bindings, 'clojure.lang.Associative', 'seq()', 'bindings'),
  )) {
    const { key, value } = asEntry(instanceOf(entry, 'clojure.lang.IMapEntry'));
    pairs.push([asVar(key), value]);
  }
  for (const [bound, value] of pairs) bound.validate(value);
  pushBindings(pairs);
  cpu.observer?.scopes.varsSet('binding', pairs);
  return null;
}

function currentBindings(): Value {
  let all = EMPTY_HASH_MAP;
  for (const [bound, { value }] of cpu.scheduler.current.bindings?.boxes ?? [])
    all = all.assoc(bound, value);
  return all;
}

/** One thread at a time alters a var, so no update is lost. */
const monitors = new WeakMap<Var, Monitor>();

function alterRoot([target, fn, ...args]: Value[]): Value {
  const altered = asVar(
    receiver(target, 'clojure.lang.Var', 'alterRoot(clojure.lang.IFn, clojure.lang.ISeq)', 'v', fn),
  );
  if (!monitors.has(altered)) monitors.set(altered, new Monitor(altered, altered.toText()));
  const monitor = monitors.get(altered)!;
  monitor.enter();
  let value: Value;
  try {
    const old = once(() => altered.load().root);
    value = callBack(asFn(fn), old, ...args);
    altered.validate(value);
    shared(() => (altered.root = value));
    altered.notifyWatches(old, value);
  } catch (thrown) {
    if (thrown !== SUSPEND) monitor.exit();
    throw thrown;
  }
  monitor.exit();
  return value;
}

export const VARS = [
  native('var?', '[v]', 'Whether v is a var.', (value) => value instanceof Var, PURE),
  native(
    'var-get',
    '[x]',
    'The value of a var.',
    (target) => asVar(notNil(target, 'clojure.lang.Var.get()', 'x')).deref(),
    PURE,
  ),
  native('var-set', '[x val]', "Changes this thread's binding of a var.", (target, value) =>
    asVar(notNil(target, 'clojure.lang.Var.set(Object)', 'x')).set(value),
  ),
  native(
    'alter-var-root',
    '[v f & args]',
    'Sets the root of a var, which all threads see, to f of its old value and args.',
    { rest: alterRoot },
  ),
  native(
    'bound?',
    '[& vars]',
    'Whether all of the vars have a value.',
    { rest: (vars) => vars.map(asVar).every((one) => one.hasRoot || one.box !== undefined) },
    PURE,
  ),
  native(
    'thread-bound?',
    '[& vars]',
    'Whether this thread has a binding for each of the vars.',
    { rest: (vars) => vars.every((one) => asVar(one).box !== undefined) },
    PURE,
  ),
  native(
    'push-thread-bindings',
    '[bindings]',
    'Binds a map of vars to values on this thread until pop-thread-bindings.',
    push,
  ),
  native(
    'pop-thread-bindings',
    '[]',
    'Undoes the last push-thread-bindings.',
    () => {
      popBindings();
      cpu.observer?.scopes.end('binding');
      return null;
    },
    PURE,
  ),
  native(
    'get-thread-bindings',
    '[]',
    'A map of the vars that this thread has bound, and their values.',
    currentBindings,
  ),
];

/** How `with-redefs-fn` tells the tracer of its scope. They take no step. */
export const VAR_INTERNALS = [
  native(
    'redefs-begin',
    '[binding-map]',
    'Says that these vars are about to be given these roots.',
    (roots) => {
      const pairs: [Var, Value][] = [];
      // Only an array map or a hash map can be walked without running the program's code.
      if (cpu.observer !== null && (roots instanceof ArrayMap || roots instanceof HashMap))
        roots.forEach((key, value) => key instanceof Var && pairs.push([key, value]));
      cpu.observer?.scopes.varsSet('with-redefs', pairs);
      return null;
    },
    PURE_INLINE,
  ),
  native(
    'redefs-end',
    '[]',
    'Says that they have their old roots again.',
    () => {
      cpu.observer?.scopes.end('with-redefs');
      return null;
    },
    PURE_INLINE,
  ),
];
