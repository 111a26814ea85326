import { metaOf } from '../../data/access';
import { EMPTY_MAP } from '../../data/array-map';
import { keyword, Sym } from '../../data/names';
import { illegalArgument, runtimeError } from '../../data/throwable';
import { isTruthy, type MapLike, type Value } from '../../data/value';
import { once } from '../../machine/restart';
import { toText } from '../../print/printer';
import { internVar, resolve } from '../../runtime/resolve';
import { runtime } from '../../runtime/runtime';
import { Var } from '../../runtime/var';
import type { SpecialForm } from '../builder';
import { findLocal, operand } from '../scope';
import { naming } from './bindings';

/** The parts of a `def` form. Its var exists from here on, so the value can refer to it. */
export function declareDefinition(operands: Value[]): {
  name: Sym;
  target: Var;
  meta: MapLike;
  init: Value | undefined;
} {
  const documented = operands.length === 3 && typeof operands[1] === 'string';
  if (operands.length === 0) throw runtimeError('Too few arguments to def');
  if (operands.length > 2 && !documented) throw runtimeError('Too many arguments to def');
  const [name] = operands;
  if (!(name instanceof Sym)) throw runtimeError('First argument to def must be a Symbol');
  const ns = runtime().currentNamespace;
  if (name.ns !== null && name.ns !== ns.name) {
    const exists = resolve(name) !== null;
    throw runtimeError(
      exists
        ? "Can't create defs outside of current ns"
        : "Can't refer to qualified var that doesn't exist",
    );
  }
  let meta = metaOf(name) ?? EMPTY_MAP;
  if (documented) meta = meta.assoc(keyword('doc'), operands[1]);
  const target = once(() => internVar(ns, name.name));
  if (isTruthy(meta.lookup(keyword('dynamic'), null))) target.isDynamic = true;
  return { name, target, meta, init: operands.length > 1 ? operands.at(-1) : undefined };
}

const def: SpecialForm = (unit, operands, scope) => {
  const { name, target, meta, init } = declareDefinition(operands);
  const { line = 0, column = 0 } = scope.place?.range ?? {};
  const located = meta
    .assoc(keyword('line'), line)
    .assoc(keyword('column'), column)
    .assoc(keyword('file'), runtime().options.fileName);
  const args = [unit.constant(target), unit.analyze(located, operand(scope))];
  if (init !== undefined) {
    args.push(
      naming(unit, name, unit.analyze(init, { ...operand(scope), defining: name.name }), scope),
    );
  }
  return unit.internal('define', args, scope);
};

const varForm: SpecialForm = (unit, [name = null]) => {
  const found = name instanceof Sym ? resolve(name) : null;
  if (found instanceof Var) return unit.constant(found);
  throw runtimeError(`Unable to resolve var: ${toText(name)} in this context`);
};

const assign: SpecialForm = (unit, operands, scope) => {
  if (operands.length !== 2)
    throw illegalArgument('Malformed assignment, expecting (set! target val)');
  const [target, value] = unit.operands(operands, scope);
  const local = operands[0] instanceof Sym ? findLocal(scope, operands[0]) : null;
  if (local?.assign !== undefined) return local.assign(value, scope);
  if (target.op === 'var')
    return unit.native(
      runtime().coreVar('var-set'),
      [{ op: 'constant', index: target.index }, value],
      scope,
    );
  throw illegalArgument(
    local !== null
      ? `Cannot assign to non-mutable: ${toText(operands[0])}`
      : 'Invalid assignment target',
  );
};

export const VAR_FORMS = { def, var: varForm, 'set!': assign };
