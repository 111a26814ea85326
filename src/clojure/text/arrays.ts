/** Between texts and Java's arrays. */
import { arrayOf, JavaArray } from '../data/array';
import { Char } from '../data/char';
import { castError } from '../data/throwable';
import type { Value } from '../data/value';
import { toIndex } from '../numbers/arithmetic';
import { SmallInteger } from '../numbers/boxed';

const itemsIf = (value: Value, className: string): readonly Value[] | null =>
  value instanceof JavaArray && value.javaClass.name === className ? value.items : null;

/** The text in a `char[]`, or null for any other value. */
export const charsIn = (value: Value): string | null =>
  itemsIf(value, '[C')
    ?.map((char) => (char as Char).toText())
    .join('') ?? null;

/** The bytes in a `byte[]`, as `bytes.ts` keeps them, or null for any other value. */
export const bytesIn = (value: Value): string | null =>
  itemsIf(value, '[B')
    ?.map((byte) => String.fromCharCode(toIndex(byte) & 0xff))
    .join('') ?? null;

export const charsOf = (text: string): Char[] =>
  Array.from({ length: text.length }, (_, i) => Char.of(text.charCodeAt(i)));

export const bytesOf = (bytes: string): Value[] =>
  Array.from(bytes, (byte) => SmallInteger.of((byte.charCodeAt(0) << 24) >> 24, 8));

export const charArray = (text: string): Value => arrayOf('char', charsOf(text));
export const byteArray = (bytes: string): Value => arrayOf('byte', bytesOf(bytes));
export const stringArray = (texts: string[]): Value => arrayOf('java.lang.String', texts);

/** The arguments of a Java method that takes any number, which Clojure must pass in an array. */
export function varargs(value: Value): readonly Value[] {
  if (value instanceof JavaArray) return value.items;
  if (value === null) return [null];
  throw castError(value, '[Ljava.lang.Object;');
}
