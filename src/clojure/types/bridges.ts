/**
 * What makes an implemented interface work: for each, the methods of `Obj` that it gives an
 * instance, written in terms of the methods that the program wrote.
 */
import { AbstractMap } from '../data/abstract-map';
import { EMPTY_LIST } from '../data/list';
import { arraySeq, seq } from '../data/seq';
import { cast, castError, indexOutOfBounds, Throwable } from '../data/throwable';
import { identityHash, isObj, isSeq, Obj, type Seq, type Value } from '../data/value';
import { isInstance } from '../host/class-of';
import { callMethod } from '../host/class-table';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { callBack } from '../machine/restart';
import { runtime } from '../runtime/runtime';
import { TIME_UNITS } from '../threads/java/time-unit';
import { ownMethod, requiredMethod, send, type Instance } from './instance';

type Bridge = Partial<Seq> & ThisType<Instance>;

const wrote = (self: Instance, name: string, count = 0): boolean =>
  ownMethod(self, name, count) !== undefined;
const is = (value: Value, name: string): boolean => isInstance(javaClass(name), value);

function asSeq(value: Value): Seq | null {
  if (value === null || isSeq(value)) return value;
  throw castError(value, 'clojure.lang.ISeq');
}

/** The JVM casts what a method returns to the type that its interface declares. */
function returning(name: string, value: Value): Obj {
  if (value === null || is(value, name)) return value as Obj;
  throw castError(value, name);
}

/** Stands for "not found" where no value of the program's may. */
class Absent extends Obj {
  get javaClass(): JavaClass {
    return javaClass('java.lang.Object');
  }
}
const ABSENT = new Absent();

/** Any instance has this. A record has only its `toText`. */
export const OBJECT_BRIDGE: Bridge = {
  toText() {
    if (wrote(this, 'toString')) return (send(this, 'toString') ?? 'null') as string;
    return `${this.javaClass.name}@${(this.hashCode() >>> 0).toString(16)}`;
  },
  hashCode() {
    return wrote(this, 'hashCode') ? (send(this, 'hashCode') as number) : identityHash(this);
  },
  hasheq() {
    return this.hashCode();
  },
  equals(other) {
    return wrote(this, 'equals', 1) ? (send(this, 'equals', other) as boolean) : this === other;
  },
  equiv(other) {
    if (isObj(other) && is(other, 'clojure.lang.IPersistentCollection')) return other.equiv(this);
    return other !== null && this.equals(other);
  },
};

/** Where two give the same method, the later one wins, as Clojure's own tests of type go. */
export const BRIDGES: Readonly<Record<string, Bridge>> = {
  'java.lang.Comparable': {
    compareTo(other) {
      return send(this, 'compareTo', other) as number;
    },
  },
  'java.util.Map': {
    seq() {
      return seq(send(this, 'entrySet'));
    },
    count() {
      return send(this, 'size') as number;
    },
    contains(key) {
      return send(this, 'containsKey', key) as boolean;
    },
    lookup(key, notFound) {
      return notFound === null || this.contains!(key) ? send(this, 'get', key) : notFound;
    },
  },
  'java.lang.CharSequence': {
    seq() {
      return arraySeq(Array.from({ length: this.count!() }, (_, i) => send(this, 'charAt', i)));
    },
    count() {
      return send(this, 'length') as number;
    },
    nth(index, notFound) {
      const inside = notFound === undefined || (index >= 0 && index < this.count!());
      return inside ? send(this, 'charAt', index) : notFound;
    },
  },
  'java.lang.Iterable': {
    seq() {
      const iteratorSeq = asFn(runtime().coreVar('iterator-seq').load().linked);
      return seq(callBack(iteratorSeq, send(this, 'iterator')));
    },
  },
  'java.util.Collection': {
    count() {
      return send(this, 'size') as number;
    },
  },
  'java.util.Set': {
    contains(item) {
      return send(this, 'contains', item) as boolean;
    },
  },
  'java.util.RandomAccess': {
    nth(index, notFound) {
      if (index >= 0 && index < this.count!()) return callMethod('get', this, [index]);
      if (notFound === undefined) throw indexOutOfBounds();
      return notFound;
    },
  },
  'java.util.concurrent.Future': {
    deref() {
      return send(this, 'get');
    },
    derefWithin(ms, otherwise) {
      try {
        return send(this, 'get', ms, TIME_UNITS.named('MILLISECONDS'));
      } catch (thrown) {
        const late =
          thrown instanceof Throwable && is(thrown, 'java.util.concurrent.TimeoutException');
        if (late) return otherwise;
        throw thrown;
      }
    },
  },
  'clojure.lang.IFn': {
    invoke(...args) {
      return requiredMethod(this, 'invoke', args.length)(this, ...args);
    },
    applyTo(args) {
      return requiredMethod(this, 'applyTo', 1)(this, args);
    },
  },
  'clojure.lang.IDeref': {
    deref() {
      return send(this, 'deref');
    },
  },
  'clojure.lang.IBlockingDeref': {
    derefWithin(ms, otherwise) {
      return send(this, 'deref', ms, otherwise);
    },
  },
  'clojure.lang.IPending': {
    isRealized() {
      return send(this, 'isRealized') as boolean;
    },
  },
  'clojure.lang.IHashEq': {
    hasheq() {
      return send(this, 'hasheq') as number;
    },
  },
  'clojure.lang.IMeta': {
    getMeta() {
      const meta = send(this, 'meta');
      return meta === null ? null : cast(meta, AbstractMap, 'clojure.lang.IPersistentMap');
    },
  },
  'clojure.lang.IObj': {
    withMeta(meta) {
      return returning('clojure.lang.IObj', send(this, 'withMeta', meta));
    },
  },
  'clojure.lang.Sequential': { sequential: true },
  'clojure.lang.Seqable': {
    seq() {
      // The JVM's `first` and `next` never ask a seq for its seq, but ours do.
      return isSeq(this) && !wrote(this, 'seq') ? this : asSeq(send(this, 'seq'));
    },
  },
  'clojure.lang.ISeq': {
    isSeq: true,
    first() {
      return send(this, 'first');
    },
    next() {
      return asSeq(send(this, 'next'));
    },
    rest() {
      return asSeq(send(this, 'more')) ?? EMPTY_LIST;
    },
  },
  'clojure.lang.IPersistentCollection': {
    conj(item) {
      return returning('clojure.lang.IPersistentCollection', send(this, 'cons', item));
    },
    empty() {
      return returning('clojure.lang.IPersistentCollection', send(this, 'empty'));
    },
    equiv(other) {
      return other !== null && (send(this, 'equiv', other) as boolean);
    },
  },
  'clojure.lang.Counted': {
    count() {
      return send(this, 'count') as number;
    },
  },
  'clojure.lang.Indexed': {
    nth(index, notFound) {
      return notFound === undefined ? send(this, 'nth', index) : send(this, 'nth', index, notFound);
    },
  },
  'clojure.lang.IPersistentSet': {
    contains(item) {
      return send(this, 'contains', item) as boolean;
    },
    lookup(item, notFound) {
      return notFound === null || this.contains!(item) ? send(this, 'get', item) : notFound;
    },
    disjoin(item) {
      return returning('clojure.lang.IPersistentSet', send(this, 'disjoin', item));
    },
  },
  'clojure.lang.ILookup': {
    lookup(key, notFound) {
      if (notFound === null) return send(this, 'valAt', key);
      const found = send(this, 'valAt', key, notFound === undefined ? ABSENT : (notFound as Value));
      return found === ABSENT ? notFound : found;
    },
    lookupOrNil(key) {
      return send(this, 'valAt', key, null);
    },
  },
  'clojure.lang.Associative': {
    contains(key) {
      return send(this, 'containsKey', key) as boolean;
    },
    entryAt(key) {
      return send(this, 'entryAt', key);
    },
    assoc(key, value) {
      return returning('clojure.lang.Associative', send(this, 'assoc', key, value));
    },
  },
  'clojure.lang.IPersistentMap': {
    dissoc(key) {
      return returning('clojure.lang.IPersistentMap', send(this, 'without', key));
    },
  },
  'clojure.lang.IPersistentStack': {
    peek() {
      return send(this, 'peek');
    },
    pop() {
      return returning('clojure.lang.IPersistentStack', send(this, 'pop'));
    },
  },
  'clojure.lang.Reversible': {
    rseq() {
      return asSeq(send(this, 'rseq'));
    },
  },
  // A type may name this interface although the protocol's namespace was never loaded.
  'clojure.core.protocols.CollReduce': {
    reduce(fn, init) {
      const args = init === undefined ? [fn] : [fn, init];
      return requiredMethod(this, 'coll_reduce', args.length)(this, ...args);
    },
  },
  'clojure.lang.IReduceInit': {
    reduce(fn, init) {
      if (init !== undefined) return requiredMethod(this, 'reduce', 2)(this, fn, init);
      if (!is(this, 'clojure.lang.IReduce')) throw castError(this, 'clojure.lang.IReduce');
      return requiredMethod(this, 'reduce', 1)(this, fn);
    },
  },
};
