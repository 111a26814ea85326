import { metaOf } from '../data/access';
import { list, listOf } from '../data/list';
import { Sym, symbol } from '../data/names';
import { toArray } from '../data/seq';
import { arityError, illegalArgument, illegalState, Throwable } from '../data/throwable';
import { isSeq, type Value } from '../data/value';
import { asFn } from '../machine/call';
import { callBack } from '../machine/restart';
import { core, SPECIAL_SYMBOLS } from '../reader/syntax-quote';
import { resolve, resolveClass, resolveNamespace } from '../runtime/resolve';
import { runtime } from '../runtime/runtime';
import { Var } from '../runtime/var';
import { findLocal, type Scope } from './scope';
import { syntaxError } from './syntax-error';

/** As `resolve`, after loading a namespace that the JVM has loaded before any program starts. */
export function resolveInCode(name: Sym): ReturnType<typeof resolve> {
  if (name.ns !== null && name.ns.startsWith('clojure.') && name.ns !== 'clojure.core') {
    callBack(asFn(runtime().internal.intern('load-preloaded').deref()), name.ns);
  }
  const found = resolve(name);
  if (found instanceof Var && found.isPrivate && found.ns !== runtime().currentNamespace) {
    throw illegalState(`var: ${found.toText()} is not public`);
  }
  return found;
}

function callMacro(macro: Var, form: Value, operands: Value[], scope: Scope): Value {
  const env = scope.locals.count() === 0 ? null : scope.locals;
  try {
    return callBack(asFn(macro.deref()), form, env, ...operands);
  } catch (thrown) {
    // The macro's function also gets the form and the locals, which the user did not write.
    const miscounted =
      thrown instanceof Throwable &&
      thrown.message === arityError(macro.fullName, operands.length + 2).message;
    if (!miscounted)
      throw syntaxError(
        thrown,
        `macroexpanding ${(toArray(form)[0] as Sym).fullName}`,
        scope.place,
      );
    const error = arityError(macro.fullName, operands.length);
    error.phase = 'compile';
    if (scope.place !== null) error.stack.push({ fn: scope.within, range: scope.place.range });
    throw error;
  }
}

/** `(.m x)`, `(Class/m x)` and `(Class. x)` in their long forms; null for anything else. */
function expandInterop({ ns, name }: Sym, operands: Value[]): Value[] | null {
  if (ns === null && /^\.[^.]/.test(name)) {
    if (operands.length === 0)
      throw illegalArgument('Malformed member expression, expecting (.member target ...)');
    const [target, ...args] = operands;
    const namesClass =
      target instanceof Sym && target.ns === null && resolveClass(target.name) !== null;
    return [
      symbol('.'),
      namesClass ? list(core('identity'), target) : target,
      symbol(name.slice(1)),
      ...args,
    ];
  }
  if (ns !== null) {
    const isStatic =
      resolveNamespace(ns, runtime().currentNamespace) === null && resolveClass(ns) !== null;
    return isStatic ? [symbol('.'), symbol(ns), symbol(name), ...operands] : null;
  }
  return /[^.]\.$/.test(name) ? [symbol('new'), symbol(name.slice(0, -1)), ...operands] : null;
}

/** One step of expansion, or `form` itself. Call it from a restartable native. */
export function macroexpand1(form: Value, scope: Scope): Value {
  if (!isSeq(form)) return form;
  const head = form.first();
  if (!(head instanceof Sym) || (head.ns === null && SPECIAL_SYMBOLS.has(head.name))) return form;
  if (findLocal(scope, head) !== null) return form;
  const found = resolveInCode(head);
  if (found instanceof Var)
    return found.isMacro ? callMacro(found, form, toArray(form.next()), scope) : form;
  const longForm = expandInterop(head, toArray(form.next()));
  return longForm === null ? form : listOf(longForm).withMeta(metaOf(form));
}
