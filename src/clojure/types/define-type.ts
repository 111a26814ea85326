/** Makes the class of a `deftype`, `defrecord` or `reify`. */
import { AbstractMap } from '../data/abstract-map';
import { Keyword, Sym } from '../data/names';
import { cast, castError, illegalArgument, javaError } from '../data/throwable';
import type { Fn, MapLike, Value } from '../data/value';
import { vectorOf } from '../data/vector';
import { classOf, munge } from '../host/class-of';
import { ofLength, type ClassSpec } from '../host/class-table';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { importClass } from '../runtime/mappings';
import { runtime } from '../runtime/runtime';
import { BRIDGES, OBJECT_BRIDGE } from './bridges';
import { DefinedType, PlainInstance, send, type Instance, type TypeKind } from './instance';
import { methodKey, signaturesOf } from './interfaces';
import { RecordInstance, type RecordShape } from './record';

export interface FieldSpec {
  readonly name: string;
  readonly mutable: boolean;
  /** The core function that casts to its primitive type, such as `long`. */
  readonly primitive?: string;
}

/** Plain data, so that a bundled namespace can carry it as text. */
export interface TypeSpec {
  readonly name: string;
  readonly kind: TypeKind;
  readonly interfaces: readonly string[];
  readonly fields: readonly FieldSpec[];
  /** The methods that the program wrote, each with its number of parameters after `this`. */
  readonly methods: readonly (readonly [name: string, count: number])[];
}

/** The interfaces whose methods come with the kind of type, and so may not be written again. */
const BUILT_IN: Readonly<Record<TypeKind, readonly string[]>> = {
  type: ['clojure.lang.IType'],
  reify: ['clojure.lang.IObj'],
  proxy: [],
  record: [
    'clojure.lang.IRecord',
    'clojure.lang.IHashEq',
    'clojure.lang.IObj',
    'clojure.lang.ILookup',
    'clojure.lang.IKeywordLookup',
    'clojure.lang.IPersistentMap',
    'java.util.Map',
    'java.io.Serializable',
  ],
};

/** A `deftype` that is a map has to be an `AbstractMap`. Its bridges give it the methods of one. */
const MapInstance = class extends (AbstractMap as unknown as new () => object) {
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
} as unknown as typeof PlainInstance;

export function install(target: object, members: object): void {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}

/** Gives `target` the methods of `Obj` for the interfaces of `type`, but for those in `except`. */
export function bridge(target: object, type: JavaClass, except: ReadonlySet<JavaClass>): void {
  const added = new Set(
    [...type.ancestry].flatMap((base) => (except.has(base) ? [] : [base.name])),
  );
  for (const [name, methods] of Object.entries(BRIDGES))
    if (added.has(name)) install(target, methods);
}

/** The interop methods for `keys`, each of which calls the instance's own. */
export function methodTable(
  keys: Iterable<string>,
  call: (self: Instance, name: string, ...args: Value[]) => Value = send,
): NonNullable<ClassSpec<Instance>['methods']> {
  const table = new Map<string, ((self: Instance, ...args: Value[]) => Value)[]>();
  for (const key of keys) {
    const [name, count] = key.split('/');
    const method = (self: Instance, ...args: Value[]): Value => call(self, name, ...args);
    table.set(name, [...(table.get(name) ?? []), ofLength(Number(count) + 1, method)]);
  }
  return Object.fromEntries(table);
}

const DESCRIPTORS = new Map(
  Object.entries({ int: 'I', long: 'J', double: 'D', boolean: 'Z', char: 'C', void: 'V' }),
);
const descriptor = (type: string): string => DESCRIPTORS.get(type) ?? `L${type};`;

function duplicate(what: string, type: JavaClass): Value {
  const file = type.name.replaceAll('.', '/');
  return javaError('java.lang.ClassFormatError', `Duplicate ${what} in class file ${file}`);
}

function assignSlots(type: DefinedType, spec: TypeSpec, given: ReadonlySet<string>): void {
  spec.methods.forEach(([written, count], slot) => {
    const key = methodKey(munge(written), count);
    const signature = type.signatures.get(key);
    if (signature === undefined)
      throw illegalArgument(`Can't define method not in interfaces: ${munge(written)}`);
    if (type.slots.has(key) || given.has(key)) {
      const { name, params, returns } = signature;
      const shape = `(${params.map(descriptor).join('')})${descriptor(returns)}`;
      throw duplicate(`method name "${name}" with signature "${shape}"`, type);
    }
    type.slots.set(key, slot);
  });
}

function coercion(fields: readonly FieldSpec[]): RecordShape['coerce'] {
  const casts = fields.map(({ primitive }) =>
    primitive === undefined ? null : asFn(runtime().coreVar(primitive).load().linked),
  );
  return (value, index) => (casts[index] === null ? value : casts[index](value));
}

const asMap = (value: Value): AbstractMap | null =>
  value === null ? null : cast(value, AbstractMap, 'clojure.lang.IPersistentMap');

/** Sets `instantiate`, and returns the members that only a record has. */
function completeRecord(type: DefinedType, spec: TypeSpec, builtIn: JavaClass): ClassSpec {
  const keys = spec.fields.map(({ name }) => Keyword.of(null, name));
  const shape: RecordShape = { type, keys, coerce: coercion(spec.fields) };
  const Own = class extends RecordInstance {};
  install(Own.prototype, { invoke: undefined, toText: OBJECT_BRIDGE.toText });
  bridge(Own.prototype, type, builtIn.ancestry);
  type.instantiate = (fields) => new Own(shape, fields, null, null);
  const make = (fields: Value[], meta: Value, extras: Value): Value =>
    new Own(shape, [], null, null).copy(fields.map(shape.coerce), asMap(extras), asMap(meta));
  const count = keys.length;
  return {
    construct: ofLength(count + 2, (...args: Value[]) =>
      make(args.slice(0, count), args[count], args[count + 1]),
    ),
    statics: {
      create(source) {
        const map = cast(source, AbstractMap, 'clojure.lang.IPersistentMap');
        const extras = keys.reduce((rest, key) => rest.dissoc(key), map);
        const values = keys.map((key, i) => {
          // Unlike a constructor, this converts no number to the type of a primitive field.
          const value = map.lookup(key, null);
          const wanted = shape.coerce(value, i);
          if (value === wanted || classOf(value!) === classOf(wanted!)) return value;
          throw castError(value, classOf(wanted!).name);
        });
        return make(values, null, extras);
      },
    },
  };
}

function completePlain(type: DefinedType, builtIn: JavaClass): ClassSpec {
  const isMap = type.isSubclassOf(javaClass('clojure.lang.IPersistentMap'));
  const Own = class extends (isMap ? MapInstance : PlainInstance) {};
  install(Own.prototype, isMap ? { invoke: undefined, ...OBJECT_BRIDGE } : OBJECT_BRIDGE);
  bridge(Own.prototype, type, builtIn.ancestry);
  if (type.kind === 'reify') {
    install(Own.prototype, {
      getMeta(this: PlainInstance) {
        return this.meta;
      },
      withMeta(this: PlainInstance, meta: MapLike | null) {
        return new Own(type, this.fields, this.methods, meta);
      },
    });
  }
  type.instantiate = (fields, methods, meta) => new Own(type, fields, methods, meta);
  return {};
}

/** Makes the class and enters it under its name, in place of any earlier one. */
export function defineType(spec: TypeSpec): DefinedType {
  const { name, kind, fields } = spec;
  const root = javaClass('java.lang.Object');
  const builtIn = new DefinedType(name, kind, BUILT_IN[kind].map(javaClass));
  const named = spec.interfaces.map((each) => runtime().findClass(each)!);
  const type = new DefinedType(name, kind, [...new Set([root, ...named, ...builtIn.bases])]);
  const given = new Set(
    [...signaturesOf(builtIn)]
      .filter(
        ([, method]) =>
          method.abstract || (kind === 'record' && /^(equals|hashCode)$/.test(method.name)),
      )
      .map(([key]) => key),
  );
  assignSlots(type, spec, given);
  const repeated = fields.find((field, i) => fields.findIndex((f) => f.name === field.name) < i);
  if (repeated !== undefined) throw duplicate(`field name "${repeated.name}"`, type);

  const extra =
    kind === 'record' ? completeRecord(type, spec, builtIn) : completePlain(type, builtIn);
  if (fields.some((field) => field.primitive !== undefined)) {
    const [make, coerce] = [type.instantiate, coercion(fields)];
    type.instantiate = (values, methods, meta) => make(values.map(coerce), methods, meta);
  }
  const callable = [...type.signatures]
    .filter(([key, method]) => type.slots.has(key) || (method.abstract && !given.has(key)))
    .map(([key]) => key);
  const construct = ofLength(fields.length, (...args: Value[]) =>
    type.instantiate(args, type.methods, null),
  );
  const members: ClassSpec<Instance> = {
    construct: kind === 'reify' ? [] : [construct, extra.construct ?? []].flat(),
    methods: methodTable(callable),
    statics: {
      ...extra.statics,
      getBasis: () => vectorOf(fields.map((field) => new Sym(null, field.name))),
    },
    instanceFields: Object.fromEntries(
      fields.flatMap((field, i) =>
        field.mutable ? [] : [[munge(field.name), (self: Instance) => self.fields[i]]],
      ),
    ),
  };
  type.members = members;
  runtime().classes.set(name, type);
  return type;
}

/** As `defineType`, and lets the namespace `ns` know the class by its short name. */
export function declareType(ns: string, spec: TypeSpec): DefinedType {
  const type = defineType(spec);
  importClass(runtime().namespace(ns), type);
  return type;
}
