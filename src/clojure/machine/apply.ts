/** How `apply` hands a variadic function the rest of a seq without realizing it. */
import { AbstractSeq, Cons } from '../data/list';
import { notNil } from '../data/nil';
import { arraySeq, cons, seq, toArray } from '../data/seq';
import { Obj, type Fn, type Seq, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { runtime } from '../runtime/runtime';
import { asFn } from './call';
import { savingThen } from './cpu';
import { restartable } from './restart';

/** Stands as the last argument, for all that follow. No program ever sees one. */
class Spread extends Obj {
  constructor(readonly items: Seq) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Object');
  }
}

/** The value of a `&` parameter. Compiled code passes the number of other parameters as `this`. */
export function restFrom(this: number, ...args: Value[]): Seq | null {
  const last = args[args.length - 1];
  return last instanceof Spread ? last.items : arraySeq(args.slice(this));
}

const MAX_POSITIONAL = 20;
const MAX_AT_HAND = 256;

/**
 * Natives that the JVM defines by walking their `&` parameter, and the internal function that does
 * so here. It gets the native and then the arguments, which it realizes one by one and lets go of.
 */
const WALKERS = new Map(
  Object.entries({
    'fold-arguments': "+ - * / +' -' *' max min conj",
    'chain-arguments': '= == < <= > >=',
    'unequal-arguments': 'not=',
    'pr-arguments': 'print-values prn',
    'print-arguments': 'print println',
  }).flatMap(([walker, names]) => names.split(' ').map((name) => [name, walker])),
);

/** Whether `args` are few and all realized, so that nothing can tell how they are read. */
function atHand(args: Seq | null): boolean {
  for (let i = 0; args instanceof Cons && i < MAX_POSITIONAL; i++) args = args.tail;
  return (
    args === null || (args instanceof AbstractSeq && (args.count?.() ?? Infinity) <= MAX_AT_HAND)
  );
}

/** The call of a variadic function, with all but its `required` arguments left as a seq. */
function spreading(fn: Fn, required: number, args: Seq | null): Fn {
  // The JVM counts them first, and goes one cell further than it needs to.
  for (let cell = args, i = 0; cell !== null && i <= required; i++) cell = cell.next();
  const items: Value[] = [];
  for (; args !== null && items.length < required; args = args.next()) items.push(args.first());
  if (args !== null) items.push(new Spread(args));
  return () => fn(...items);
}

/** Realizes as much of `args` as the JVM does, and returns the call that is left to make. */
const prepare = restartable((target: Value, args: Value): Fn => {
  asFn(target);
  const cell = seq(args);
  notNil(target, 'clojure.lang.IFn.applyTo(clojure.lang.ISeq)', 'f');
  // A var passes the arguments on to its value.
  while (target instanceof Obj && target.javaClass.name === 'clojure.lang.Var')
    target = target.deref!();
  const own = target instanceof Obj ? target.applyTo?.bind(target) : undefined;
  if (own !== undefined) return () => own(cell);
  const fn = asFn(target);
  const { name = '', required, applyAll } = fn.info ?? {};
  if (required !== undefined) return spreading(fn, required, cell);
  const walker = applyAll && WALKERS.get(name.replace(/^(clojure\.core|realized\.internal)\//, ''));
  if (walker !== undefined && !atHand(cell)) {
    const walk = runtime().internal.findInterned(walker)!.load().linked as Fn;
    return spreading(walk, walk.info!.required!, cons(fn, cell));
  }
  const all = toArray(cell);
  if (applyAll !== undefined) return () => applyAll(all);
  return () => fn(...all.slice(0, MAX_POSITIONAL + 1));
});

/** Resumable. */
export function applyTo(target: Value, args: Value): Value {
  let call: Fn;
  try {
    call = prepare(target, args);
  } catch (thrown) {
    throw savingThen(thrown, makeCall);
  }
  return call();
}

const makeCall = (call: Value): Value => (call as Fn)();
