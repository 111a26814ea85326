import { intIndex } from '../../../data/access';
import { blankArray, checkLength, JavaArray, objectArray } from '../../../data/array';
import { arrayClass, primitiveClass, PRIMITIVES, type Primitive } from '../../../data/array-class';
import { Char } from '../../../data/char';
import { implementing } from '../../../data/equality';
import { converted, narrowed } from '../../../data/primitives';
import { seq, toArray } from '../../../data/seq';
import { castError, illegalArgument, nullPointer, runtimeError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { classOf } from '../../../host/class-of';
import { asClass } from '../../../host/classes/object/class';
import { javaClass, type JavaClass } from '../../../host/java-class';
import { isFixedInteger, isNumber, SmallInteger } from '../../../numbers/boxed';
import { intCast, intValue } from '../../../numbers/casts';
import { native, PURE, PURE_INLINE, type Native } from '../../../runtime/native';
import { receiver } from './casts';

/** Each primitive widens to those after it. */
const WIDENING: readonly Primitive[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

const ON_NIL = {
  aget: 'load from object array',
  aset: 'store to object array',
  alength: 'read the array length',
  aclone: 'invoke "[F.clone()"',
};

function asArray(value: Value, method: keyof typeof ON_NIL, count: number): JavaArray {
  if (value instanceof JavaArray) return value;
  if (value === null) throw nullPointer(`Cannot ${ON_NIL[method]} because "xs" is null`);
  throw illegalArgument(`No matching method ${method} found taking ${count} args`);
}

function aget(target: Value, position: Value): Value {
  const index = intCast(position);
  const array = asArray(target, 'aget', 2);
  return array.items[array.checked(index)];
}

function aset(target: Value, position: Value, value: Value): Value {
  const index = intCast(position);
  const array = asArray(target, 'aset', 3);
  return (array.items[array.checked(index)] = array.storable(value));
}

function reflected(value: Value): JavaArray {
  if (value instanceof JavaArray) return value;
  throw value === null ? nullPointer() : illegalArgument('Argument is not an array');
}

const descend = ([array, ...indexes]: Value[]): Value =>
  indexes.reduce(
    (level, index, i) => (i === 0 ? aget(level, index) : reflected(level).nth(intIndex(index))),
    array,
  );

/** A setter that also takes several indexes, for arrays of arrays. */
const nested = (set: (array: Value, index: Value, value: Value) => Value) => ({
  3: set,
  rest: (args: Value[]) => set(descend(args.slice(0, -2)), args.at(-2)!, args.at(-1)!),
});

function typedSetter(type: Primitive): Native {
  const set = (target: Value, position: Value, value: Value): Value => {
    const index = intIndex(position);
    const item = converted(type, value);
    const array = reflected(target);
    const [from, to] = [type === 'char' ? 'int' : type, array.primitive].map((name) =>
      WIDENING.indexOf(name as Primitive),
    );
    array.nth(index);
    if (array.primitive === null)
      throw illegalArgument('Argument is not an array of primitive type');
    if (array.primitive !== type && (from < 0 || to < from))
      throw illegalArgument('argument type mismatch');
    array.items[index] = narrowed(
      array.primitive,
      item instanceof Char && to >= 0 ? item.code : item,
    );
    return value;
  };
  return native(
    `aset-${type}`,
    '[array idx val] [array idx idx2 & idxv]',
    `Like aset, but first converts val with ${type}.`,
    nested(set),
  );
}

function primitiveArray(type: Primitive): Native {
  const component = primitiveClass(type);
  /** Whether `value` fills the array. Anything else is taken for a collection of its items. */
  function isItem(value: Value): boolean {
    if (type === 'char') return value instanceof Char;
    if (type === 'boolean') return typeof value === 'boolean';
    if (type !== 'byte' && type !== 'short') return isNumber(value);
    return value instanceof SmallInteger && value.width === (type === 'byte' ? 8 : 16);
  }
  return native(
    `${type}-array`,
    '[size-or-seq] [size init-val-or-seq]',
    `An array of ${type}s: blank, filled with one value, or filled from a collection.`,
    {
      1: (source) =>
        isNumber(source)
          ? blankArray(component, intValue(source))
          : new JavaArray(
              component,
              toArray(source).map((item) => narrowed(type, item)),
            ),
      2: (size, source) => {
        const array = blankArray(component, intIndex(size));
        const { items } = array;
        if (isItem(source)) items.fill(narrowed(type, source));
        else
          for (let cell = seq(source), i = 0; cell !== null && i < items.length; cell = cell.next())
            items[i++] = narrowed(type, cell.first());
        return array;
      },
    },
  );
}

function arrayCast(type: Primitive): Native {
  const check = (value: Value): Value => {
    if (value === null || (value instanceof JavaArray && value.primitive === type)) return value;
    throw castError(value, arrayClass(primitiveClass(type)).name);
  };
  return native(`${type}s`, '[xs]', `xs, which must be an array of ${type}s.`, check, PURE_INLINE);
}

const objectClass = (): JavaClass => javaClass('java.lang.Object');

/** Nil passes the cast to a class, and fails after the other arguments have been looked at. */
const classOrNil = (type: Value): Value => (type === null ? type : asClass(type));

function intoArray(coll: Value, type?: Value): Value {
  const items = toArray(coll);
  if (type === undefined)
    type = items.length === 0 || items[0] === null ? objectClass() : classOf(items[0]);
  const component = asClass(type);
  const array = new JavaArray(component, items);
  const { primitive } = array;
  items.forEach((item, i) => {
    if (primitive !== null && ['byte', 'short', 'int', 'float'].includes(primitive))
      items[i] = converted(primitive, item);
    else if (array.fits(item)) items[i] = array.storable(item);
    else if (primitive === 'double' && isFixedInteger(item)) items[i] = narrowed(primitive, item);
    else if (primitive === null) throw illegalArgument('array element type mismatch');
    else throw illegalArgument(item === null ? null : 'argument type mismatch');
  });
  return array;
}

function makeArray([type, ...lengths]: Value[]): JavaArray {
  if (lengths.length === 1) classOrNil(type);
  const [size, ...inner] = lengths.map(intCast);
  const array = blankArray(inner.reduce<JavaClass>(arrayClass, asClass(type)), size);
  checkLength(inner.reduce<number>((total, length) => total * length, array.count()));
  for (let i = 0; inner.length > 0 && i < array.count(); i++)
    array.items[i] = makeArray([type, ...inner]);
  return array;
}

/** A copy of the items of whatever `to-array` accepts. */
export function itemsOf(coll: Value): Value[] {
  if (coll === null || typeof coll === 'string' || coll instanceof JavaArray) return toArray(coll);
  if (implementing(coll, 'java.lang.Iterable') || implementing(coll, 'java.util.Map'))
    return toArray(coll);
  throw runtimeError(`Unable to convert: class ${classOf(coll).name} to Object[]`);
}

export const toObjectArray = (coll: Value): JavaArray =>
  coll instanceof JavaArray && coll.primitive === null ? coll : objectArray(itemsOf(coll));

export const ARRAYS = [
  ...PRIMITIVES.flatMap((type) => [primitiveArray(type), arrayCast(type), typedSetter(type)]),
  native(
    'object-array',
    '[size-or-seq]',
    'An array of objects: that many nils, or the items of a collection.',
    (source) =>
      isNumber(source) ? blankArray(objectClass(), intValue(source)) : objectArray(toArray(source)),
  ),
  native(
    'make-array',
    '[type len] [type dim & more-dims]',
    'A blank array of the class type, with a length for each dimension.',
    { rest: makeArray },
    PURE,
  ),
  native(
    'into-array',
    '[aseq] [type aseq]',
    'An array of the items, all of which must be of the class type, or else of the class of the first.',
    { 1: (coll) => intoArray(coll), 2: (type, coll) => intoArray(coll, classOrNil(type)) },
  ),
  native('to-array', '[coll]', 'An array of objects that holds the items of coll.', toObjectArray),
  native(
    'to-array-2d',
    '[coll]',
    'An array that holds an array of objects for each collection in coll.',
    (coll) =>
      new JavaArray(
        arrayClass(objectClass()),
        toArray(receiver(coll, 'java.util.Collection', 'size()', 'coll')).map(toObjectArray),
      ),
  ),
  native(
    'aget',
    '[array idx] [array idx & idxs]',
    'The item of an array at idx. More indexes go into arrays of arrays.',
    { 2: aget, rest: descend },
    PURE_INLINE,
  ),
  native(
    'aset',
    '[array idx val] [array idx idx2 & idxv]',
    'Changes the item of an array at idx in place, and returns val.',
    nested(aset),
    PURE_INLINE,
  ),
  native(
    'alength',
    '[array]',
    'How many items an array has.',
    (array) => asArray(array, 'alength', 1).count(),
    PURE_INLINE,
  ),
  native(
    'aclone',
    '[array]',
    'A new array with the same items.',
    (source) => {
      const { component, items } = asArray(source, 'aclone', 1);
      return new JavaArray(component, items.slice());
    },
    PURE_INLINE,
  ),
  native(
    'bytes?',
    '[x]',
    'Whether x is an array of bytes.',
    (x) => x instanceof JavaArray && x.primitive === 'byte',
    PURE,
  ),
];

export const ARRAY_INTERNALS = [
  native(
    'array->vector',
    '[coll]',
    'As on the JVM, the vector shares a short array of objects.',
    (coll) => vectorOf(toObjectArray(coll).items),
  ),
];
