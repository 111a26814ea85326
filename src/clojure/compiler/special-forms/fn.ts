import { metaOf } from '../../data/access';
import { EMPTY_MAP } from '../../data/array-map';
import { isSymbol, keyword, Sym } from '../../data/names';
import { toArray } from '../../data/seq';
import { cast, castError, illegalArgument, runtimeError } from '../../data/throwable';
import { isSeq, type Value } from '../../data/value';
import { AbstractVector } from '../../data/vector';
import { runtime } from '../../runtime/runtime';
import type { Arity, Binding, Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { coerced, signatureHint } from '../hints';
import { noteLocal } from '../primitive-doubles';
import { bind, type Scope } from '../scope';
import { functionSite } from '../watching';

const MAX_PARAMETERS = 20;
const MAX_PRIMITIVE_PARAMETERS = 4;

/** The names in a vector of parameters, and whether the last of them follows a `&`. */
function parameters(vector: Value): { names: Sym[]; variadic: boolean } {
  const written = toArray(cast(vector, AbstractVector, 'clojure.lang.IPersistentVector'));
  const ampersand = written.findIndex((name) => isSymbol(name, '&'));
  if (ampersand >= 0) written.splice(ampersand, 1);
  if (written.some((name) => isSymbol(name, '&'))) throw runtimeError('Invalid parameter list');
  if (ampersand >= 0 && written.length > ampersand + 1) throw runtimeError('Unexpected parameter');
  if ((ampersand < 0 ? written.length : ampersand) > MAX_PARAMETERS)
    throw runtimeError(`Can't specify more than ${MAX_PARAMETERS} params`);
  const names = written.map((name) => {
    if (!(name instanceof Sym)) throw illegalArgument('fn params must be Symbols');
    if (name.ns !== null)
      throw runtimeError(`Can't use qualified name as parameter: ${name.fullName}`);
    return name;
  });
  return { names, variadic: ampersand >= 0 && ampersand < names.length };
}

/** `hinted` is false for a method, whose hints only pick among overloads. */
export function analyzeArity(
  unit: UnitBuilder,
  [vector = null, ...forms]: Value[],
  scope: Scope,
  hinted = false,
): Arity {
  const { names, variadic } = parameters(vector);
  const hints = hinted ? [vector, ...names].map(signatureHint) : [];
  if (hints.some((hint) => hint !== null)) {
    if (variadic) throw runtimeError('fns taking primitives cannot be variadic');
    if (names.length > MAX_PRIMITIVE_PARAMETERS)
      throw illegalArgument('fns taking primitives support only 4 or fewer args');
  }
  const local = (id: number): Expr => ({ op: 'local', id });
  const coercions: Binding[] = [];
  let params = names.map((name, i) => {
    const [id, hint] = [unit.newLocal(), hints[i + 1]];
    if (hint) coercions.push([unit.newLocal(), coerced(unit, hint, local(id), scope)]);
    const bound = hint ? coercions.at(-1)![0] : id;
    noteLocal(unit, bound, name);
    unit.nameLocal(bound, name, scope, names.length);
    scope = bind(scope, name, local(bound));
    return id;
  });
  let body = unit.body(forms, { ...scope, recur: params.length });
  if (coercions.length > 0) body = { op: 'let', bindings: coercions, body };
  if (hints[0]) {
    // The body is no longer in tail position, so `recur` needs a loop of its own.
    const outer = params.map(() => unit.newLocal());
    const bindings = params.map((id, i): Binding => [id, local(outer[i])]);
    [params, body] = [outer, coerced(unit, hints[0], { op: 'loop', bindings, body }, scope)];
  }
  return variadic ? { params, variadic, body } : { params, body };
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

function overload(clause: Value): Value[] {
  if (!isSeq(clause)) throw castError(clause, 'clojure.lang.ISeq');
  return toArray(clause);
}

const POSITION = ['line', 'column', 'file'].map(keyword);

export const fnForm: SpecialForm = (unit, operands, outer, form) => {
  const own = operands[0] instanceof Sym ? operands[0] : null;
  const clauses = operands.slice(own === null ? 0 : 1);
  const given = own?.name ?? outer.defining;
  const isTopLevel = own === null && given !== undefined && !outer.owner.includes('/');
  const shortName = isTopLevel ? given : `${given ?? 'fn'}--${runtime().next('id')}`;
  const name = `${outer.owner}/${shortName}`;
  let scope: Scope = { ...outer, owner: name, within: given ?? outer.within, defining: undefined };
  const self = own === null ? undefined : unit.newLocal();
  if (own !== null) scope = bind(scope, own, { op: 'local', id: self! });
  const overloads = clauses[0] instanceof AbstractVector ? [clauses] : clauses.map(overload);
  const arities = overloads.map((forms) => ({
    ...analyzeArity(unit, forms, scope, true),
    site: functionSite(forms[0], given ?? null, outer),
  }));
  checkOverloads(arities);
  const fn: Expr = { op: 'fn', name, self, arities };
  const meta = POSITION.reduce((all, key) => all.dissoc(key), metaOf(form) ?? EMPTY_MAP);
  return meta.count() === 0 ? fn : unit.withMeta(fn, meta, outer);
};
