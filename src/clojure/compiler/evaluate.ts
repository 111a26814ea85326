import { EMPTY_MAP } from '../data/array-map';
import { isSymbol, Sym } from '../data/names';
import { toArray } from '../data/seq';
import { ArityError, unsupported } from '../data/throwable';
import { isSeq, type Fn, type Value } from '../data/value';
import { cpu } from '../machine/cpu';
import { restartable } from '../machine/restart';
import type { Task } from '../machine/task';
import { runtime } from '../runtime/runtime';
import { analyzeUnit } from './analyzer';
import { emit } from './emitter';
import { isCallersLocal, macroexpand1 } from './macroexpand';
import { inExpansion, locate, nested } from './places';
import type { Scope } from './scope';
import { blame, syntaxError } from './syntax-error';

export function topLevelScope(): Scope {
  return {
    locals: EMPTY_MAP,
    recur: 0,
    owner: runtime().currentNamespace.name,
    within: null,
    place: null,
    position: runtime().position,
    expansions: 0,
    depth: 0,
  };
}

export const startsWith = (form: Value, name: string): boolean =>
  isSeq(form) && isSymbol(form.first(), name);

/** Expands the head of `form` until it is no macro. */
export function* expandHead(
  form: Value,
  outer: Scope,
): Generator<() => Value, [Value, Scope], Value> {
  let scope = outer;
  for (;;) {
    const expansion = yield restartable(() => {
      scope = locate(form, scope);
      try {
        const result = macroexpand1(form, scope, true);
        if (result !== form) scope = inExpansion(scope);
        return result;
      } catch (thrown) {
        throw thrown instanceof ArityError ? blame(thrown, scope) : syntaxError(thrown, scope);
      }
    });
    if (expansion === form) return [form, scope];
    form = expansion;
  }
}

/** Clojure's `eval`. The forms of a top-level `do` are compiled one by one, each after the last has run. */
export function* evaluate(written: Value, outer = topLevelScope()): Task {
  cpu.observer?.macros.evaluating(written);
  const [form, scope] = yield* expandHead(written, outer);
  if (form instanceof Sym && isCallersLocal(form)) throw unsupported("Can't eval locals");
  let result: Value = null;
  const code = yield restartable(() => {
    if (startsWith(form, 'do')) return toArray(form).length > 1 ? (form as Value) : null;
    const { name } = runtime().currentNamespace;
    const owner = startsWith(form, 'def') ? name : `${name}/eval${runtime().next('id')}`;
    if (scope.place !== null) runtime().owners.set(scope.place.range, owner);
    return emit(analyzeUnit(form, { ...scope, owner }), runtime().options.traced);
  });
  if (typeof code === 'function') return yield code as Fn;
  // Walking the `do` above has realized it, so this cannot suspend.
  for (const part of toArray(code).slice(1)) result = yield* evaluate(part, nested(scope));
  return result;
}
