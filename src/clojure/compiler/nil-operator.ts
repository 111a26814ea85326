import { Keyword, Sym } from '../data/names';
import { objects } from '../data/nil';
import { isSeq, type Value } from '../data/value';
import { munge } from '../host/class-of';
import type { Var } from '../runtime/var';
import type { Expr, Unit } from './ast';

/** What `operatorSource` needs to know of the form `head`, whose analysis is `fn`. */
export function operatorNotes(head: Value, fn: Expr): { local?: string; looksUp?: true } {
  if (fn.op === 'local' && head instanceof Sym) return { local: head.name };
  return fn.op === 'native' && isSeq(head) && head.first() instanceof Keyword
    ? { looksUp: true }
    : {};
}

const resultOf = (method: string): string => `the return value of "clojure.lang.${method}"`;

/**
 * Where the JVM would say that the operator of `call` came from, should it be nil. It is empty where
 * the JVM does not say. `own` holds the locals of the function itself: any other is a closure's field.
 */
export function operatorSource(
  { fn, local, looksUp }: Extract<Expr, { op: 'call' }>,
  unit: Unit,
  own: ReadonlySet<number>,
): string {
  switch (fn.op) {
    case 'local':
      return local === undefined ? '' : `"${own.has(fn.id) ? '' : 'this.'}${munge(local)}"`;
    case 'var':
      return resultOf(fn.read === 'dynamic' ? 'Var.get()' : 'Var.getRawRoot()');
    case 'call':
      return resultOf(`IFn.invoke(${objects(fn.args.length)})`);
    case 'native': {
      const { name } = (unit.constants[fn.index] as Var).symbol;
      const fallback = fn.args.length > 2 ? ', Object' : '';
      if (name === 'nth') return resultOf(`RT.nth(Object, int${fallback})`);
      return name === 'get' && !looksUp ? resultOf(`RT.get(Object, Object${fallback})`) : '';
    }
    default:
      return '';
  }
}
