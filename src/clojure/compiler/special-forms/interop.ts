import { list, listOf } from '../../data/list';
import { isSymbol, Sym, symbol } from '../../data/names';
import { toArray } from '../../data/seq';
import { classNotFound, illegalArgument, javaError, runtimeError } from '../../data/throwable';
import { isSeq, type Value } from '../../data/value';
import { AbstractVector, vectorOf } from '../../data/vector';
import { munge } from '../../host/class-of';
import { needMethod } from '../../host/class-packs';
import {
  findConstructor,
  findMethod,
  findStaticField,
  findStaticMethod,
} from '../../host/class-table';
import { javaClass, JavaClass } from '../../host/java-class';
import { toText } from '../../print/printer';
import { core } from '../../reader/syntax-quote';
import { resolve, resolveClass } from '../../runtime/resolve';
import type { Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { isHintedString } from '../hints';
import { intrinsic } from '../intrinsics';
import { findLocal, type Scope } from '../scope';
import { resolveTask } from '../task-overloads';

/** No member of a class that we have takes more. */
const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7];

/** The class that `form` names, or null. A name with a package must be a class. */
export function classOrNull(form: Value): JavaClass | null {
  if (form instanceof JavaClass) return form;
  if (!(form instanceof Sym) || form.ns !== null) return null;
  const found = resolve(form);
  if (found === null && form.name.indexOf('.') > 0) throw classNotFound(form.name);
  return found instanceof JavaClass ? found : null;
}

export function classNamed(form: Value): JavaClass {
  const found = classOrNull(form);
  if (found !== null) return found;
  throw illegalArgument(`Unable to resolve classname: ${form === null ? null : toText(form)}`);
}

function staticField(unit: UnitBuilder, owner: JavaClass, name: string, scope: Scope): Expr {
  return unit.internal('static-field', [unit.constant(owner), unit.constant(name)], scope);
}

/** `Class/name` outside a call: a static field or, as from Clojure 1.12, a method or constructor. */
export function memberAsValue(
  unit: UnitBuilder,
  owner: JavaClass,
  name: string,
  scope: Scope,
): Expr {
  if (findStaticField(owner, name) !== null) return staticField(unit, owner, name, scope);
  const method = name.replace(/^\./, '');
  needMethod(method);
  const [type, member] = [symbol(owner.name), symbol(method)];
  const arities = COUNTS.flatMap((count) => {
    const params = COUNTS.slice(0, count).map((i) => symbol(`arg${i}`));
    const arity = (...call: Value[]): Value[] => [list(vectorOf(params), listOf(call))];
    if (name === 'new')
      return findConstructor(owner, count) ? arity(symbol('new'), type, ...params) : [];
    if (findStaticMethod(owner, name, count)) return arity(symbol('.'), type, member, ...params);
    if (count === 0 || !findMethod(owner, method, count - 1)) return [];
    const target = list(core('cast'), type, params[0]);
    return arity(symbol('.'), target, member, ...params.slice(1));
  });
  if (arities.length === 0)
    throw runtimeError(`Unable to find static field: ${name} in ${owner.toText()}`);
  const title = symbol(`invoke--${owner.simpleName}-${method}`.replaceAll('/', '-'));
  return unit.analyze(listOf([symbol('fn*'), title, ...arities]), scope);
}

const dot: SpecialForm = (unit, [target = null, ...member], scope) => {
  if (member.length === 0)
    throw illegalArgument('Malformed member expression, expecting (. target member ...)');
  const [method = null, ...operands] =
    member.length === 1 && isSeq(member[0]) ? toArray(member[0]) : member;
  if (!(method instanceof Sym)) throw illegalArgument('Malformed member expression');
  const name = method.name.replace(/(?!^)[^]+/, munge);
  const replacement = intrinsic(target, name, operands);
  if (replacement !== null) return unit.analyze(replacement, scope);
  // Here a class wins over a local of the same name.
  const isLocal = target instanceof Sym && findLocal(scope, target) !== null;
  const owner = isLocal ? resolveClass(target.fullName) : classOrNull(target);
  if (owner === null) {
    needMethod(name);
    const args = unit.operands([target, ...resolveTask(target, name, operands, scope)], scope);
    if (
      isHintedString(target, scope) &&
      findMethod(javaClass('java.lang.String'), name, operands.length)
    )
      args[0] = unit.internal('as-string', [args[0]], scope);
    return unit.internal('call-method', [unit.constant(name), ...args], scope);
  }
  if (findStaticMethod(owner, name, operands.length) !== null) {
    return unit.internal(
      'call-static',
      [unit.constant(owner), unit.constant(name), ...unit.operands(operands, scope)],
      scope,
    );
  }
  if (operands.length === 0) {
    const field = name.replace(/^-/, '');
    if (findStaticField(owner, field) !== null) return staticField(unit, owner, field, scope);
    if (!isSeq(member[0])) throw javaError('java.lang.NoSuchFieldException', field);
  }
  throw illegalArgument(
    `No matching method ${name} found taking ${operands.length} args for ${owner.toText()}`,
  );
};

/** `set!` of the field that `target` reads. */
export function assignField(unit: UnitBuilder, target: Expr, value: Expr, scope: Scope): Expr {
  const args = target.op === 'native' ? target.args : [];
  if (unit.internalName(target) === 'call-method' && args.length === 2)
    return unit.internal('set-field', [...args, value], scope);
  throw illegalArgument('Invalid assignment target');
}

/** The body of `(fn* [] ...)`, as `lazy-seq` writes it; null for any other form. */
function thunkBody(form: Value): Value[] | null {
  if (!isSeq(form)) return null;
  const [head, params, ...body] = toArray(form);
  return isSymbol(head, 'fn*') && params instanceof AbstractVector && params.count() === 0
    ? body
    : null;
}

const construct: SpecialForm = (unit, [name, ...operands], scope) => {
  if (name === undefined)
    throw runtimeError('wrong number of arguments, expecting: (new Classname args...)');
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
