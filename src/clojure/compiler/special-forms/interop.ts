import { isSymbol, Sym } from '../../data/names';
import { toArray } from '../../data/seq';
import { illegalArgument, runtimeError } from '../../data/throwable';
import { isSeq, type Value } from '../../data/value';
import { AbstractVector } from '../../data/vector';
import { findConstructor, findStaticField, findStaticMethod } from '../../host/class-table';
import type { JavaClass } from '../../host/java-class';
import { toText } from '../../print/printer';
import { resolveClass } from '../../runtime/resolve';
import type { Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { findLocal, type Scope } from '../scope';

function asClass(form: Value): JavaClass | null {
  return form instanceof Sym && form.ns === null ? resolveClass(form.name) : null;
}

export function classNamed(form: Value): JavaClass {
  const found = asClass(form);
  if (found === null) throw illegalArgument(`Unable to resolve classname: ${toText(form)}`);
  return found;
}

export function staticField(unit: UnitBuilder, owner: JavaClass, name: string, scope: Scope): Expr {
  if (findStaticField(owner, name) === null)
    throw runtimeError(`Unable to find static field: ${name} in ${owner.toText()}`);
  return unit.internal('static-field', [unit.constant(owner), unit.constant(name)], scope);
}

const dot: SpecialForm = (unit, [target = null, ...member], scope) => {
  const [method = null, ...operands] =
    member.length === 1 && isSeq(member[0]) ? toArray(member[0]) : member;
  if (!(method instanceof Sym))
    throw illegalArgument('Malformed member expression, expecting (. target member ...)');
  const name = method.name.replaceAll(/(?!^)-/g, '_');
  const owner = target instanceof Sym && findLocal(scope, target) !== null ? null : asClass(target);
  if (owner === null) {
    return unit.internal(
      'call-method',
      [unit.constant(name), ...unit.operands([target, ...operands], scope)],
      scope,
    );
  }
  if (findStaticMethod(owner, name, operands.length) !== null) {
    return unit.internal(
      'call-static',
      [unit.constant(owner), unit.constant(name), ...unit.operands(operands, scope)],
      scope,
    );
  }
  if (operands.length === 0 && findStaticField(owner, name) !== null)
    return staticField(unit, owner, name, scope);
  throw illegalArgument(
    `No matching method ${name} found taking ${operands.length} args for ${owner.toText()}`,
  );
};

/** The body of `(fn* [] ...)`, as `lazy-seq` writes it; null for any other form. */
function thunkBody(form: Value): Value[] | null {
  if (!isSeq(form)) return null;
  const [head, params, ...body] = toArray(form);
  return isSymbol(head, 'fn*') && params instanceof AbstractVector && params.count() === 0
    ? body
    : null;
}

const construct: SpecialForm = (unit, [name = null, ...operands], scope) => {
  const type = classNamed(name);
  const body =
    type.name === 'clojure.lang.LazySeq' && operands.length === 1 ? thunkBody(operands[0]) : null;
  if (body !== null)
    return { op: 'lazy', body: unit.body(body, { ...scope, recur: 0 }), at: unit.at(scope) };
  if (findConstructor(type, operands.length) === null)
    throw illegalArgument(`No matching ctor found for ${type.toText()}`);
  return unit.internal(
    'construct',
    [unit.constant(type), ...unit.operands(operands, scope)],
    scope,
  );
};

export const INTEROP_FORMS = { '.': dot, new: construct };
