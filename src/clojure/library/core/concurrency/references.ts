import type { AbstractMap } from '../../../data/abstract-map';
import { str } from '../../../runtime/print-settings';
import { having } from '../../../data/access';
import { cast, illegalArgument, nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { vector } from '../../../data/vector';
import { toIndex } from '../../../numbers/arithmetic';
import { Namespace } from '../../../runtime/namespace';
import { native, PURE } from '../../../runtime/native';
import { Atom, Volatile } from '../../../threads/atom';
import { Reference } from '../../../threads/reference';
import { shared } from '../../../threads/waiting';
import { asMeta } from '../collections/collections';
import { arrayMapOf } from '../../../data/array-map';
import { keyword } from '../../../data/names';

const asAtom = (value: Value): Atom => cast(value, Atom, 'clojure.lang.IAtom');
const asReference = (value: Value): Reference => cast(value, Reference, 'clojure.lang.IRef');

function deref(target: Value, ms?: Value, otherwise?: Value): Value {
  if (target === null)
    throw nullPointer('Cannot invoke "java.util.concurrent.Future.get()" because "fut" is null');
  if (ms === undefined) return having(target, 'deref', 'java.util.concurrent.Future').deref();
  return having(target, 'derefWithin', 'java.util.concurrent.Future').derefWithin(
    toIndex(ms),
    otherwise!,
  );
}

function setValidator(target: Value, validator: Value): null {
  const reference = asReference(target);
  reference.validate(reference.deref(), validator);
  reference.validator = validator;
  return null;
}

/** Applies `:meta` and `:validator` to a new reference, and returns all the options as a map. */
export function configure(made: Reference, pairs: Value[]): AbstractMap {
  if (pairs.length % 2 === 1)
    throw illegalArgument(`No value supplied for key: ${str(pairs.at(-1)!)}`);
  const options = arrayMapOf(pairs);
  made.resetMeta(asMeta(options.lookup(keyword('meta'), null)));
  setValidator(made, options.lookup(keyword('validator'), null));
  return options;
}

function atom([value, ...options]: Value[]): Value {
  const made = new Atom(value);
  configure(made, options);
  return made;
}

function changeWatches(
  target: Value,
  change: (watches: Reference['watches']) => Reference['watches'],
): Value {
  const reference = asReference(target);
  reference.watches = change(reference.watches);
  return reference;
}

function resetMeta(target: Value, meta: Value): Value {
  (target instanceof Namespace
    ? target
    : cast(target, Reference, 'clojure.lang.IReference')
  ).resetMeta(asMeta(meta));
  return meta;
}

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
    (target, old, value) => asAtom(target).compareAndSet(old, value),
  ),
  native(
    'reset!',
    '[atom newval]',
    'Sets the atom, whatever it held, and returns newval.',
    (target, value) => {
      asAtom(target).reset(value);
      return value;
    },
  ),
  native(
    'reset-vals!',
    '[atom newval]',
    'Like reset!, but returns the old value and the new.',
    (target, value) => vector(asAtom(target).reset(value), value),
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
    shared(() => (cast(target, Volatile, 'clojure.lang.Volatile').value = value)),
  ),
  native(
    'add-watch',
    '[reference key fn]',
    'Has fn called with key, the reference, and the old and new values after each change.',
    (target, key, fn) => changeWatches(target, (watches) => watches.assoc(key, fn)),
  ),
  native('remove-watch', '[reference key]', 'Takes away the watch under key.', (target, key) =>
    changeWatches(target, (watches) => watches.dissoc(key)),
  ),
  native(
    'set-validator!',
    '[iref validator-fn]',
    'Makes the reference refuse values that validator-fn does not accept.',
    setValidator,
  ),
  native(
    'get-validator',
    '[iref]',
    'The validator of a reference, or nil.',
    (target) => asReference(target).validator,
    PURE,
  ),
  native(
    'reset-meta!',
    '[iref metadata-map]',
    'Replaces the metadata of a var, a namespace or a reference.',
    resetMeta,
  ),
];
