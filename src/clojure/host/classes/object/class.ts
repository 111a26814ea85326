import { arrayOf } from '../../../data/array';
import { ArrayClass, findArrayClass, PrimitiveClass } from '../../../data/array-class';
import { asString, cast, classNotFound, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { runtime } from '../../../runtime/runtime';
import { classOf, isInstance } from '../../class-of';
import { findConstructor, type ClassSpec } from '../../class-table';
import { JavaClass } from '../../java-class';

export const asClass = (value: Value): JavaClass => cast(value, JavaClass, 'java.lang.Class');

/** Java's `Class.cast`. */
export function castTo(type: JavaClass, value: Value): Value {
  if (value === null || isInstance(type, value)) return value;
  throw javaError(
    'java.lang.ClassCastException',
    `Cannot cast ${classOf(value).name} to ${type.name}`,
  );
}

/** Whether `$` in its name marks a nested class, as opposed to the class of a function. */
const isNested = ({ name }: JavaClass): boolean => /\.[A-Z]\w*\$[A-Z]/.test(name);

function nameOf(type: JavaClass, spell: (type: JavaClass) => string): string {
  return type instanceof ArrayClass ? `${nameOf(type.component, spell)}[]` : spell(type);
}

function forName(given: Value): JavaClass {
  const name = asString(given);
  const find = (each: string): JavaClass | null => runtime().findClass(each);
  const found = findArrayClass(name, find) ?? find(name);
  if (found === null) throw classNotFound(name);
  return found;
}

export const CLASS: ClassSpec<JavaClass> = {
  statics: { forName },
  methods: {
    getName: (self) => self.name,
    getTypeName: (self) => nameOf(self, ({ name }) => name),
    getSimpleName: (self) =>
      nameOf(self, (type) => (isNested(type) ? type.name.replace(/.*\$/, '') : type.simpleName)),
    getCanonicalName: (self) =>
      nameOf(self, (type) => (isNested(type) ? type.name.replaceAll('$', '.') : type.name)),
    getPackageName: (self) =>
      nameOf(self, ({ name }) => name).match(/.*(?=\.)/)?.[0] ?? 'java.lang',
    getSuperclass: (self) => self.bases.find((base) => !base.isInterface) ?? null,
    getInterfaces: (self) =>
      arrayOf(
        'java.lang.Class',
        self.bases.filter((base) => base.isInterface),
      ),
    getComponentType: (self) => (self instanceof ArrayClass ? self.component : null),
    isInterface: (self) => self.isInterface,
    isArray: (self) => self instanceof ArrayClass,
    isPrimitive: (self) => self instanceof PrimitiveClass,
    isInstance,
    isAssignableFrom: (self, other) => asClass(other).isSubclassOf(self),
    cast: castTo,
    newInstance(self) {
      const construct = findConstructor(self, 0);
      if (construct === null) throw javaError('java.lang.InstantiationException', self.name);
      return construct();
    },
  },
};
