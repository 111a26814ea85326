import { listOf } from '../../data/list';
import { EMPTY_VECTOR } from '../../data/vector';
import { runtime } from '../../runtime/runtime';
import type { Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { fnForm } from './fn';

const PARKING = ['<!', '>!', 'alts!'];

/** Whether `go` leaves `expr` as it is written. As on the JVM, that includes `def` and `letfn`. */
function isBoundary(unit: UnitBuilder, expr: Expr): boolean {
  if (expr.op === 'fn') return !expr.name.endsWith('/try');
  if (expr.op === 'let') return expr.bindings.some(([, init]) => unit.internalName(init) === 'box');
  return expr.op === 'lazy' || unit.internalName(expr) === 'define';
}

/**
 * The function that `go` makes of its body. `<!`, `>!` and `alts!` always throw; here each call of
 * them that stands in the body itself becomes a call of the native that parks.
 */
const parkingFn: SpecialForm = (unit, body, scope) => {
  const { internal, namespaces } = runtime();
  const async = namespaces.get('clojure.core.async');
  const fn = fnForm(unit, [EMPTY_VECTOR, ...body], { ...scope, defining: undefined }, listOf([]));
  const twins = new Map(PARKING.map((name) => [async?.findInterned(name), `parking-${name}`]));
  const rewrite = (node: unknown, inner = true): unknown => {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((part) => rewrite(part));
    let expr = node as Expr;
    if (inner && isBoundary(unit, expr)) return expr;
    if (expr.op === 'call' && expr.fn.op === 'var') {
      const twin = twins.get(unit.knownValue({ op: 'constant', index: expr.fn.index }) as never);
      if (twin) expr = { ...expr, fn: { ...expr.fn, index: unit.intern(internal.intern(twin)) } };
    }
    return Object.fromEntries(Object.entries(expr).map(([key, part]) => [key, rewrite(part)]));
  };
  return rewrite(fn, false) as Expr;
};

export const PARKING_FORMS = { 'realized.internal/parking-fn*': parkingFn };
