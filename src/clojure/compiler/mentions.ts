/** Which vars a traced function's compiled code refers to, for findings about what it would do. */
import type { FnInfo } from '../data/value';
import { Var } from '../runtime/var';
import type { Arity, Unit } from './ast';

const bodies = new WeakMap<FnInfo, { arities: readonly Arity[]; unit: Unit }>();

export function rememberBody(info: FnInfo, arities: readonly Arity[], unit: Unit): void {
  bodies.set(info, { arities, unit });
}

export function mentions(info: FnInfo): Set<Var> {
  const found = new Set<Var>();
  const body = bodies.get(info);
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    if ('op' in node && 'index' in node) {
      const constant = body!.unit.constants[node.index as number];
      if (constant instanceof Var) found.add(constant);
    }
    Object.values(node).forEach(visit);
  };
  visit(body?.arities);
  return found;
}
