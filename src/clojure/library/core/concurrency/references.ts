import type { AbstractMap } from '../../../data/abstract-map';
import { arrayMapOf } from '../../../data/array-map';
import { instanceOf } from '../../../data/equality';
import { keyword } from '../../../data/names';
import { nilError, notNil } from '../../../data/nil';
import { toArray } from '../../../data/seq';
import { cast, Throwable } from '../../../data/throwable';
import { isObj, type Value } from '../../../data/value';
import { vector } from '../../../data/vector';
import { findStaticField, ofLength, type ClassSpec } from '../../../host/class-table';
import { paired } from '../../../host/classes/collections/arguments';
import { javaClass } from '../../../host/java-class';
import { asFn } from '../../../machine/call';
import { callBack, once } from '../../../machine/restart';
import { toIndex } from '../../../numbers/arithmetic';
import { Namespace } from '../../../runtime/namespace';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { Atom, Volatile } from '../../../threads/atom';
import { Reference } from '../../../threads/reference';
import { changing } from '../../../threads/waiting';
import { foreign } from '../../../types/foreign';
import { receiver } from '../collections/casts';
import { asMeta } from '../collections/collections';

const IATOM = 'clojure.lang.IAtom';
const IATOM2 = 'clojure.lang.IAtom2';
const FUTURE = 'java.util.concurrent.Future';
const TIMEOUT = 'java.util.concurrent.TimeoutException';
const IREF = 'clojure.lang.IRef';

function deref(target: Value, ms?: Value, otherwise?: Value): Value {
  if (target === null) {
    if (ms !== undefined) toIndex(ms);
    throw nilError(
      `${FUTURE}.get(${ms === undefined ? '' : 'long, java.util.concurrent.TimeUnit'})`,
      'fut',
    );
  }
  const own = isObj(target) ? target : null;
  if (ms === undefined) return own?.deref ? own.deref() : foreign(target, FUTURE, 'get');
  if (own?.derefWithin) return own.derefWithin(toIndex(ms), otherwise!);
  const future = instanceOf(target, FUTURE);
  const unit = findStaticField(javaClass('java.util.concurrent.TimeUnit'), 'MILLISECONDS')!();
  try {
    return foreign(future, FUTURE, 'get', toIndex(ms), unit);
  } catch (thrown) {
    if (thrown instanceof Throwable && thrown.javaClass.name === TIMEOUT) return otherwise!;
    throw thrown;
  }
}

function setValidator(target: Value, validator: Value): Value {
  receiver(target, IREF, 'setValidator(clojure.lang.IFn)', 'iref', validator);
  if (!(target instanceof Reference)) return foreign(target, IREF, 'setValidator', validator);
  target.validate(target.deref(), validator);
  changing(target, () => (target.validator = validator));
  return null;
}

const getValidator = (target: Value): Value =>
  target instanceof Reference
    ? target.validator
    : foreign(receiver(target, IREF, 'getValidator()', 'iref'), IREF, 'getValidator');

/** Applies `:meta` and `:validator` to a new reference, and returns all the options as a map. */
export function configure(made: Reference, value: Value, pairs: Value[]): AbstractMap {
  const options = arrayMapOf(paired(pairs));
  made.resetMeta(asMeta(options.lookup(keyword('meta'), null)));
  const validator = options.lookup(keyword('validator'), null);
  made.validate(value, validator);
  made.validator = validator;
  return options;
}

function atom([value, ...options]: Value[]): Value {
  const made = once(() => new Atom(value));
  configure(made, value, options);
  return made;
}

const compareAndSet = (target: Value, old: Value, value: Value): Value =>
  target instanceof Atom
    ? target.compareAndSet(old, value, 'compare-and-set!')
    : foreign(
        receiver(target, IATOM, 'compareAndSet(Object, Object)', 'atom'),
        IATOM,
        'compareAndSet',
        old,
        value,
      );

function reset(target: Value, value: Value): Value {
  if (!(target instanceof Atom))
    return foreign(receiver(target, IATOM, 'reset(Object)', 'atom'), IATOM, 'reset', value);
  target.reset(value);
  return value;
}

const resetVals = (target: Value, value: Value): Value =>
  target instanceof Atom
    ? vector(target.reset(value), value)
    : foreign(receiver(target, IATOM2, 'resetVals(Object)', 'atom'), IATOM2, 'resetVals', value);

function addWatch(target: Value, key: Value, fn: Value): Value {
  receiver(target, IREF, 'addWatch(Object, clojure.lang.IFn)', 'reference', fn);
  if (!(target instanceof Reference)) return foreign(target, IREF, 'addWatch', key, fn);
  target.rewatch((watches) => watches.assoc(key, fn));
  return target;
}

function removeWatch(target: Value, key: Value): Value {
  receiver(target, IREF, 'removeWatch(Object)', 'reference');
  if (!(target instanceof Reference)) return foreign(target, IREF, 'removeWatch', key);
  target.rewatch((watches) => watches.dissoc(key));
  return target;
}

function resetMeta(target: Value, meta: Value): Value {
  if (target === null) {
    asMeta(meta);
    throw nilError('clojure.lang.IReference.resetMeta(clojure.lang.IPersistentMap)', 'iref');
  }
  if (!(target instanceof Namespace || target instanceof Reference))
    return foreign(target, 'clojure.lang.IReference', 'resetMeta', meta);
  target.resetMeta(asMeta(meta));
  return meta;
}

/** The overloads of a method that does what the core function `name` does. The last takes a seq. */
function swapping(name: string): ((...args: Value[]) => Value)[] {
  const call = (...args: Value[]): Value =>
    callBack(asFn(runtime().coreVar(name).load().linked), ...args);
  return [
    ...[2, 3, 4].map((count) => ofLength(count, (...args: Value[]) => call(...args))),
    (self, fn, x, y, more) => call(self, fn, x, y, ...toArray(more)),
  ];
}

/** A program's own reference often hands its work on to these. */
export const REFERENCE_CLASSES: Record<string, ClassSpec> = {
  'clojure.lang.Atom': {
    methods: {
      swap: swapping('swap!'),
      swapVals: swapping('swap-vals!'),
      compareAndSet,
      reset,
      resetVals,
    },
  },
  'clojure.lang.ARef': {
    methods: {
      addWatch,
      removeWatch,
      getWatches: (self: Reference) => self.watches,
      setValidator,
      getValidator,
    },
  },
};

export const REFERENCE_INTERNALS = [
  native('plain-atom?', '[x]', 'Whether x came from atom.', (x) => x instanceof Atom, PURE_INLINE),
  native(
    'read-to-swap',
    '[atom]',
    'Begins an attempt of swap!.',
    (target) => (target as Atom).readToSwap(),
    { inline: true },
  ),
  native(
    'store-swapped',
    '[atom old new]',
    'Ends it, and says whether it succeeded.',
    (target, old, value) => (target as Atom).compareAndSet(old, value, 'swap!'),
    { inline: true },
  ),
];

export const REFERENCES = [
  native(
    'deref',
    '[ref] [ref timeout-ms timeout-val]',
    'The value inside ref; @ref for short. It runs a delay, and waits for a future or a promise.',
    deref,
  ),
  native(
    'atom',
    '[x] [x & options]',
    'A reference that starts as x and changes atomically. Options are :meta and :validator.',
    { 1: (value) => new Atom(value), rest: atom },
  ),
  native(
    'compare-and-set!',
    '[atom oldval newval]',
    'Sets the atom only if it holds oldval itself, and says whether it did.',
    compareAndSet,
  ),
  native('reset!', '[atom newval]', 'Sets the atom, whatever it held, and returns newval.', reset),
  native(
    'reset-vals!',
    '[atom newval]',
    'Like reset!, but returns the old value and the new.',
    resetVals,
  ),
  native(
    'volatile!',
    '[val]',
    'A mutable cell with no atomic update.',
    (value) => new Volatile(value),
    PURE,
  ),
  native(
    'volatile?',
    '[x]',
    'Whether x came from volatile!.',
    (value) => value instanceof Volatile,
    PURE,
  ),
  native('vreset!', '[vol newval]', 'Sets a volatile and returns newval.', (target, value) =>
    cast(
      notNil(target, 'clojure.lang.Volatile.reset(Object)', 'vol'),
      Volatile,
      'clojure.lang.Volatile',
    ).reset(value),
  ),
  native(
    'add-watch',
    '[reference key fn]',
    'Has fn called with key, the reference, and the old and new values after each change.',
    addWatch,
  ),
  native('remove-watch', '[reference key]', 'Takes away the watch under key.', removeWatch),
  native(
    'set-validator!',
    '[iref validator-fn]',
    'Makes the reference refuse values that validator-fn does not accept.',
    setValidator,
  ),
  native('get-validator', '[iref]', 'The validator of a reference, or nil.', getValidator),
  native(
    'reset-meta!',
    '[iref metadata-map]',
    'Replaces the metadata of a var, a namespace or a reference.',
    resetMeta,
  ),
];
