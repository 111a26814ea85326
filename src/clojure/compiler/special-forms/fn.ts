import { isSymbol, Sym } from '../../data/names';
import { toArray } from '../../data/seq';
import { cast, illegalArgument, runtimeError } from '../../data/throwable';
import type { Value } from '../../data/value';
import { AbstractVector } from '../../data/vector';
import { runtime } from '../../runtime/runtime';
import type { Arity } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { bind, type Scope } from '../scope';

const MAX_PARAMETERS = 20;

export function analyzeArity(
  unit: UnitBuilder,
  [vector = null, ...body]: Value[],
  scope: Scope,
): Arity {
  const written = toArray(cast(vector, AbstractVector, 'clojure.lang.IPersistentVector'));
  const ampersand = written.findIndex((name) => isSymbol(name, '&'));
  if (ampersand >= 0 && ampersand !== written.length - 2) {
    throw runtimeError(
      ampersand < written.length - 2 ? 'Unexpected parameter' : 'Invalid parameter list',
    );
  }
  if ((ampersand < 0 ? written.length : ampersand) > MAX_PARAMETERS) {
    throw runtimeError(`Can't specify more than ${MAX_PARAMETERS} params`);
  }
  const params = written
    .filter((_, i) => i !== ampersand)
    .map((name) => {
      if (!(name instanceof Sym)) throw illegalArgument('fn params must be Symbols');
      if (name.ns !== null)
        throw runtimeError(`Can't use qualified name as parameter: ${name.fullName}`);
      const id = unit.newLocal();
      scope = bind(scope, name, { op: 'local', id });
      return id;
    });
  const analyzed = unit.body(body, { ...scope, recur: params.length });
  return ampersand < 0 ? { params, body: analyzed } : { params, variadic: true, body: analyzed };
}

function checkOverloads(arities: readonly Arity[]): void {
  const variadic = arities.filter((arity) => arity.variadic);
  const counts = arities.filter((arity) => !arity.variadic).map((arity) => arity.params.length);
  if (variadic.length > 1) throw runtimeError("Can't have more than 1 variadic overload");
  if (new Set(counts).size < counts.length)
    throw runtimeError("Can't have 2 overloads with same arity");
  if (variadic.length === 1 && counts.some((count) => count >= variadic[0].params.length)) {
    throw runtimeError("Can't have fixed arity function with more params than variadic function");
  }
}

export const fnForm: SpecialForm = (unit, operands, outer) => {
  const own = operands[0] instanceof Sym ? operands[0] : null;
  const clauses = operands.slice(own === null ? 0 : 1);
  const given = own?.name ?? outer.defining;
  const shortName =
    own === null && given !== undefined ? given : `${given ?? 'fn'}--${runtime().next('id')}`;
  const name = `${outer.owner}/${shortName}`;
  let scope: Scope = { ...outer, owner: name, within: given ?? outer.within, defining: undefined };
  const self = own === null ? undefined : unit.newLocal();
  if (own !== null) scope = bind(scope, own, { op: 'local', id: self! });
  const overloads = clauses[0] instanceof AbstractVector ? [clauses] : clauses.map(toArray);
  const arities = overloads.map((overload) => analyzeArity(unit, overload, scope));
  checkOverloads(arities);
  return { op: 'fn', name, self, arities };
};
