/** The classes of arrays, and of the primitives that they can hold. */
import { findJavaClass, JavaClass, javaClass } from '../host/java-class';

/** The letter that stands for each primitive in the name of an array class. */
const LETTERS = {
  boolean: 'Z',
  byte: 'B',
  char: 'C',
  short: 'S',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
};

export type Primitive = keyof typeof LETTERS;
export const PRIMITIVES = Object.keys(LETTERS) as Primitive[];

export class PrimitiveClass extends JavaClass {
  constructor(readonly primitive: Primitive) {
    super(primitive, false, []);
  }

  override isSubclassOf(other: JavaClass): boolean {
    return other === this;
  }

  override toText(): string {
    return this.name;
  }
}

export class ArrayClass extends JavaClass {
  constructor(readonly component: JavaClass) {
    super(
      component instanceof PrimitiveClass
        ? `[${LETTERS[component.primitive]}`
        : component instanceof ArrayClass
          ? `[${component.name}`
          : `[L${component.name};`,
      false,
      ['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable'].map(javaClass),
    );
  }

  override get simpleName(): string {
    return `${this.component.simpleName}[]`;
  }

  override isSubclassOf(other: JavaClass): boolean {
    return other instanceof ArrayClass
      ? this.component.isSubclassOf(other.component)
      : super.isSubclassOf(other);
  }
}

const primitives = new Map<string, PrimitiveClass>(
  PRIMITIVES.map((name) => [name, new PrimitiveClass(name)]),
);
const arrays = new WeakMap<JavaClass, ArrayClass>();

export function primitiveClass(name: Primitive): PrimitiveClass {
  return primitives.get(name)!;
}

/** A primitive by its name, or else one of the JVM's classes by its full name. */
export function componentClass(name: string): JavaClass {
  return primitives.get(name) ?? javaClass(name);
}

export function arrayClass(component: JavaClass): ArrayClass {
  if (!arrays.has(component)) arrays.set(component, new ArrayClass(component));
  return arrays.get(component)!;
}

/** The class with a name such as `[I` or `[Ljava.lang.String;`, or null. */
export function findArrayClass(name: string, find = findJavaClass): ArrayClass | null {
  const [, depth, letter, object] = /^(\[{1,255})(?:(\w)|L(.+);)$/.exec(name) ?? [];
  if (depth === undefined) return null;
  const primitive = PRIMITIVES.find((candidate) => LETTERS[candidate] === letter);
  let type = primitive ? primitiveClass(primitive) : object ? find(object) : null;
  for (let i = 0; type !== null && i < depth.length; i++) type = arrayClass(type);
  return type as ArrayClass | null;
}
