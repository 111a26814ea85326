/** What `deftype*`, `reify*` and `definterface` compile to. */
import { toArray } from '../../../data/seq';
import {
  asString,
  castError,
  illegalArgument,
  javaError,
  nullPointer,
} from '../../../data/throwable';
import type { Fn, MapLike, Value } from '../../../data/value';
import { classOf, munge } from '../../../host/class-of';
import { findMethod } from '../../../host/class-table';
import { importClass } from '../../../runtime/mappings';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import { changing, reading } from '../../../threads/waiting';
import { declareType, defineType } from '../../../types/define-type';
import { DefinedType, type Instance } from '../../../types/instance';
import { DefinedInterface } from '../../../types/interfaces';

const asType = (type: Value): DefinedType => type as DefinedType;
const fieldsOf = (self: Value): Value[] => (self as Instance).fields;

function makeReified([name, spec, meta, ...methods]: Value[]): Value {
  const type = runtime().classes.get(asString(name)) ?? defineType(JSON.parse(asString(spec)));
  return asType(type).instantiate([], methods as Fn[], meta as MapLike | null);
}

/** Each of `methods` is its name, the type that it returns, and those of its parameters. */
export function defineInterface(name: string, methods: readonly string[][]): DefinedInterface {
  const declared = methods.map(
    ([method, returns, ...params]) => `${returns} ${munge(method)}(${params.join(', ')})`,
  );
  const made = new DefinedInterface(name, declared);
  runtime().classes.set(name, made);
  return made;
}

function declareInterface(ns: Value, name: Value, methods: Value): Value {
  const made = defineInterface(
    `${asString(ns).replaceAll('-', '_')}.${asString(name)}`,
    toArray(methods).map((method) => toArray(method).map((text) => asString(text))),
  );
  return importClass(runtime().namespace(asString(ns)), made);
}

/** No class has a field that can be set from outside it. */
function setField(name: Value, target: Value, value: Value): never {
  if (target === null) throw nullPointer();
  const field = munge(asString(name).replace(/^-/, ''));
  const type = classOf(target);
  if (findMethod(type, `-${field}`, 0) === null)
    throw illegalArgument(`No matching field found: ${field} for ${type.toText()}`);
  throw javaError(
    'java.lang.IllegalAccessException',
    `Can not set final java.lang.Object field ${type.name}.${field} to ${value === null ? 'null value' : classOf(value).name}`,
  );
}

export const TYPE_INTERNALS = [
  native(
    'declare-type',
    '[ns spec]',
    'Makes the class of a bundled deftype or defrecord.',
    (ns, spec) => declareType(asString(ns), JSON.parse(asString(spec))),
    PURE,
  ),
  native(
    'implement-type',
    '[class & methods]',
    'Gives a deftype or defrecord its methods.',
    {
      rest([type, ...methods]) {
        if (!(type instanceof DefinedType)) throw illegalArgument(`${str(type)} is not a deftype`);
        type.methods.splice(0, Infinity, ...(methods as Fn[]));
        return type;
      },
    },
    PURE,
  ),
  native(
    'make-instance',
    '[class & fields]',
    'Does the work of a positional factory.',
    {
      rest(args) {
        const type = asType(args[0]);
        return type.instantiate(args.slice(1), type.methods, null);
      },
    },
    PURE_INLINE,
  ),
  native(
    'make-reified',
    '[name spec meta & methods]',
    'Does the work of reify.',
    { rest: makeReified },
    PURE_INLINE,
  ),
  native(
    'declare-interface',
    '[ns name methods]',
    'Does the work of definterface.',
    declareInterface,
  ),
  native(
    'same-type',
    '[this other]',
    'Returns other, which must be of the class of this.',
    (self, other) => {
      const type = classOf(self!);
      if (other === null || classOf(other) !== type) throw castError(other, type.name);
      return other;
    },
    PURE_INLINE,
  ),
  native(
    'read-field',
    '[this index]',
    'A field, from inside a method.',
    (self, index) => fieldsOf(self)[index as number],
    PURE_INLINE,
  ),
  native(
    'read-mutable-field',
    '[this index]',
    'A mutable field, from inside a method.',
    (self, index) => reading(self as Instance, () => fieldsOf(self)[index as number]),
  ),
  native(
    'write-field',
    '[this index value]',
    'Does set! of a mutable field.',
    (self, index, value) =>
      changing(self as Instance, () => (fieldsOf(self)[index as number] = value)),
  ),
  native('set-field', '[name target value]', 'Does set! of a public field.', setField),
];
