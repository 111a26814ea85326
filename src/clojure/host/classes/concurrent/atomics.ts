/** `java.util.concurrent.atomic`. */
import { castError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { toLong } from '../../../numbers/arithmetic';
import { Double, Float, long, SmallInteger } from '../../../numbers/boxed';
import { Atomic } from '../../../threads/java/atomic';
import { nothing } from '../../../threads/java/outcome';
import { classTable, type ClassSpec } from '../../class-table';
import { functional } from '../collections/arguments';
import { intArgument, longArgument } from '../numbers/members';

type Methods = NonNullable<ClassSpec<Atomic>['methods']>;

const set = (self: Atomic, value: Value): null => nothing(self.change(() => value));
const compareAndSet = (self: Atomic, expected: Value, value: Value): boolean =>
  self.compareAndExchange(expected, value).swapped;

const CELL: Methods = {
  get: (self) => self.get(),
  getPlain: (self) => self.get(),
  getAcquire: (self) => self.get(),
  set,
  lazySet: set,
  setPlain: set,
  setRelease: set,
  getAndSet: (self, value) => self.change(() => value)[0],
  compareAndSet,
  weakCompareAndSet: compareAndSet,
  compareAndExchange: (self, expected, value) => self.compareAndExchange(expected, value).found,
};

function updaters(unary: string, binary: string, method: string): Methods {
  const update = (self: Atomic, fn: Value) => self.update(functional(fn, unary, method));
  function accumulate(self: Atomic, operand: Value, fn: Value) {
    const combine = functional(fn, binary, method);
    return self.update((old) => combine(old, self.narrow(operand)));
  }
  return {
    getAndUpdate: (self, fn) => update(self, fn)[0],
    updateAndGet: (self, fn) => update(self, fn)[1],
    getAndAccumulate: (self, operand, fn) => accumulate(self, operand, fn)[0],
    accumulateAndGet: (self, operand, fn) => accumulate(self, operand, fn)[1],
  };
}

/** Overflow wraps around. */
function adder(bits: number) {
  return (self: Atomic, amount: Value) =>
    self.change((old) =>
      long(BigInt.asIntN(bits, longArgument(old) + longArgument(self.narrow(amount)))),
    );
}

const NUMBER: Methods = {
  longValue: (self) => toLong(self.get()),
  intValue: (self) => SmallInteger.of(Number(BigInt.asIntN(32, longArgument(self.get())))),
  doubleValue: (self) => new Double(Number(toLong(self.get()))),
  floatValue: (self) => new Float(Math.fround(Number(toLong(self.get())))),
};

function counter(bits: number): Methods {
  const add = adder(bits);
  return {
    ...NUMBER,
    getAndAdd: (self, amount) => add(self, amount)[0],
    addAndGet: (self, amount) => add(self, amount)[1],
    getAndIncrement: (self) => add(self, 1)[0],
    incrementAndGet: (self) => add(self, 1)[1],
    getAndDecrement: (self) => add(self, -1)[0],
    decrementAndGet: (self) => add(self, -1)[1],
  };
}

function atomicClass(name: string, zero: Value, narrow: (value: Value) => Value, methods: Methods) {
  const make = (value: Value): Value => new Atomic(name, narrow(value), narrow);
  return { [name]: { construct: [() => make(zero), make], methods: { ...CELL, ...methods } } };
}

function asBoolean(value: Value): boolean {
  if (typeof value !== 'boolean') throw castError(value, 'java.lang.Boolean');
  return value;
}

const asLong = (value: Value): Value => long(longArgument(value));
const addLong = adder(64);
const ADDER = 'java.util.concurrent.atomic.LongAdder';

const LONG_ADDER: ClassSpec<Atomic> = {
  construct: () => new Atomic(ADDER, 0, asLong),
  methods: {
    ...NUMBER,
    add: (self, amount) => nothing(addLong(self, amount)),
    increment: (self) => nothing(addLong(self, 1)),
    decrement: (self) => nothing(addLong(self, -1)),
    sum: (self) => self.get(),
    reset: (self) => set(self, 0),
    sumThenReset: (self) => self.change(() => 0)[0],
  },
};

export default classTable({
  [ADDER]: LONG_ADDER,
  ...atomicClass('java.util.concurrent.atomic.AtomicBoolean', false, asBoolean, {}),
  ...atomicClass('java.util.concurrent.atomic.AtomicLong', 0, asLong, {
    ...counter(64),
    ...updaters(
      'java.util.function.LongUnaryOperator',
      'java.util.function.LongBinaryOperator',
      'applyAsLong',
    ),
  }),
  ...atomicClass(
    'java.util.concurrent.atomic.AtomicInteger',
    0,
    (value) => SmallInteger.of(intArgument(value)),
    {
      ...counter(32),
      ...updaters(
        'java.util.function.IntUnaryOperator',
        'java.util.function.IntBinaryOperator',
        'applyAsInt',
      ),
    },
  ),
  ...atomicClass(
    'java.util.concurrent.atomic.AtomicReference',
    null,
    (value) => value,
    updaters('java.util.function.UnaryOperator', 'java.util.function.BinaryOperator', 'apply'),
  ),
});
