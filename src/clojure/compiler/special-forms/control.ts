import { keywordMap } from '../../data/array-map';
import { isSymbol, Sym } from '../../data/names';
import { toArray } from '../../data/seq';
import { illegalArgument, javaError, runtimeError, Throwable } from '../../data/throwable';
import { isSeq, type Value } from '../../data/value';
import { javaClass, type JavaClass } from '../../host/java-class';
import type { Guard } from '../../machine/observers/scopes';
import { toText } from '../../print/printer';
import { runtime } from '../../runtime/runtime';
import { NIL, type Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { givenName } from '../origins';
import { bind, findLocal, operand, type Local, type Scope } from '../scope';
import { classNamed } from './interop';

const ifForm: SpecialForm = (unit, operands, scope) => {
  if (operands.length < 2 || operands.length > 3) {
    throw runtimeError(`Too ${operands.length < 2 ? 'few' : 'many'} arguments to if`);
  }
  return {
    op: 'if',
    test: unit.analyze(operands[0], operand(scope)),
    then: unit.body([operands[1]], scope),
    otherwise: unit.body(operands.slice(2), scope),
  };
};

const quote: SpecialForm = (unit, operands, _scope, form) => {
  if (operands.length === 1) return unit.constant(operands[0]);
  const message = `Wrong number of args (${operands.length}) passed to quote`;
  throw new Throwable(javaClass('clojure.lang.ExceptionInfo'), message, null, keywordMap({ form }));
};

const throwForm: SpecialForm = (unit, operands, scope) => {
  if (operands.length === 1)
    return unit.internal('throw-error', unit.operands(operands, scope), scope);
  const amount = operands.length === 0 ? 'few' : 'many';
  throw runtimeError(`Too ${amount} arguments to throw, throw expects a single Throwable instance`);
};

const isClause = (form: Value, name: string): boolean =>
  isSeq(form) && isSymbol(form.first(), name);

/** The local that a `finally` closes first, as in `(.close r)` and `(. r close)`. */
function closedLocal(cleanup: Value, scope: Scope): Local | null {
  const [head, target, method] = isSeq(cleanup) ? toArray(cleanup) : [];
  const closes =
    isSymbol(head, '.close') ||
    (isSymbol(head, '.') && method instanceof Sym && method.name === 'close');
  const local = closes && target instanceof Sym ? findLocal(scope, target) : null;
  return local?.value.op === 'local' ? local : null;
}

/** What a traced `try` tells the observer: its `Guard` and its resource. That of `binding` tells nothing. */
function guardOperands(unit: UnitBuilder, last: Value, catches: JavaClass[], scope: Scope): Expr[] {
  const { place } = scope;
  if (place === null || !runtime().options.traced) return [];
  const hasCleanup = isClause(last, 'finally');
  const cleanup = hasCleanup ? (toArray(last)[1] ?? null) : null;
  const head = isSeq(cleanup) ? cleanup.first() : null;
  if (catches.length === 0 && head instanceof Sym && head.name === 'pop-thread-bindings') return [];
  const local = closedLocal(cleanup, scope);
  const guard: Guard = { place, catches, hasCleanup, resource: local?.name.name ?? null };
  return [unit.constant(guard as unknown as Value), local?.value ?? NIL];
}

/** The body and each clause become functions, so no compiled frame has a handler of its own. */
const tryForm: SpecialForm = (unit, operands, outer) => {
  const scope: Scope = { ...outer, recur: 'across-try' };
  const block = (forms: Value[], inner = scope, params: number[] = []): Expr => ({
    op: 'fn',
    name: `${scope.owner}/try`,
    arities: [{ params, body: unit.body(forms, inner) }],
  });
  const firstClause = operands.findIndex(
    (form) => isClause(form, 'catch') || isClause(form, 'finally'),
  );
  if (firstClause < 0) return unit.body(operands, scope);
  const body = block(operands.slice(0, firstClause));
  const handlers: Expr[] = [];
  const catches: JavaClass[] = [];
  const aside = operand(outer);
  let cleanup = NIL;
  for (const clause of operands.slice(firstClause)) {
    if (cleanup !== NIL) throw runtimeError('finally clause must be last in try expression');
    if (isClause(clause, 'finally')) cleanup = block(toArray(clause).slice(1), aside);
    else if (isClause(clause, 'catch')) {
      const [, type = null, name = null, ...forms] = toArray(clause);
      const caught = classNamed(type);
      if (!(name instanceof Sym))
        throw illegalArgument(
          `Bad binding form, expected symbol, got: ${name === null ? null : toText(name)}`,
        );
      if (name.ns !== null) throw runtimeError(`Can't bind qualified name:${name.fullName}`);
      const id = unit.newLocal();
      if (!caught.isSubclassOf(javaClass('java.lang.Throwable')))
        throw javaError('java.lang.VerifyError', 'Catch type is not a subclass of Throwable');
      catches.push(caught);
      handlers.push(
        unit.constant(caught),
        block(forms, bind(aside, name, { op: 'local', id }), [id]),
      );
    } else throw runtimeError('Only catch or finally clause can follow catch in try expression');
  }
  const guard = unit.library ? [] : guardOperands(unit, operands.at(-1)!, catches, scope);
  const args = [body, cleanup, ...handlers, ...guard];
  return unit.internal('try-catch', args, { ...scope, place: null });
};

const doForm: SpecialForm = (unit, operands, scope) => unit.body(operands, scope);

const monitorForm =
  (primitive: string): SpecialForm =>
  (unit, [target = null], scope) => ({
    op: 'do',
    body: [
      unit.internal(primitive, unit.operands([target, givenName(target, scope)], scope), scope),
      NIL,
    ],
  });

export const CONTROL_FORMS = {
  do: doForm,
  if: ifForm,
  quote,
  throw: throwForm,
  try: tryForm,
  'monitor-enter': monitorForm('take-monitor'),
  'monitor-exit': monitorForm('release-monitor'),
};
