/** Java's rules for strings, where JavaScript's differ. */
import { compareStrings } from '../data/equality';
import { badIndex, castError, javaError, nullPointer, type Throwable } from '../data/throwable';
import { isObj, type Value } from '../data/value';
import { javaClass } from '../host/java-class';
import { toText } from '../print/printer';
import { isWhitespace, lowerCase, upperCase } from './characters';

export function isCharSequence(value: Value): boolean {
  return (
    typeof value === 'string' ||
    (isObj(value) && value.javaClass.isSubclassOf(javaClass('java.lang.CharSequence')))
  );
}

/** The text of a `CharSequence`: a string or a `StringBuilder`. */
export function asText(value: Value): string {
  if (typeof value === 'string') return value;
  if (isCharSequence(value)) return toText(value);
  throw value === null ? nullPointer() : castError(value, 'java.lang.CharSequence');
}

export const outsideString = (message: string): Throwable =>
  javaError('java.lang.StringIndexOutOfBoundsException', message).because(badIndex(null, null));

/** `word` is what the class at hand calls the first index when it is out of range. */
export function substring(text: string, from: number, to = text.length, word = 'begin'): string {
  if (from >= 0 && from <= to && to <= text.length) return text.slice(from, to);
  throw outsideString(`${word} ${from}, end ${to}, length ${text.length}`);
}

export function trimStart(text: string, unwanted = isWhitespace): string {
  let from = 0;
  while (from < text.length && unwanted(text.charCodeAt(from))) from++;
  return text.slice(from);
}

export function trimEnd(text: string, unwanted = isWhitespace): string {
  let to = text.length;
  while (to > 0 && unwanted(text.charCodeAt(to - 1))) to--;
  return text.slice(0, to);
}

export const trim = (text: string, unwanted = isWhitespace): string =>
  trimEnd(trimStart(text, unwanted), unwanted);

/** Surrogate pairs keep their order. */
export const reversed = (text: string): string => Array.from(text).reverse().join('');

export const lastIndexOf = (text: string, part: string, from = text.length): number =>
  from < 0 ? -1 : text.lastIndexOf(part, from);

const folded = (text: string): string =>
  Array.from(text, (char) => String.fromCodePoint(lowerCase(upperCase(char.codePointAt(0)!)))).join(
    '',
  );

export const compareIgnoringCase = (a: string, b: string): number =>
  compareStrings(folded(a), folded(b));
