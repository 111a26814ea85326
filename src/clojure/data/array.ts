import { classOf, isInstance } from '../host/class-of';
import type { JavaClass } from '../host/java-class';
import { toIndex } from '../numbers/arithmetic';
import { Double, isFixedInteger, isNumber } from '../numbers/boxed';
import { intValue } from '../numbers/casts';
import { arrayClass, componentClass, PrimitiveClass, type Primitive } from './array-class';
import { Char } from './char';
import { narrowed, zeroOf } from './primitives';
import { arraySeq } from './seq';
import { badIndex, illegalArgument, javaError, type Throwable } from './throwable';
import { Obj, type Seq, type Value } from './value';

const SEQ_CLASSES: Record<Primitive, string> = {
  boolean: 'clojure.lang.ArraySeq$ArraySeq_boolean',
  byte: 'clojure.lang.ArraySeq$ArraySeq_byte',
  char: 'clojure.lang.ArraySeq$ArraySeq_char',
  short: 'clojure.lang.ArraySeq$ArraySeq_short',
  int: 'clojure.lang.ArraySeq$ArraySeq_int',
  long: 'clojure.lang.ArraySeq$ArraySeq_long',
  float: 'clojure.lang.ArraySeq$ArraySeq_float',
  double: 'clojure.lang.ArraySeq$ArraySeq_double',
};

export function arrayIndexError(message: string | null): Throwable {
  return javaError('java.lang.ArrayIndexOutOfBoundsException', message).because(
    badIndex(null, null),
  );
}

export class JavaArray extends Obj {
  /** Null for an array of objects. */
  readonly primitive: Primitive | null;

  constructor(
    readonly component: JavaClass,
    /** As `aget` returns them. Whoever stores one has converted it to the component type. */
    readonly items: Value[],
  ) {
    super();
    this.primitive = component instanceof PrimitiveClass ? component.primitive : null;
  }

  get javaClass(): JavaClass {
    return arrayClass(this.component);
  }

  /** `index`, if it is in range. */
  checked(index: number): number {
    const { length } = this.items;
    if (index >= 0 && index < length) return index;
    throw arrayIndexError(`Index ${index} out of bounds for length ${length}`);
  }

  /** Whether Java would take `value` for an item. A whole number is no floating one. */
  fits(value: Value): boolean {
    switch (this.primitive) {
      case null:
        return value === null || isInstance(this.component, value);
      case 'boolean':
        return typeof value === 'boolean';
      case 'char':
        return value instanceof Char;
      case 'double':
      case 'float':
        return value instanceof Double;
      default:
        return isFixedInteger(value);
    }
  }

  /** `value` as an item of this array; it fails as `aset` does. */
  storable(value: Value): Value {
    if (this.fits(value)) return this.primitive === null ? value : narrowed(this.primitive, value);
    if (this.primitive !== null)
      throw illegalArgument('No matching method aset found taking 3 args');
    throw javaError('java.lang.ArrayStoreException', classOf(value!).name);
  }

  /** It sees later changes to the array. */
  override seq(): Seq | null {
    return arraySeq(this.items, this.primitive === null ? undefined : SEQ_CLASSES[this.primitive]);
  }

  override count(): number {
    return this.items.length;
  }

  override nth(index: number, notFound?: Value): Value {
    const item = this.lookup(index, notFound);
    if (item === undefined) throw arrayIndexError(null);
    return item;
  }

  override lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    const item = isNumber(key) ? this.items[intValue(key)] : undefined;
    return item === undefined ? notFound : item;
  }
}

/** A browser could not hold many more items. */
const MAX_LENGTH = 2 ** 25;

export function checkLength(length: number): void {
  if (length < 0) throw javaError('java.lang.NegativeArraySizeException', String(length));
  if (length <= MAX_LENGTH) return;
  const reason = length > 2 ** 31 - 3 ? 'Requested array size exceeds VM limit' : 'Java heap space';
  throw javaError('java.lang.OutOfMemoryError', reason);
}

export function blankArray(component: JavaClass, size: Value): JavaArray {
  const length = toIndex(size);
  checkLength(length);
  const zero = zeroOf(component instanceof PrimitiveClass ? component.primitive : null);
  return new JavaArray(component, new Array<Value>(length).fill(zero));
}

/** Takes `items` over. `component` is a primitive's name or the full name of a class. */
export function arrayOf(component: string, items: Value[]): JavaArray {
  const type = componentClass(component);
  if (!(type instanceof PrimitiveClass)) return new JavaArray(type, items);
  return new JavaArray(
    type,
    items.map((item) => narrowed(type.primitive, item)),
  );
}

export function objectArray(items: Value[]): JavaArray {
  return arrayOf('java.lang.Object', items);
}
