/** The objects of the classes that a program defines, and calling their methods. */
import { asString, castError, javaError, unsupported } from '../data/throwable';
import { isObj, Obj, type Fn, type MapLike, type Value } from '../data/value';
import { JavaClass } from '../host/java-class';
import { callBack } from '../machine/restart';
import { toIndex } from '../numbers/arithmetic';
import { methodKey, signaturesOf, type Signature } from './interfaces';

export type TypeKind = 'type' | 'record' | 'reify' | 'proxy';

/** The class of a `deftype`, `defrecord`, `reify` or `proxy`. */
export class DefinedType extends JavaClass {
  readonly signatures: ReadonlyMap<string, Signature> = signaturesOf(this);
  /** By `methodKey`, where each method that the program wrote stands in an instance's `methods`. */
  readonly slots = new Map<string, number>();
  /** The `methods` that all instances of a `deftype` or `defrecord` share. */
  readonly methods: Fn[] = [];
  /** Makes an instance from the values of its fields. `defineType` sets it. */
  instantiate!: (fields: Value[], methods: readonly Fn[], meta: MapLike | null) => Instance;

  constructor(
    name: string,
    readonly kind: TypeKind,
    bases: readonly JavaClass[],
  ) {
    super(name, false, bases);
  }
}

export interface Instance extends Obj {
  readonly javaClass: DefinedType;
  readonly fields: Value[];
  /** Each takes the instance first. Those of a `reify` are closures, so they are its own. */
  readonly methods: readonly (Fn | undefined)[];
}

export class PlainInstance extends Obj implements Instance {
  constructor(
    private readonly type: DefinedType,
    readonly fields: Value[],
    readonly methods: readonly Fn[],
    readonly meta: MapLike | null,
  ) {
    super();
  }

  get javaClass(): DefinedType {
    return this.type;
  }
}

export function isDefinedInstance(value: Value): value is Instance {
  return isObj(value) && value.javaClass instanceof DefinedType;
}

/** The method that the program wrote, if it did. `count` leaves out the instance. */
export function ownMethod(self: Instance, name: string, count: number): Fn | undefined {
  const slot = self.javaClass.slots.get(methodKey(name, count));
  return slot === undefined ? undefined : self.methods[slot];
}

/** As `ownMethod`, but fails as the JVM does at one that was left out. */
export function requiredMethod(self: Instance, name: string, count: number): Fn {
  const method = ownMethod(self, name, count);
  if (method !== undefined) return method;
  const type = self.javaClass;
  const signature = type.signatures.get(methodKey(name, count));
  if (type.kind === 'proxy' || signature === undefined) throw unsupported(name);
  const { owner, returns, params } = signature;
  throw javaError(
    'java.lang.AbstractMethodError',
    `Receiver class ${type.name} does not define or inherit an implementation of the resolved method 'abstract ${returns} ${name}(${params.join(', ')})' of interface ${owner.name}.`,
  );
}

/** What a method's caller gets when its body gives `value`. */
function returned(type: string | undefined, value: Value): Value {
  switch (type) {
    case 'void':
      return null;
    case 'int':
      return toIndex(value);
    case 'boolean':
      if (typeof value !== 'boolean') throw castError(value, 'java.lang.Boolean');
      return value;
    case 'java.lang.String':
      return value === null ? null : asString(value);
    default:
      return value;
  }
}

/** Calls a method from a restartable native. */
export function send(self: Instance, name: string, ...args: Value[]): Value {
  const result = callBack(requiredMethod(self, name, args.length), self, ...args);
  return returned(self.javaClass.signatures.get(methodKey(name, args.length))?.returns, result);
}
