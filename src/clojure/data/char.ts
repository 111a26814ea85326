import { javaClass, type JavaClass } from '../host/java-class';
import { cast } from './throwable';
import { Obj, type Value } from './value';

/** One UTF-16 code unit. Characters are interned, so `===` is `=`. */
export class Char extends Obj {
  private static readonly interned: Char[] = [];

  /** Use `Char.of`. */
  constructor(readonly code: number) {
    super();
  }

  static of(code: number): Char {
    return (Char.interned[code] ??= new Char(code));
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Character');
  }

  override hashCode(): number {
    return this.code;
  }

  override compareTo(other: Value): number {
    return this.code - cast(other, Char, 'java.lang.Character').code;
  }

  override toText(): string {
    return String.fromCharCode(this.code);
  }
}

/** The characters that are written by name after the backslash. */
export const CHAR_NAMES: ReadonlyMap<string, string> = new Map([
  ['\n', 'newline'],
  [' ', 'space'],
  ['\t', 'tab'],
  ['\b', 'backspace'],
  ['\f', 'formfeed'],
  ['\r', 'return'],
]);
