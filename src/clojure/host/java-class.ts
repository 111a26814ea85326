import { Obj } from '../data/value';
import type { ClassSpec } from './class-table';
import CLASS_TREE from './class-tree.json';

/** A class or interface, as far as `class`, `instance?`, `catch` and interop can tell. */
export class JavaClass extends Obj {
  private lineage: ReadonlySet<JavaClass> | null = null;
  /** The members of a class that the program defined. Those of Java's are in the class table. */
  members: ClassSpec | null = null;

  constructor(
    readonly name: string,
    readonly isInterface: boolean,
    /** The superclass, if any, and then the interfaces. */
    readonly bases: readonly JavaClass[],
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Class');
  }

  get simpleName(): string {
    return this.name.slice(this.name.lastIndexOf('.') + 1);
  }

  /** This class and all that it extends or implements, each before its own bases. */
  get ancestry(): ReadonlySet<JavaClass> {
    if (this.lineage === null) {
      const all = [this, ...this.bases.flatMap((base) => [...base.ancestry])];
      this.lineage = new Set(all.filter((found, i) => all.lastIndexOf(found) === i));
    }
    return this.lineage;
  }

  isSubclassOf(other: JavaClass): boolean {
    return other.name === 'java.lang.Object' || this.ancestry.has(other);
  }

  override toText(): string {
    return `${this.isInterface ? 'interface' : 'class'} ${this.name}`;
  }
}

/** Recorded from the JVM by `npm run record:classes`: each name's kind, then its bases. */
const tree = new Map<string, readonly string[]>(Object.entries(CLASS_TREE));
const known = new Map<string, JavaClass>();

/** One of the JVM's own classes, or null if Realized does not have it. */
export function findJavaClass(name: string): JavaClass | null {
  let found = known.get(name);
  if (found === undefined) {
    const entry = tree.get(name);
    if (entry === undefined) return null;
    found = new JavaClass(name, entry[0] === 'interface', entry.slice(1).map(javaClass));
    known.set(name, found);
  }
  return found;
}

export function javaClass(name: string): JavaClass {
  const found = findJavaClass(name);
  if (found === null) throw new Error(`${name} is not in class-tree.json: npm run record:classes`);
  return found;
}

/** A class that the JVM would generate, such as that of a `reify`. */
export function generatedClass(name: string, ...bases: string[]): JavaClass {
  return new JavaClass(name, false, bases.map(javaClass));
}
