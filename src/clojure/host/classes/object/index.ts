/** The members that every object has, and those of the interfaces that many kinds of value share. */
import { compare, javaEquals, javaHashCode } from '../../../data/equality';
import { toArray } from '../../../data/seq';
import { asString, nullPointer } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { applyTo } from '../../../machine/apply';
import { asFn } from '../../../machine/call';
import { callBack, once } from '../../../machine/restart';
import { toDouble } from '../../../numbers/tower';
import { str } from '../../../runtime/print-settings';
import { classOf } from '../../class-of';
import { ofLength, type ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { CLASS } from './class';

class PlainObject extends Obj {
  get javaClass(): JavaClass {
    return javaClass('java.lang.Object');
  }
}

const OBJECT: ClassSpec<NonNullable<Value>> = {
  construct: () => once(() => new PlainObject()),
  methods: {
    toString: (self: Value) => str(self),
    equals: javaEquals,
    hashCode: javaHashCode,
    getClass: classOf,
  },
};

export function required(value: Value, message: Value): Value {
  if (value === null) throw nullPointer(message === null ? null : asString(message));
  return value;
}

const invoke = (fn: Value, ...args: Value[]): Value => callBack(asFn(fn), ...args);
const MAX_POSITIONAL = 20;

const CALLABLE: ClassSpec<Value> = {
  methods: {
    invoke: Array.from({ length: MAX_POSITIONAL + 1 }, (_, count) =>
      ofLength(count + 1, (fn: Value, ...args: Value[]) => invoke(fn, ...args)),
    ),
    applyTo: (fn, args) => callBack(applyTo, fn, args),
    call: (fn) => invoke(fn),
    run(fn) {
      invoke(fn);
      return null;
    },
  },
};

const methods = (table: ClassSpec<Obj>['methods']): ClassSpec<Obj> => ({ methods: table });

export const OBJECT_CLASSES: Record<string, ClassSpec> = {
  'java.lang.Object': OBJECT,
  'java.lang.Class': CLASS,
  'java.lang.Comparable': methods({
    compareTo: (self, other) => compare(self, required(other, null)),
  }),
  'clojure.lang.IFn': CALLABLE,
  'clojure.lang.AFn': { statics: { applyToHelper: (fn, args) => invoke(fn, ...toArray(args)) } },
  'clojure.lang.IDeref': methods({ deref: (self) => self.deref!() }),
  'clojure.lang.IBlockingDeref': methods({
    deref: (self, ms, otherwise) => self.derefWithin!(toDouble(ms), otherwise),
  }),
  'clojure.lang.IPending': methods({ isRealized: (self) => self.isRealized!() }),
};
