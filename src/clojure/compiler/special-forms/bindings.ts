import { Sym } from '../../data/names';
import { toArray } from '../../data/seq';
import { illegalArgument, runtimeError, unsupported } from '../../data/throwable';
import type { Value } from '../../data/value';
import { AbstractVector } from '../../data/vector';
import { Double, isLong } from '../../numbers/boxed';
import { toText } from '../../print/printer';
import { rangeOf } from '../../reader/ranges';
import { runtime } from '../../runtime/runtime';
import type { Binding, Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { tagOf } from '../hints';
import { noteOrigin } from '../origins';
import { noteLocal } from '../primitive-doubles';
import { bind, operand, type Scope } from '../scope';

function bindingPairs(bindings: Value | undefined): [Sym, Value][] {
  if (!(bindings instanceof AbstractVector))
    throw illegalArgument('Bad binding form, expected vector');
  const forms = toArray(bindings);
  if (forms.length % 2 === 1)
    throw illegalArgument('Bad binding form, expected matched symbol expression pairs');
  return Array.from({ length: forms.length / 2 }, (_, i) => {
    const name = forms[2 * i];
    if (!(name instanceof Sym))
      throw illegalArgument(`Bad binding form, expected symbol, got: ${toText(name)}`);
    if (name.ns !== null) throw runtimeError(`Can't let qualified name: ${name.fullName}`);
    return [name, forms[2 * i + 1]];
  });
}

/** Tells the tracer of a name that the user chose, as opposed to one that a macro made up. */
export function naming(unit: UnitBuilder, name: Sym, value: Expr, scope: Scope): Expr {
  const { options, ranges } = runtime();
  if (!options.traced || rangeOf(ranges, name) === null || name.name === '_') return value;
  return unit.internal('named', [unit.constant(name), value], scope);
}

function sequential(op: 'let' | 'loop'): SpecialForm {
  return (unit, [vector, ...body], scope) => {
    const bindings = bindingPairs(vector).map(([name, form]): Binding => {
      const defining = rangeOf(runtime().ranges, name) === null ? undefined : name.name;
      const init = unit.analyze(form, { ...operand(scope), defining });
      if (tagOf(name) !== null && (isLong(form) || form instanceof Double))
        throw unsupported("Can't type hint a local with a primitive initializer");
      const id = unit.newLocal();
      noteLocal(unit, id, name, init);
      unit.nameLocal(id, name, scope);
      scope = noteOrigin(name, form, scope, bind(scope, name, { op: 'local', id }));
      return [id, op === 'let' ? naming(unit, name, init, scope) : init];
    });
    return {
      op,
      bindings,
      body: unit.body(body, op === 'loop' ? { ...scope, recur: bindings.length } : scope),
    };
  };
}

/** Each name is a box, filled once all of the functions can see all of the boxes. */
const letfn: SpecialForm = (unit, [vector, ...body], scope) => {
  const pairs = bindingPairs(vector);
  const bindings = pairs.map(([name]): Binding => {
    const id = unit.newLocal();
    const unplaced = { ...scope, place: null };
    scope = bind(scope, name, unit.internal('unbox', [{ op: 'local', id }], unplaced));
    return [id, unit.internal('box', [], unplaced)];
  });
  const fills = pairs.map(([, form], i) =>
    unit.internal(
      'fill-box',
      [{ op: 'local', id: bindings[i][0] }, unit.analyze(form, operand(scope))],
      scope,
    ),
  );
  return { op: 'let', bindings, body: { op: 'do', body: [...fills, unit.body(body, scope)] } };
};

const recur: SpecialForm = (unit, operands, scope) => {
  if (scope.recur === 'not-tail')
    throw unsupported('Can only recur from tail position').because({ kind: 'recur-not-tail' });
  if (scope.recur === 'across-try') throw unsupported('Cannot recur across try');
  if (scope.recur !== operands.length) {
    throw illegalArgument(
      `Mismatched argument count to recur, expected: ${scope.recur} args, got: ${operands.length}`,
    ).because({ kind: 'recur-count', expected: scope.recur, given: operands.length });
  }
  return { op: 'recur', args: unit.operands(operands, scope), at: unit.at(scope) };
};

export const BINDING_FORMS = {
  'let*': sequential('let'),
  'loop*': sequential('loop'),
  'letfn*': letfn,
  recur,
};
