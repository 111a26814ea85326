/** `CompletableFuture`. */
import { JavaArray } from '../../../data/array';
import { asThrowable, cast, javaError, nullPointer } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { once } from '../../../machine/restart';
import type { CompletableFuture } from '../../../threads/java/executors/completable-future';
import { commonPool } from '../../../threads/java/executors/fork-join';
import { RUNNABLE } from '../../../threads/java/executors/future-task';
import {
  asStage,
  delay,
  follow,
  handOver,
  newStage,
  type Job,
  type Work,
} from '../../../threads/java/executors/stages';
import {
  failure,
  implementer,
  nothing,
  outcomeOf,
  success,
  unwrap,
  type Outcome,
} from '../../../threads/java/outcome';
import { millis } from '../../../threads/java/time-unit';
import { isInstance } from '../../class-of';
import { classTable, type ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { send } from '../collections/arguments';
import { noMethod } from './executors';

type Methods = NonNullable<ClassSpec<CompletableFuture>['methods']>;
type Call = (...args: Value[]) => Value;

/** The interface that a stage's function must implement, and the method of it that is called. */
type Shape = readonly [type: string, method: string];
const FUNCTION: Shape = ['java.util.function.Function', 'apply'];
const BI_FUNCTION: Shape = ['java.util.function.BiFunction', 'apply'];
const CONSUMER: Shape = ['java.util.function.Consumer', 'accept'];
const BI_CONSUMER: Shape = ['java.util.function.BiConsumer', 'accept'];
const SUPPLIER: Shape = ['java.util.function.Supplier', 'get'];
const ACTION: Shape = [RUNNABLE, 'run'];

interface Combinator extends Pick<Work, 'on' | 'composes'> {
  readonly shape: Shape;
  readonly run: (call: Call, outcomes: readonly Outcome[]) => Value;
  /** For one that takes a second stage: how many of the two it waits for. */
  readonly needs?: 1 | 2;
}

const onValues = (shape: Shape, more: Partial<Combinator> = {}): Combinator => ({
  on: 'success',
  shape,
  run: (call, outcomes) => call(...(shape === ACTION ? [] : outcomes.map(({ value }) => value))),
  ...more,
});

const RECOVER: Combinator = {
  on: 'failure',
  shape: FUNCTION,
  run: (call, [{ error }]) => call(error),
};

/** The source's exception wins over the action's. */
function watch(call: Call, [source]: readonly Outcome[]): Value {
  const { error } = outcomeOf(() => call(source.value, source.error));
  if (error !== null && source.error === null) throw error;
  if (error !== null && error !== source.error) source.error!.suppressed.push(error);
  return unwrap(source);
}

const COMBINATORS: Record<string, Combinator> = {
  thenApply: onValues(FUNCTION),
  thenAccept: onValues(CONSUMER),
  thenRun: onValues(ACTION),
  thenCompose: onValues(FUNCTION, { composes: true }),
  thenCombine: onValues(BI_FUNCTION, { needs: 2 }),
  thenAcceptBoth: onValues(BI_CONSUMER, { needs: 2 }),
  runAfterBoth: onValues(ACTION, { needs: 2 }),
  applyToEither: onValues(FUNCTION, { needs: 1 }),
  acceptEither: onValues(CONSUMER, { needs: 1 }),
  runAfterEither: onValues(ACTION, { needs: 1 }),
  exceptionally: RECOVER,
  exceptionallyCompose: { ...RECOVER, composes: true },
  handle: { on: 'both', shape: BI_FUNCTION, run: (call, [{ value, error }]) => call(value, error) },
  whenComplete: { on: 'both', shape: BI_CONSUMER, run: watch },
};

const asExecutor = (value: Value): Value => implementer(value, 'java.util.concurrent.Executor');

/** A combinator's plain form, and its two `Async` ones. */
function variants(name: string, { shape, run, needs, ...kind }: Combinator): Methods {
  function chain(method: string, self: CompletableFuture, args: Value[], executor: Value): Value {
    const fn = args[needs ? 1 : 0];
    if (fn === null) throw nullPointer();
    if (!isInstance(javaClass(shape[0]), fn)) throw noMethod(self, method, args.length);
    const call: Call = (...values) => send(fn, shape[1], ...values);
    const sources = needs ? [self, asStage(args[0])] : [self];
    return follow(sources, needs ?? 1, { ...kind, executor, run: (all) => run(call, all) });
  }
  const async = `${name}Async`;
  if (needs) {
    return {
      [name]: (self, other, fn) => chain(name, self, [other, fn], null),
      [async]: [
        (self, other, fn) => chain(async, self, [other, fn], commonPool()),
        (self, other, fn, on) => chain(async, self, [other, fn, on], asExecutor(on)),
      ],
    };
  }
  return {
    [name]: (self, fn) => chain(name, self, [fn], null),
    [async]: [
      (self, fn) => chain(async, self, [fn], commonPool()),
      (self, fn, on) => chain(async, self, [fn, on], asExecutor(on)),
    ],
  };
}

function start(
  [type, method]: Shape,
  fn: Value,
  executor: Value,
  stage?: CompletableFuture,
): Value {
  implementer(fn, type);
  const work: Work = { on: 'both', executor: asExecutor(executor), run: () => send(fn, method) };
  return handOver(stage ?? newStage(), work, []);
}

const starters = (shape: Shape) => [
  (fn: Value) => start(shape, fn, commonPool()),
  (fn: Value, executor: Value) => start(shape, fn, executor),
];

function completed(outcome: Outcome): Value {
  const stage = newStage();
  stage.complete(outcome);
  return stage;
}

const stagesIn = (array: Value): CompletableFuture[] =>
  cast(array, JavaArray, '[Ljava.util.concurrent.CompletableFuture;').items.map(asStage);

const FIRST: Work = { on: 'success', executor: null, run: ([{ value }]) => value };

class DelayedExecutor extends Obj {
  constructor(
    readonly ms: number,
    readonly executor: Value,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.CompletableFuture$DelayedExecutor');
  }
}

function completeAfter(self: CompletableFuture, ms: number, outcome: Outcome): Value {
  delay(ms, () => self.complete(outcome), self);
  return self;
}

const COMPLETABLE_FUTURE: ClassSpec<CompletableFuture> = {
  construct: () => newStage(),
  statics: {
    supplyAsync: starters(SUPPLIER),
    runAsync: starters(ACTION),
    completedFuture: (value) => completed(success(value)),
    failedFuture: (error) => completed(failure(asThrowable(error))),
    allOf(array) {
      const stages = stagesIn(array);
      return follow(stages, stages.length, { ...FIRST, run: nothing });
    },
    anyOf: (array) => follow(stagesIn(array), 1, FIRST),
    delayedExecutor: [
      (amount, unit) => new DelayedExecutor(millis(amount, unit), commonPool()),
      (amount, unit, executor) => new DelayedExecutor(millis(amount, unit), asExecutor(executor)),
    ],
  },
  methods: {
    ...Object.fromEntries(
      Object.entries(COMBINATORS).flatMap(([name, kind]) => Object.entries(variants(name, kind))),
    ),
    complete: (self, value) => self.complete(success(value)),
    completeExceptionally: (self, error) => self.complete(failure(asThrowable(error))),
    completeAsync: [
      (self, fn) => start(SUPPLIER, fn, commonPool(), self),
      (self, fn, executor) => start(SUPPLIER, fn, executor, self),
    ],
    completeOnTimeout: (self, value, amount, unit) =>
      completeAfter(self, millis(amount, unit), success(value)),
    orTimeout(self, amount, unit) {
      const late = once(() => javaError('java.util.concurrent.TimeoutException', null));
      return completeAfter(self, millis(amount, unit), failure(late));
    },
    join: (self) => self.join(),
    getNow: (self, otherwise) => (self.poll() === null ? otherwise : self.join()),
    isDone: (self) => self.poll() !== null,
    isCompletedExceptionally: (self) => Boolean(self.poll()?.error),
    copy: (self) => follow([self], 1, FIRST),
    toCompletableFuture: (self) => self,
    newIncompleteFuture: (_self) => newStage(),
    defaultExecutor: (_self) => commonPool(),
  },
};

const DELAYED_EXECUTOR: ClassSpec<DelayedExecutor> = {
  methods: {
    execute({ ms, executor }, runnable) {
      implementer(runnable, RUNNABLE);
      return nothing(delay(ms, () => send(executor, 'execute', runnable)));
    },
  },
};

const JOB: ClassSpec<Job> = { methods: { run: (self) => nothing(self.run()) } };

export default classTable({
  'java.util.concurrent.CompletableFuture': COMPLETABLE_FUTURE,
  'java.util.concurrent.CompletableFuture$AsyncSupply': JOB,
  'java.util.concurrent.CompletableFuture$DelayedExecutor': DELAYED_EXECUTOR,
});
