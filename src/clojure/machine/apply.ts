/** How `apply` hands a variadic function the rest of a seq without realizing it. */
import { arraySeq, seq, toArray } from '../data/seq';
import { Obj, type Fn, type Seq, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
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

/** Realizes as much of `args` as the JVM does, and returns the call that is left to make. */
const prepare = restartable((target: Value, args: Value): Fn => {
  // A var passes the arguments on to its value.
  while (target instanceof Obj && target.javaClass.name === 'clojure.lang.Var')
    target = target.deref!();
  const fn = asFn(target);
  const { required, applyAll } = fn.info ?? {};
  if (applyAll !== undefined) {
    const all = toArray(args);
    return () => applyAll(all);
  }
  const positional: Value[] = [];
  let cell = seq(args);
  for (; cell !== null && positional.length < (required ?? MAX_POSITIONAL + 1); cell = cell.next())
    positional.push(cell.first());
  if (cell !== null && required !== undefined) {
    // The JVM counts one cell further than it needs to.
    cell.next();
    positional.push(new Spread(cell));
  }
  return () => fn(...positional);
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
