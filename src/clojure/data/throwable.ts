import type { SourceRange } from '../../trace/source-range';
import { classOf } from '../host/class-of';
import { javaClass, type JavaClass } from '../host/java-class';
import { Obj, type MapLike, type Value } from './value';

export interface StackEntry {
  readonly fn: string | null;
  readonly range: SourceRange;
}

/** A Java exception. It is no JavaScript `Error`, whose stack would be costly and of no use. */
export class Throwable extends Obj {
  /** The user's forms that it has passed through so far, innermost first. */
  readonly stack: StackEntry[] = [];
  /** Set on what the reader and the compiler throw. */
  phase: 'read' | 'compile' | null = null;

  constructor(
    private readonly type: JavaClass,
    readonly message: string | null,
    public cause: Throwable | null = null,
    /** What `ex-data` returns. */
    readonly data: MapLike | null = null,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return this.type;
  }

  get rootCause(): Throwable {
    return this.cause === null ? this : this.cause.rootCause;
  }

  /** Java's `Throwable.toString`. */
  get summary(): string {
    return this.message === null ? this.type.name : `${this.type.name}: ${this.message}`;
  }
}

export function javaError(
  className: string,
  message: string | null,
  cause: Throwable | null = null,
): Throwable {
  return new Throwable(javaClass(className), message, cause);
}

type ErrorMaker = (message?: string | null) => Throwable;
const maker =
  (className: string): ErrorMaker =>
  (message = null) =>
    javaError(className, message);

export const arithmeticError = maker('java.lang.ArithmeticException');
export const illegalArgument = maker('java.lang.IllegalArgumentException');
export const illegalState = maker('java.lang.IllegalStateException');
export const indexOutOfBounds = maker('java.lang.IndexOutOfBoundsException');
export const nullPointer = maker('java.lang.NullPointerException');
export const numberFormatError = maker('java.lang.NumberFormatException');
export const runtimeError = maker('java.lang.RuntimeException');
export const stackOverflow = maker('java.lang.StackOverflowError');
export const unsupported = maker('java.lang.UnsupportedOperationException');

export function arityError(name: string, count: number): Throwable {
  const shown = count > 20 ? '> 20' : count;
  return javaError(
    'clojure.lang.ArityException',
    `Wrong number of args (${shown}) passed to: ${name}`,
  );
}

function moduleOf(className: string): string {
  if (className.startsWith('java.')) return "module java.base of loader 'bootstrap'";
  return "unnamed module of loader 'app'";
}

/** What the JVM throws when `value` is used as a `target`. Nil passes the cast and fails on use. */
export function castError(value: Value, target: string): Throwable {
  if (value === null) return nullPointer();
  const source = classOf(value).name;
  const where =
    moduleOf(source) === moduleOf(target)
      ? `${source} and ${target} are in ${moduleOf(source)}`
      : `${source} is in ${moduleOf(source)}; ${target} is in ${moduleOf(target)}`;
  return javaError(
    'java.lang.ClassCastException',
    `class ${source} cannot be cast to class ${target} (${where})`,
  );
}

/** Narrows `value` to one of our classes, failing as the JVM's cast to `target` would. */
export function cast<T>(
  value: Value,
  type: abstract new (...args: never[]) => T,
  target: string,
): T {
  if (value instanceof type) return value;
  throw castError(value, target);
}

export function asString(value: Value, target = 'java.lang.String'): string {
  if (typeof value === 'string') return value;
  throw castError(value, target);
}

/** Whatever JavaScript threw, as something that Clojure code can catch. */
export function toThrowable(thrown: unknown): Throwable {
  if (thrown instanceof Throwable) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (/call stack|too much recursion/i.test(message)) return stackOverflow();
  if (/Invalid (string|array) length|too big|too large|allocation/i.test(message)) {
    return javaError('java.lang.OutOfMemoryError', 'Java heap space');
  }
  return javaError('java.lang.InternalError', `Realized could not run this: ${message}`);
}
