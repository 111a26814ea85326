/** Which vars a traced function's compiled code refers to, for findings about what it would do. */
import type { FnInfo, Value } from '../data/value';
import { Var } from '../runtime/var';
import type { Arity, Expr, Unit } from './ast';

const bodies = new WeakMap<FnInfo, { arities: readonly Arity[]; unit: Unit }>();

export function rememberBody(info: FnInfo, arities: readonly Arity[], unit: Unit): void {
  bodies.set(info, { arities, unit });
}

/** The vars in its code, and the Java methods that it calls, written as `.add`. */
export function mentions(info: FnInfo): Set<Var | string> {
  const found = new Set<Var | string>();
  const body = bodies.get(info);
  const constantOf = (expr?: Expr): Value =>
    expr && 'index' in expr ? body!.unit.constants[expr.index] : null;
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    const expr = node as Expr;
    const constant = 'op' in node ? constantOf(expr) : null;
    if (constant instanceof Var) {
      const isMethod = expr.op === 'native' && constant.symbol.name === 'call-method';
      const method = isMethod ? constantOf(expr.args[0]) : null;
      found.add(typeof method === 'string' ? `.${method}` : constant);
    }
    Object.values(node).forEach(visit);
  };
  visit(body?.arities);
  return found;
}
