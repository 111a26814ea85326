/** How the methods of a `deftype` reach its fields: by name, and the mutable ones also with a dot. */
import { get, metaOf } from '../../data/access';
import { isSymbol, keyword, Sym } from '../../data/names';
import { toArray } from '../../data/seq';
import { illegalArgument } from '../../data/throwable';
import { isSeq, type Value } from '../../data/value';
import { runtime } from '../../runtime/runtime';
import type { FieldSpec } from '../../types/define-type';
import type { Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { bind, findLocal, operand, type Scope } from '../scope';

interface MethodScope extends Scope {
  /** The object whose method this is. */
  readonly instance?: { readonly self: Expr; readonly fields: readonly FieldSpec[] };
}

interface FieldAccess {
  readonly read: Expr;
  readonly write: (value: Expr, scope: Scope) => Expr;
}

function access(
  unit: UnitBuilder,
  target: Expr,
  fields: readonly FieldSpec[],
  index: number,
  scope: Scope,
): FieldAccess {
  const { mutable, primitive } = fields[index];
  const where = [target, unit.constant(index)];
  const reader = mutable ? 'read-mutable-field' : 'read-field';
  return {
    read: unit.internal(reader, where, { ...scope, place: null }),
    write(value, at) {
      const stored = primitive ? unit.native(runtime().coreVar(primitive), [value], at) : value;
      return unit.internal('write-field', [...where, stored], at);
    },
  };
}

/** The scope of a method of `self`, in which each field is a local. */
export function bindFields(
  unit: UnitBuilder,
  fields: readonly FieldSpec[],
  self: Expr,
  method: Scope,
): Scope {
  if (fields.length === 0) return method;
  const inside: MethodScope = { ...method, instance: { self, fields } };
  return fields.reduce<Scope>((scope, { name, mutable }, i) => {
    const { read, write } = access(unit, self, fields, i, method);
    const assign = (value: Expr, at: Scope): Expr => {
      // A function inside the method has only a copy of the field on the JVM.
      if (at.owner !== method.owner) throw illegalArgument(`Cannot assign to non-mutable: ${name}`);
      return write(value, at);
    };
    return bind(scope, new Sym(null, name), read, mutable ? assign : undefined);
  }, inside);
}

/** The mutable field that `(. target member)` means, if `target` is the object or has a type hint. */
function privateField(
  unit: UnitBuilder,
  operands: Value[],
  scope: MethodScope,
): FieldAccess | null {
  const [target, member] = operands;
  if (scope.instance === undefined || operands.length !== 2 || !(member instanceof Sym))
    return null;
  const { self, fields } = scope.instance;
  const index = fields.findIndex(
    ({ name, mutable }) => mutable && member.name.replace(/^-/, '') === name,
  );
  if (index < 0) return null;
  if (target instanceof Sym && findLocal(scope, target)?.value === self)
    return access(unit, self, fields, index, scope);
  if (get(metaOf(target), keyword('tag')) === null && !member.name.startsWith('-')) return null;
  const other = unit.internal('same-type', [self, unit.analyze(target, operand(scope))], scope);
  return access(unit, other, fields, index, scope);
}

/** `dot`, able to read mutable fields from inside a method. */
export function readingFields(dot: SpecialForm): SpecialForm {
  return (unit, operands, scope, form) =>
    privateField(unit, operands, scope)?.read ?? dot(unit, operands, scope, form);
}

/** The operands of `.` that `form` stands for, or none. */
function dotOperands(form: Value): Value[] {
  const [head, ...operands] = isSeq(form) ? toArray(form) : [];
  if (isSymbol(head, '.')) return operands;
  const isMember = head instanceof Sym && head.name.startsWith('.');
  return isMember ? [...operands, new Sym(null, head.name.slice(1))] : [];
}

/** `assign`, able to set mutable fields from inside a method. */
export function assigningFields(assign: SpecialForm): SpecialForm {
  return (unit, operands, scope, form) => {
    const field =
      operands.length === 2 ? privateField(unit, dotOperands(operands[0]), scope) : null;
    if (field === null) return assign(unit, operands, scope, form);
    return field.write(unit.analyze(operands[1], operand(scope)), scope);
  };
}
