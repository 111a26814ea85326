import { javaEquals, javaHashCode } from '../../data/equality';
import { javaError } from '../../data/throwable';
import { Obj, type Value } from '../../data/value';
import { str } from '../../runtime/print-settings';
import { classOf, isInstance } from '../class-of';
import type { ClassSpec } from '../class-table';
import { javaClass, type JavaClass } from '../java-class';

class PlainObject extends Obj {
  get javaClass(): JavaClass {
    return javaClass('java.lang.Object');
  }
}

/** Java's `Class.cast`. */
export function castTo(type: JavaClass, value: Value): Value {
  if (value === null || isInstance(type, value)) return value;
  throw javaError(
    'java.lang.ClassCastException',
    `Cannot cast ${classOf(value).name} to ${type.name}`,
  );
}

const OBJECT: ClassSpec<NonNullable<Value>> = {
  construct: () => new PlainObject(),
  methods: {
    toString: (self: Value) => str(self),
    equals: javaEquals,
    hashCode: javaHashCode,
    getClass: classOf,
  },
};

const CLASS: ClassSpec<JavaClass> = {
  methods: { getName: (self) => self.name, getSimpleName: (self) => self.simpleName },
};

export const OBJECT_CLASSES = { 'java.lang.Object': OBJECT, 'java.lang.Class': CLASS };
