import { asString, cast, Throwable } from '../../data/throwable';
import type { Value } from '../../data/value';
import { str } from '../../runtime/print-settings';
import type { ClassSpec } from '../class-table';
import { javaClass } from '../java-class';

function constructors(name: string): ClassSpec {
  const make = (message: Value, cause: Value): Throwable =>
    new Throwable(
      javaClass(name),
      message === null ? null : asString(message),
      cause === null ? null : cast(cause, Throwable, 'java.lang.Throwable'),
    );
  return {
    construct: [
      () => make(null, null),
      (only) => (only instanceof Throwable ? make(str(only), only) : make(only, null)),
      make,
    ],
  };
}

const THROWABLE: ClassSpec<Throwable> = {
  construct: constructors('java.lang.Throwable').construct,
  methods: {
    getMessage: (self) => self.message,
    getLocalizedMessage: (self) => self.message,
    getCause: (self) => self.cause,
  },
};

const CONSTRUCTIBLE = [
  'java.io.IOException',
  'java.lang.ArithmeticException',
  'java.lang.AssertionError',
  'java.lang.ClassCastException',
  'java.lang.Error',
  'java.lang.Exception',
  'java.lang.IllegalArgumentException',
  'java.lang.IllegalStateException',
  'java.lang.IndexOutOfBoundsException',
  'java.lang.InterruptedException',
  'java.lang.NullPointerException',
  'java.lang.NumberFormatException',
  'java.lang.RuntimeException',
  'java.lang.UnsupportedOperationException',
  'java.util.NoSuchElementException',
  'java.util.concurrent.TimeoutException',
];

export const EXCEPTION_CLASSES = {
  'java.lang.Throwable': THROWABLE,
  ...Object.fromEntries(CONSTRUCTIBLE.map((name) => [name, constructors(name)])),
};
