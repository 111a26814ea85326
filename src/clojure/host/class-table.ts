/** The members of Java's classes. A program can reach these, and nothing else of the host. */
import { illegalArgument, nullPointer } from '../data/throwable';
import type { Value } from '../data/value';
import { classOf } from './class-of';
import { javaClass, type JavaClass } from './java-class';

/** A member, or its overloads: a call picks the one with as many parameters as it has arguments. */
type Overloads<Member> = Member | readonly Member[];
type Static = (...args: Value[]) => Value;

/** One class's own members. They run inside a restartable native: see `machine/restart.ts`. */
export interface ClassSpec<Self = never> {
  readonly construct?: Overloads<Static>;
  readonly methods?: Readonly<Record<string, Overloads<(self: Self, ...args: Value[]) => Value>>>;
  readonly statics?: Readonly<Record<string, Overloads<Static>>>;
  readonly fields?: Readonly<Record<string, () => Value>>;
}

const specs = new Map<string, ClassSpec>();

/** Enters classes by their full names. `host/classes/index.ts` lists them all. */
export function declareClasses(table: Readonly<Record<string, ClassSpec>>): void {
  for (const [name, spec] of Object.entries(table)) specs.set(name, spec);
}

function own<T>(members: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return members !== undefined && Object.hasOwn(members, name) ? members[name] : undefined;
}

function taking<Member extends (...args: never[]) => Value>(
  overloads: Overloads<Member> | undefined,
  count: number,
): Member | null {
  const all: readonly Member[] =
    overloads === undefined ? [] : typeof overloads === 'function' ? [overloads] : overloads;
  return all.find((member) => member.length === count) ?? null;
}

export function findConstructor(type: JavaClass, count: number): Static | null {
  return taking(specs.get(type.name)?.construct, count);
}

export function findStaticMethod(type: JavaClass, name: string, count: number): Static | null {
  return taking(own(specs.get(type.name)?.statics, name), count);
}

export function findStaticField(type: JavaClass, name: string): (() => Value) | null {
  return own(specs.get(type.name)?.fields, name) ?? null;
}

export function callMethod(name: string, target: Value, args: readonly Value[]): Value {
  if (target === null)
    throw nullPointer('Cannot invoke "Object.getClass()" because "target" is null');
  const type = classOf(target);
  for (const owner of [...type.ancestry, javaClass('java.lang.Object')]) {
    const method = taking(own(specs.get(owner.name)?.methods, name), args.length + 1);
    if (method !== null) return method(target as never, ...args);
  }
  throw illegalArgument(
    args.length === 0
      ? `No matching field found: ${name.replace(/^-/, '')} for class ${type.name}`
      : `No matching method ${name} found taking ${args.length} args for class ${type.name}`,
  );
}
