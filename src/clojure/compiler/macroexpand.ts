import { metaOf } from '../data/access';
import { list, listOf } from '../data/list';
import { Sym, symbol } from '../data/names';
import { toArray } from '../data/seq';
import { ArityError, illegalArgument, illegalState, Throwable } from '../data/throwable';
import { isSeq, type Value } from '../data/value';
import { javaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import type { MacroCall } from '../machine/observers/macros';
import { callBack, once } from '../machine/restart';
import { core, SPECIAL_SYMBOLS } from '../reader/syntax-quote';
import { resolveClass, resolveLoading, resolveNamespace } from '../runtime/resolve';
import { runtime } from '../runtime/runtime';
import { Var } from '../runtime/var';
import type { Thread } from '../threads/thread';
import { misshapen } from './macro-shapes';
import { findLocal, type Scope } from './scope';
import { syntaxError } from './syntax-error';

/** As `resolveLoading`, but another namespace's private var is an error. */
export function resolveInCode(name: Sym, isOperator = false): ReturnType<typeof resolveLoading> {
  const found = resolveLoading(name);
  if (found instanceof Var && found.isPrivate && found.ns !== runtime().currentNamespace) {
    throw illegalState(`var: ${isOperator ? found.toText() : name.fullName} is not public`);
  }
  return found;
}

/** What a macro throws to say that its call is wrong. Anything else is a fault of the macro's. */
const COMPLAINTS = [
  'java.lang.IllegalArgumentException',
  'java.lang.IllegalStateException',
  'clojure.lang.ExceptionInfo',
];

function isComplaint({ javaClass: type }: Throwable): boolean {
  return (
    type.name === 'java.lang.Exception' ||
    COMPLAINTS.some((name) => type.isSubclassOf(javaClass(name)))
  );
}

/** By thread, where the call of the macro that is running stands. */
const callSites = new WeakMap<Thread, Scope | undefined>();

/** Whether `name` is a local around the call of the running macro, which `eval` sees but cannot read. */
export function isCallersLocal(name: Sym): boolean {
  const site = callSites.get(cpu.scheduler.current);
  return site !== undefined && findLocal(site, name) !== null;
}

function callMacro(call: MacroCall, head: Sym, operands: Value[], scope: Scope): Value {
  const { macro, form } = call;
  const fault = macro.ns === runtime().core ? misshapen(macro.symbol.name, operands) : null;
  if (fault !== null) throw syntaxError(fault, scope, symbol(macro.fullName), 'macro-syntax-check');
  const env = scope.locals.count() === 0 ? null : scope.locals;
  const expander = asFn(macro.deref());
  const thread = cpu.scheduler.current;
  const outer = once(() => callSites.get(thread));
  try {
    once(() => callSites.set(thread, scope));
    once(() => cpu.observer?.macros.expanding(call));
    const expansion = callBack(expander, form, env, ...operands);
    callSites.set(thread, outer);
    once(() => cpu.observer?.macros.expanded(call, expansion));
    return expansion;
  } catch (thrown) {
    if (!(thrown instanceof Throwable)) throw thrown;
    callSites.set(thread, outer);
    // The macro's function also gets the form and the locals, which the user did not write.
    if (thrown instanceof ArityError && thrown.callee === expander.info?.name)
      throw new ArityError(macro.fullName, operands.length);
    const phase = isComplaint(thrown) ? 'macro-syntax-check' : 'macroexpansion';
    throw syntaxError(thrown, scope, head, phase);
  }
}

/** `(.m x)`, `(Class/m x)` and `(Class. x)` in their long forms; null for anything else. */
function expandInterop({ ns, name }: Sym, operands: Value[]): Value[] | null {
  const isMethod = /^\.[^.]/.test(name);
  if (ns !== null) {
    if (resolveNamespace(ns, runtime().currentNamespace) !== null || resolveClass(ns) === null)
      return null;
    if (name === 'new') return [symbol('new'), symbol(ns), ...operands];
    if (!isMethod) return [symbol('.'), symbol(ns), symbol(name), ...operands];
  }
  if (!isMethod)
    return /[^.]\.$/.test(name) ? [symbol('new'), symbol(name.slice(0, -1)), ...operands] : null;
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

/** One step of expansion, or `form` itself. Call it from a restartable native. */
export function macroexpand1(form: Value, scope: Scope, compiling = false): Value {
  if (!isSeq(form)) return form;
  const head = form.first();
  const expand = (macro: Var, name: Sym): Value =>
    callMacro({ macro, form, place: scope.place, compiling }, name, toArray(form.next()), scope);
  if (head instanceof Var && once(() => head.isMacro)) return expand(head, symbol(head.fullName));
  if (!(head instanceof Sym) || (head.ns === null && SPECIAL_SYMBOLS.has(head.name))) return form;
  if (findLocal(scope, head) !== null) return form;
  const found = resolveInCode(head, true);
  if (found instanceof Var) {
    if (!once(() => found.isMacro)) return form;
    return expand(found, head);
  }
  const longForm = expandInterop(head, toArray(form.next()));
  return longForm === null ? form : listOf(longForm).withMeta(metaOf(form));
}
