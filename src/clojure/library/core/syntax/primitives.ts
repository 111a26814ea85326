/** What the special forms compile to. */
import type { AbstractMap } from '../../../data/abstract-map';
import { javaHashCode } from '../../../data/equality';
import { keyword, type Sym } from '../../../data/names';
import { toArray } from '../../../data/seq';
import { asString, cast, nullPointer, Throwable } from '../../../data/throwable';
import { isTruthy, type MapLike, type Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { findConstructor, findStaticField, findStaticMethod } from '../../../host/class-table';
import type { JavaClass } from '../../../host/java-class';
import { callWritten } from '../../../host/program-calls';
import { applyTo } from '../../../machine/apply';
import { cpu } from '../../../machine/cpu';
import { tryCatch } from '../../../machine/try-catch';
import { BoxedNumber, isInteger } from '../../../numbers/boxed';
import { mapLiteral, setLiteral } from '../../../reader/literals';
import { native, PURE, PURE_INLINE, RESUMABLE } from '../../../runtime/native';
import { Var } from '../../../runtime/var';
import { Volatile } from '../../../threads/atom';

function define(target: Value, meta: Value, value?: Value): Value {
  const defined = cast(target, Var, 'clojure.lang.Var');
  const described = meta as MapLike;
  if (value !== undefined) {
    defined.changeRoot(value);
    defined.isDynamic = isTruthy(described.lookup(keyword('dynamic'), null));
  }
  defined.describe(described);
  return defined;
}

function throwError(error: Value): never {
  if (error === null) throw nullPointer('Cannot throw exception because "null" is null');
  throw cast(error, Throwable, 'java.lang.Throwable');
}

/** Like the JVM, it goes by Java's hash, which tells apart some numbers that are `=`: 0.0 and -0.0. */
function caseNumber(table: Value, value: Value, otherwise: Value): Value {
  const constants = table as AbstractMap;
  if (!(value instanceof BoxedNumber) || isInteger(value))
    return constants.lookup(value, otherwise);
  const [constant, number] = toArray(constants.entryAt(value));
  const matches = number !== undefined && javaHashCode(constant) === javaHashCode(value);
  return matches ? number : otherwise;
}

const asBox = (box: Value): Volatile => cast(box, Volatile, 'clojure.lang.Volatile');

export const PRIMITIVES = [
  native('define', '[var meta] [var meta value]', 'Does the work of def.', define),
  native('throw-error', '[error]', 'Does the work of throw.', throwError, PURE),
  native(
    'try-catch',
    '[body cleanup & handlers]',
    'Does the work of try.',
    { rest: tryCatch },
    RESUMABLE,
  ),
  native('case-number', '[table value otherwise]', 'Which clause of a case matches.', caseNumber, {
    inline: true,
  }),
  native('apply-to', '[f args]', 'Calls f with the items of args.', applyTo, RESUMABLE),
  native('make-vector', '[& items]', 'Builds a vector literal.', { rest: vectorOf }, PURE_INLINE),
  native('make-map', '[& pairs]', 'Builds a map literal.', { rest: mapLiteral }),
  native('make-set', '[& items]', 'Builds a set literal.', { rest: setLiteral }),
  native(
    'box',
    '[] [value]',
    'A mutable cell that no other thread can see.',
    (value) => new Volatile(value ?? null),
    PURE_INLINE,
  ),
  native('unbox', '[box]', 'What a box holds.', (box) => asBox(box).value, PURE_INLINE),
  native(
    'fill-box',
    '[box value]',
    'Puts value in a box and returns it.',
    (box, value) => (asBox(box).value = value),
    PURE_INLINE,
  ),
  native(
    'named',
    '[name value]',
    'Returns value, having told the tracer what it is called.',
    (name, value) => {
      cpu.observer?.calls.named(name as Sym, value);
      return value;
    },
    PURE_INLINE,
  ),
  native('as-string', '[x]', 'Checks a hint of String.', (x) => asString(x), PURE_INLINE),
  native('call-method', '[name target & args]', 'Calls a Java method.', {
    rest: callWritten,
  }),
  native('call-static', '[class name & args]', 'Calls a static method.', {
    rest: ([type, name, ...args]) =>
      findStaticMethod(type as JavaClass, asString(name), args.length)!(...args),
  }),
  native(
    'static-field',
    '[class name]',
    'Reads a static field.',
    (type, name) => findStaticField(type as JavaClass, asString(name))!(),
    PURE_INLINE,
  ),
  native('construct', '[class & args]', 'Calls a constructor.', {
    rest: ([type, ...args]) => findConstructor(type as JavaClass, args.length)!(...args),
  }),
];
