/** The members of Java's classes. A program can reach these, and nothing else of the host. */
import { illegalArgument, nullPointer } from '../data/throwable';
import type { Value } from '../data/value';
import { classOf, munge } from './class-of';
import { addClassPack, needClass, type ClassPack } from './class-packs';
import { javaClass, type JavaClass } from './java-class';

/** A member, or its overloads: a call picks the one with as many parameters as it has arguments. */
type Overloads<Member> = Member | readonly Member[];
type Static = (...args: Value[]) => Value;
type Method<Self = never> = (self: Self, ...args: Value[]) => Value;

/** One class's own members. They run inside a restartable native: see `machine/restart.ts`. */
export interface ClassSpec<Self = never> {
  readonly construct?: Overloads<Static>;
  readonly methods?: Readonly<Record<string, Overloads<Method<Self>>>>;
  readonly statics?: Readonly<Record<string, Overloads<Static>>>;
  /** The static fields. */
  readonly fields?: Readonly<Record<string, () => Value>>;
  /** The public fields of an instance, read by `(.-name x)` or, failing a method, `(.name x)`. */
  readonly instanceFields?: Readonly<Record<string, (self: Self) => Value>>;
}

const specs = new Map<string, ClassSpec[]>();
/** What each class has been found to have: by name, then by number of arguments. */
let resolved = new WeakMap<JavaClass, Map<string, (Method | undefined)[]>>();

/** Enters classes by their full names. Several tables may each give some members of one class. */
export function declareClasses(table: Readonly<Record<string, ClassSpec>>): void {
  for (const [name, spec] of Object.entries(table))
    specs.set(name, [...(specs.get(name) ?? []), spec]);
  resolved = new WeakMap();
}

/** A table that is fetched on first use: see `class-packs.ts`. */
export interface OnDemand extends Omit<ClassPack, 'fetch'> {
  readonly load: () => Promise<{ default: Readonly<Record<string, ClassSpec>> }>;
}

export function declareOnDemand({ load, ...names }: OnDemand): void {
  let declared = false;
  const fetch = async (): Promise<void> => {
    const { default: table } = await load();
    if (!declared) declareClasses(table);
    declared = true;
  };
  addClassPack({ ...names, fetch });
}

/** Gives the members in a table their types. */
export const classTable = (table: Record<string, ClassSpec>): Record<string, ClassSpec> => table;

/** Makes `member`, which has a rest parameter, the overload for `length` arguments. */
export function ofLength<F extends (...args: never[]) => Value>(length: number, member: F): F {
  return Object.defineProperty(member, 'length', { value: length });
}

function own<T>(members: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return members !== undefined && Object.hasOwn(members, name) ? members[name] : undefined;
}

function taking<Member extends (...args: never[]) => Value>(
  overloads: Overloads<Member> | undefined,
  count: number,
): Member | undefined {
  if (typeof overloads === 'function') return overloads.length === count ? overloads : undefined;
  return overloads?.find((member) => member.length === count);
}

/** The first member that `pick` finds in one of `owners`. */
function search<Member>(
  owners: Iterable<JavaClass>,
  pick: (spec: ClassSpec) => Member | undefined,
): Member | null {
  for (const owner of owners) {
    for (const spec of owner.members === null ? (specs.get(owner.name) ?? []) : [owner.members]) {
      const member = pick(spec);
      if (member !== undefined) return member;
    }
  }
  return null;
}

export function findConstructor(type: JavaClass, count: number): Static | null {
  needClass(type);
  return search([type], (spec) => taking(spec.construct, count));
}

export function findStaticMethod(type: JavaClass, name: string, count: number): Static | null {
  needClass(type);
  return search([type], (spec) => taking(own(spec.statics, name), count));
}

export function findStaticField(type: JavaClass, name: string): (() => Value) | null {
  needClass(type);
  return search([type], (spec) => own(spec.fields, name));
}

/** The method or field that `(.name x ...)` means, given `count` arguments after `x`. */
export function findMethod(type: JavaClass, name: string, count: number): Method | null {
  let byName = resolved.get(type);
  const known = byName?.get(name)?.[count];
  if (known !== undefined) return known;
  // Object comes last, so that an interface can refine one of its methods.
  const root = javaClass('java.lang.Object');
  const owners = [...[...type.ancestry].filter((owner) => owner !== root), root];
  const member = javaName(name);
  const found =
    (name.startsWith('-')
      ? null
      : search(owners, (spec) => taking(own(spec.methods, member), count + 1))) ??
    (count > 0 ? null : search(owners, (spec) => own(spec.instanceFields, member)));
  if (found === null) return null;
  if (byName === undefined) resolved.set(type, (byName = new Map()));
  if (!byName.has(name)) byName.set(name, []);
  return (byName.get(name)![count] = found);
}

const javaName = (name: string): string => munge(name.replace(/^-/, ''));

export function callMethod(name: string, target: Value, args: readonly Value[]): Value {
  if (target === null)
    throw nullPointer('Cannot invoke "Object.getClass()" because "target" is null');
  const type = classOf(target);
  const method = findMethod(type, name, args.length);
  if (method !== null) return method(target as never, ...args);
  throw illegalArgument(
    args.length === 0
      ? `No matching field found: ${javaName(name)} for class ${type.name}`
      : `No matching method ${munge(name)} found taking ${args.length} args for class ${type.name}`,
  );
}
