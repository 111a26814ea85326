import { AbstractMap } from '../../data/abstract-map';
import { arrayOf } from '../../data/array';
import { toArray } from '../../data/seq';
import {
  ArityError,
  asString,
  asThrowable,
  cast,
  illegalArgument,
  javaError,
  Throwable,
} from '../../data/throwable';
import type { Value } from '../../data/value';
import { toIndex } from '../../numbers/arithmetic';
import { isNumber } from '../../numbers/boxed';
import { str } from '../../runtime/print-settings';
import { setStackTrace, StackFrame, stackTraceOf, stackTraceText } from '../../runtime/stack-trace';
import { Writer } from '../../runtime/writers';
import { callBack, once } from '../../machine/restart';
import type { ClassSpec } from '../class-table';
import { demunge } from '../demunge';
import { javaClass } from '../java-class';
import { standardStream } from './print-stream';

const optional = <T>(value: Value, narrow: (value: Value) => T): T | null =>
  value === null ? null : narrow(value);

export function exceptionInfo(message: Value, data: Value, cause: Value): Throwable {
  const [text, reason] = [optional(message, asString), optional(cause, asThrowable)];
  if (data === null) throw illegalArgument('Additional data must be non-nil.');
  const map = cast(data, AbstractMap, 'clojure.lang.IPersistentMap');
  return new Throwable(javaClass('clojure.lang.ExceptionInfo'), text, reason, map);
}

function withoutCause(name: string, message: string | null): Throwable {
  const error = javaError(name, message);
  error.lacksCause = true;
  return error;
}

/** What a class's constructors take besides nothing and a message. */
interface Extras {
  readonly cause?: boolean;
  /** An index, which it reports after these words. */
  readonly index?: string;
}

function constructors(name: string, { cause = false, index }: Extras): ClassSpec {
  function fromOne(only: Value): Throwable {
    if (only === null || typeof only === 'string') return withoutCause(name, only);
    if (cause && only instanceof Throwable) return javaError(name, str(only), only);
    if (index !== undefined && isNumber(only)) return withoutCause(name, `${index}: ${str(only)}`);
    if (cause || index !== undefined)
      throw illegalArgument(`No matching ctor found for class ${name}`);
    return withoutCause(name, asString(only));
  }
  const plain = [() => withoutCause(name, null), fromOne];
  return { construct: cause ? [...plain, fromTwo(name)] : plain };
}

const fromTwo = (name: string) => (message: Value, cause: Value) =>
  javaError(name, optional(message, asString), optional(cause, asThrowable));

function initCause(self: Throwable, value: Value): Throwable {
  const cause = optional(value, asThrowable);
  if (!self.lacksCause) {
    const message = `Can't overwrite cause with ${cause === null ? 'a null' : str(cause)}`;
    throw javaError('java.lang.IllegalStateException', message, self);
  }
  if (cause === self)
    throw javaError('java.lang.IllegalArgumentException', 'Self-causation not permitted', self);
  [self.cause, self.lacksCause] = [cause, false];
  return self;
}

function printStackTrace(self: Throwable, target: Value): null {
  const text = stackTraceText(self, (error) => callBack(() => str(error)) as string);
  once(() => cast(target, Writer, 'java.io.PrintWriter').write(text));
  return null;
}

const THROWABLE: ClassSpec<Throwable> = {
  construct: constructors('java.lang.Throwable', { cause: true }).construct,
  methods: {
    getMessage: (self) => self.message,
    getLocalizedMessage: (self) => self.message,
    getCause: (self) => self.cause,
    initCause,
    addSuppressed(self, other) {
      if (other === self)
        throw javaError(
          'java.lang.IllegalArgumentException',
          'Self-suppression not permitted',
          self,
        );
      self.suppressed.push(asThrowable(other));
      return null;
    },
    getSuppressed: (self) => arrayOf('java.lang.Throwable', [...self.suppressed]),
    fillInStackTrace: (self) => self,
    getStackTrace: (self) => arrayOf('java.lang.StackTraceElement', [...stackTraceOf(self)]),
    setStackTrace(self, frames) {
      const asFrame = (frame: Value) => cast(frame, StackFrame, 'java.lang.StackTraceElement');
      setStackTrace(self, toArray(frames).map(asFrame));
      return null;
    },
    printStackTrace: [
      (self: Throwable): Value => printStackTrace(self, standardStream('err')),
      printStackTrace,
    ],
  },
};

const STACK_FRAME: ClassSpec<StackFrame> = {
  construct: (type, method, file, line) =>
    new StackFrame(asString(type), asString(method), optional(file, asString), toIndex(line)),
  methods: {
    getClassName: (self) => self.className,
    getMethodName: (self) => self.method,
    getFileName: (self) => self.file,
    getLineNumber: (self) => self.line,
    isNativeMethod: (_self) => false,
  },
};

const ASSERTION_ERROR: ClassSpec = {
  construct: [
    (): Value => withoutCause('java.lang.AssertionError', null),
    (detail: Value): Value =>
      detail instanceof Throwable
        ? javaError('java.lang.AssertionError', str(detail), detail)
        : withoutCause('java.lang.AssertionError', detail === null ? 'null' : str(detail)),
    fromTwo('java.lang.AssertionError'),
  ],
};

const ARITY_EXCEPTION: ClassSpec<ArityError> = {
  construct: (actual, name) => new ArityError(demunge(asString(name)), toIndex(actual)),
  instanceFields: { actual: (self) => self.actual, name: (self) => self.callee },
};

const WITH_CAUSE = `java.io.IOException java.lang.ClassNotFoundException java.lang.Error
  java.lang.Exception java.lang.IllegalArgumentException java.lang.IllegalStateException
  java.lang.InternalError java.lang.RuntimeException java.lang.SecurityException
  java.lang.UnsupportedOperationException java.io.UncheckedIOException
  java.util.ConcurrentModificationException java.util.NoSuchElementException
  java.util.concurrent.CompletionException java.util.concurrent.ExecutionException
  java.util.concurrent.RejectedExecutionException java.sql.SQLException
  java.lang.ReflectiveOperationException java.time.DateTimeException`;

const MESSAGE_ONLY = `java.io.EOFException java.io.FileNotFoundException
  java.lang.AbstractMethodError java.lang.ArithmeticException java.lang.ArrayStoreException
  java.lang.ClassCastException java.lang.CloneNotSupportedException java.lang.IllegalAccessError
  java.lang.IllegalAccessException java.lang.IllegalMonitorStateException
  java.lang.IllegalThreadStateException java.lang.InstantiationException
  java.lang.InterruptedException java.lang.LinkageError java.lang.NegativeArraySizeException
  java.lang.NoClassDefFoundError java.lang.NoSuchFieldException java.lang.NoSuchMethodError
  java.lang.NoSuchMethodException java.lang.NullPointerException java.lang.NumberFormatException
  java.lang.OutOfMemoryError java.lang.StackOverflowError java.lang.UnknownError
  java.net.ConnectException java.net.MalformedURLException java.net.SocketException
  java.net.SocketTimeoutException java.net.UnknownHostException java.util.EmptyStackException
  java.util.InputMismatchException java.util.concurrent.CancellationException
  java.util.concurrent.TimeoutException java.io.UnsupportedEncodingException
  java.nio.file.NoSuchFileException java.security.InvalidParameterException`;

const each = (names: string, extras: Extras): Record<string, ClassSpec> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, constructors(name, extras)]));

export const EXCEPTION_CLASSES: Record<string, ClassSpec> = {
  ...each(WITH_CAUSE, { cause: true }),
  ...each(MESSAGE_ONLY, {}),
  ...each('java.lang.IndexOutOfBoundsException', { index: 'Index out of range' }),
  ...each('java.lang.ArrayIndexOutOfBoundsException', { index: 'Array index out of range' }),
  ...each('java.lang.StringIndexOutOfBoundsException', { index: 'String index out of range' }),
  'java.text.ParseException': {
    construct: (message, _offset) =>
      withoutCause('java.text.ParseException', optional(message, asString)),
  },
  'java.lang.Throwable': THROWABLE,
  'java.lang.AssertionError': ASSERTION_ERROR,
  'java.lang.StackTraceElement': STACK_FRAME,
  'clojure.lang.ArityException': ARITY_EXCEPTION,
  'clojure.lang.ExceptionInfo': {
    construct: [
      (message: Value, data: Value): Value => exceptionInfo(message, data, null),
      exceptionInfo,
    ],
  },
  'clojure.lang.IExceptionInfo': { methods: { getData: (self: Throwable) => self.data } },
};
