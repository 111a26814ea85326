import type { SourceRange } from '../../trace/source-range';
import type { Fault } from '../explaining/fault';
import { classOf } from '../host/class-of';
import { javaClass, type JavaClass } from '../host/java-class';
import { stringHashCode } from './murmur3';
import { Obj, type FnInfo, type MapLike, type Value } from './value';

export interface StackEntry {
  readonly fn: string | null;
  readonly range: SourceRange;
}

/** A Java exception. It is no JavaScript `Error`, whose stack would be costly and of no use. */
export class Throwable extends Obj {
  /** The user's forms that it has passed through so far, innermost first. */
  readonly stack: StackEntry[] = [];
  readonly suppressed: Throwable[] = [];
  /** Whether `initCause` may still be called: only when the constructor took no cause. */
  lacksCause = false;
  /** Set on what the reader and the compiler throw. */
  phase: 'read' | 'compile' | null = null;
  /** Why it was thrown, for the explanation. No program can see it. */
  fault: Fault | null = null;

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

  because(fault: Fault): this {
    this.fault = fault;
    return this;
  }

  get rootCause(): Throwable {
    return this.chain.at(-1)!;
  }

  /** This exception and its causes in turn, each once even if `initCause` has made a ring of them. */
  get chain(): Throwable[] {
    const links = new Set<Throwable>([this]);
    for (const { cause } of links) if (cause !== null) links.add(cause);
    return [...links];
  }

  /** Java's `Throwable.toString`. */
  get summary(): string {
    const bare = this.message === null && this.data === null;
    return bare ? this.type.name : `${this.type.name}: ${this.message}`;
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
export const nullPointer = maker('java.lang.NullPointerException');
export const numberFormatError = maker('java.lang.NumberFormatException');
export const runtimeError = maker('java.lang.RuntimeException');
export const unsupported = maker('java.lang.UnsupportedOperationException');

export const indexOutOfBounds: ErrorMaker = (message = null) =>
  javaError('java.lang.IndexOutOfBoundsException', message).because(badIndex(null, null));

export function badIndex(index: number | null, size: number | null): Fault {
  return { kind: 'index', index, size };
}

export function stackOverflow(): Throwable {
  return javaError('java.lang.StackOverflowError', null).because({ kind: 'stack-overflow' });
}

export function classNotFound(name: string): Throwable {
  return javaError('java.lang.ClassNotFoundException', name).because({
    kind: 'unknown-class',
    name,
  });
}

export function wrongType(value: Value, target: string): Fault {
  return { kind: 'wrong-type', value, target };
}

/** Like the JVM's, its message spells an underscore in the name as a dash. */
export class ArityError extends Throwable {
  /** The JVM stops counting here. */
  private static readonly MOST = 21;

  constructor(
    readonly callee: string,
    readonly actual: number,
    info?: FnInfo,
  ) {
    super(
      javaClass('clojure.lang.ArityException'),
      `Wrong number of args (${Math.min(actual, ArityError.MOST)}) passed to: ${callee.replaceAll('_', '-')}`,
    );
    this.fault = { kind: 'arity', callee, given: actual, info };
  }
}

export function arityError(name: string, count: number, info?: FnInfo): Throwable {
  return new ArityError(name, count, info);
}

function moduleOf(className: string): string {
  // An array's class, such as `[I` or `[Ljava.lang.String;`, lies where that of its items does.
  if (/^(\[+L)?java\.|^\[+[A-Z]$/.test(className)) return "module java.base of loader 'bootstrap'";
  if (/^(\[+L)?clojure\./.test(className)) return "unnamed module of loader 'app'";
  // Each of the program's own classes has a loader to itself. Its address is made from the name.
  const address = ((stringHashCode(className) >>> 2) | 0x10000000).toString(16);
  return `unnamed module of loader clojure.lang.DynamicClassLoader @${address}`;
}

/** What the JVM throws when `value` is used as a `target`. Nil passes the cast and fails on use. */
export function castError(value: Value, target: string): Throwable {
  if (value === null) return nullPointer().because(wrongType(value, target));
  const source = classOf(value).name;
  const where =
    moduleOf(source) === moduleOf(target)
      ? `${source} and ${target} are in ${moduleOf(source)}`
      : `${source} is in ${moduleOf(source)}; ${target} is in ${moduleOf(target)}`;
  return javaError(
    'java.lang.ClassCastException',
    `class ${source} cannot be cast to class ${target} (${where})`,
  ).because(wrongType(value, target));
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

export function asThrowable(value: Value): Throwable {
  return cast(value, Throwable, 'java.lang.Throwable');
}

/** Whatever JavaScript threw, as something that Clojure code can catch. */
export function toThrowable(thrown: unknown): Throwable {
  if (thrown instanceof Throwable) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (/call stack|too much recursion/i.test(message)) return stackOverflow();
  if (
    /Invalid (string|array) length|too big|too large|Maximum BigInt size|allocation/i.test(message)
  ) {
    return javaError('java.lang.OutOfMemoryError', 'Java heap space');
  }
  return javaError('java.lang.InternalError', `Realized could not run this: ${message}`);
}
