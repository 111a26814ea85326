/** How `apply` hands a variadic function the rest of a seq without realizing it. */
import { arraySeq, seq, toArray } from '../data/seq';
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

/**
 * Natives that the JVM defines by walking their `&` parameter, and the internal function that does
 * so here. Given a lazy seq, they may stop early and do not hold its head.
 */
const WALKERS = new Map(
  Object.entries({
    'fold-arguments': "+ - * / +' -' *' max min",
    'chain-arguments': '= == < <= > >=',
    'unequal-arguments': 'not=',
  }).flatMap(([walker, names]) => names.split(' ').map((name) => [`clojure.core/${name}`, walker])),
);

const MAX_POSITIONAL = 20;

/** Up to `limit` leading arguments, and the seq of the others. */
function leading(args: Seq | null, limit: number): [Value[], Seq | null] {
  // The JVM counts them first, and goes one cell further than it needs to.
  for (let cell = args, i = 0; cell !== null && i <= limit; i++) cell = cell.next();
  const items: Value[] = [];
  for (; args !== null && items.length < limit; args = args.next()) items.push(args.first());
  return [items, args];
}

/** Realizes as much of `args` as the JVM does, and returns the call that is left to make. */
const prepare = restartable((target: Value, args: Value): Fn => {
  const cell = seq(args);
  // A var passes the arguments on to its value.
  while (target instanceof Obj && target.javaClass.name === 'clojure.lang.Var')
    target = target.deref!();
  const own = target instanceof Obj ? target.applyTo?.bind(target) : undefined;
  if (own !== undefined) return () => own(cell);
  const fn = asFn(target);
  const { name = '', required, applyAll } = fn.info ?? {};
  if (required !== undefined) {
    const [items, more] = leading(cell, required);
    if (more !== null) items.push(new Spread(more));
    return () => fn(...items);
  }
  const walker = WALKERS.get(name);
  if (walker !== undefined) {
    const [[x, y], more] = leading(cell, 2);
    if (more !== null) {
      const walk = runtime().internal.findInterned(walker)!.load().linked as Fn;
      return () => walk(fn, x, y, more);
    }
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
