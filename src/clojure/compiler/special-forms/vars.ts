import { metaOf } from '../../data/access';
import { EMPTY_MAP } from '../../data/array-map';
import { keyword, Sym } from '../../data/names';
import { cast, illegalArgument, runtimeError } from '../../data/throwable';
import { isTruthy, type MapLike, type Value } from '../../data/value';
import { JavaClass } from '../../host/java-class';
import { once } from '../../machine/restart';
import { internVar } from '../../runtime/mappings';
import { resolve, resolveLoading, resolveNamespace } from '../../runtime/resolve';
import { runtime } from '../../runtime/runtime';
import type { Var } from '../../runtime/var';
import type { SpecialForm } from '../builder';
import { findLocal, operand, type Scope } from '../scope';
import { naming } from './bindings';
import { assignField } from './interop';

function rejectClass(name: Sym, found: Value): void {
  if (found instanceof JavaClass)
    throw runtimeError(`Expecting var, but ${name.name} is mapped to ${found.toText()}`);
}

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
  if (name.ns !== null && resolveNamespace(name.ns, ns) !== ns) {
    const exists = resolve(name) !== null;
    throw runtimeError(
      exists
        ? "Can't create defs outside of current ns"
        : "Can't refer to qualified var that doesn't exist",
    );
  }
  rejectClass(name, ns.find(name.name));
  let meta = metaOf(name) ?? EMPTY_MAP;
  if (documented) meta = meta.assoc(keyword('doc'), operands[1]);
  const target = once(() => internVar(ns, name.name));
  if (isDynamic(meta)) target.isDynamic = true;
  return { name, target, meta, init: operands.length > 1 ? operands.at(-1) : undefined };
}

const isDynamic = (meta: MapLike): boolean => isTruthy(meta.lookup(keyword('dynamic'), null));

function warnOfEarmuffs(name: string, { position }: Scope): void {
  runtime().warn(
    `Warning: ${name} not declared dynamic and thus is not dynamically rebindable, but its name ` +
      `suggests otherwise. Please either indicate ^:dynamic ${name} or change the name. ` +
      `(${runtime().currentFile}:${position.line})`,
  );
}

const def: SpecialForm = (unit, operands, scope) => {
  const { name, target, meta, init } = declareDefinition(operands);
  if (/^\*.+\*$/.test(name.name) && !isDynamic(meta)) once(() => warnOfEarmuffs(name.name, scope));
  let located = (metaOf(name) ?? EMPTY_MAP)
    .assoc(keyword('line'), scope.position.line)
    .assoc(keyword('column'), scope.position.column)
    .assoc(keyword('file'), runtime().currentFile ?? 'NO_SOURCE_FILE');
  if (operands.length === 3) located = located.assoc(keyword('doc'), operands[1]);
  const args = [unit.constant(target), unit.analyze(located, operand(scope))];
  if (init !== undefined) {
    args.push(
      naming(unit, name, unit.analyze(init, { ...operand(scope), defining: name.name }), scope),
    );
  }
  return unit.internal('define', args, scope);
};

const varForm: SpecialForm = (unit, [form = null]) => {
  const name = cast(form, Sym, 'clojure.lang.Symbol');
  const found = resolveLoading(name);
  rejectClass(name, found);
  if (found !== null) return unit.constant(found);
  throw runtimeError(`Unable to resolve var: ${name.fullName} in this context`);
};

const assign: SpecialForm = (unit, operands, scope) => {
  if (operands.length !== 2)
    throw illegalArgument('Malformed assignment, expecting (set! target val)');
  const [form] = operands;
  const [target, value] = unit.operands(operands, scope);
  const local = form instanceof Sym ? findLocal(scope, form) : null;
  if (local?.assign !== undefined) return local.assign(value, scope);
  if (local !== null) throw illegalArgument(`Cannot assign to non-mutable: ${(form as Sym).name}`);
  if (target.op !== 'var') return assignField(unit, target, value, scope);
  const args = [{ op: 'constant', index: target.index } as const, value];
  return unit.native(runtime().coreVar('var-set'), args, scope);
};

const importForm: SpecialForm = (unit, [name = null], scope) =>
  unit.internal('import-class', [unit.constant(name)], scope);

export const VAR_FORMS = { def, var: varForm, 'set!': assign, 'clojure.core/import*': importForm };
