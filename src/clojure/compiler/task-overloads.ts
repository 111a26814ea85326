/**
 * An executor's `submit` and `schedule` take a `Callable` or a `Runnable`, and a function is both.
 * Where the JVM's compiler knows the executor's class, it goes by what it knows of the function.
 */
import { list } from '../data/list';
import { isSymbol, Sym } from '../data/names';
import { first } from '../data/seq';
import { illegalArgument } from '../data/throwable';
import { isSeq, type Value } from '../data/value';
import { JavaClass } from '../host/java-class';
import { resolve, resolveClass } from '../runtime/resolve';
import { Var } from '../runtime/var';
import { tagOf } from './hints';
import { lineage } from './origins';
import { findLocal, type Scope } from './scope';

const EXECUTOR = /^java\.util\.concurrent\.(\w*Executor(Service|s)?|ForkJoinPool)$/;
const FUNCTION = /^clojure\.lang\.(IFn|AFn|AFunction)$/;

function classOfCall(head: Value): string | null {
  if (['fn', 'fn*'].some((name) => isSymbol(head, name))) return 'clojure.lang.AFunction';
  if (!(head instanceof Sym)) return null;
  // A constructor, or a static method, which for our purposes gives what its class is about.
  return head.ns ?? (head.name.endsWith('.') ? head.name.slice(0, -1) : null);
}

/** The class that hints and `let`s give to `form`, or an empty string. */
function knownClass(form: Value, scope: Scope): string {
  const global = form instanceof Sym && findLocal(scope, form) === null ? resolve(form) : null;
  for (const source of [...lineage(form, scope), global instanceof Var ? global : null]) {
    const tag = tagOf(source);
    if (tag instanceof JavaClass) return tag.name;
    const name = tag instanceof Sym ? tag.name : isSeq(source) ? classOfCall(first(source)) : null;
    if (name !== null) return resolveClass(name)?.name ?? '';
  }
  return '';
}

/** The operands of `(.method target ...)`, changed so that a `Runnable` gives no value. */
export function resolveTask(
  target: Value,
  method: string,
  operands: Value[],
  scope: Scope,
): Value[] {
  const overloaded = `${method}/${operands.length}`;
  if (overloaded !== 'submit/1' && overloaded !== 'schedule/3') return operands;
  if (!EXECUTOR.test(knownClass(target, scope))) return operands;
  const [task, ...rest] = operands;
  const type = knownClass(task, scope);
  if (FUNCTION.test(type)) throw illegalArgument(`More than one matching method found: ${method}`);
  if (type !== 'java.lang.Runnable') return operands;
  return [list(new Sym('java.util.concurrent.Executors', 'callable'), task), ...rest];
}
