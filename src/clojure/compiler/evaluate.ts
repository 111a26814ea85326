import { EMPTY_MAP } from '../data/array-map';
import { isSymbol } from '../data/names';
import { toArray } from '../data/seq';
import { isSeq, type Fn, type Value } from '../data/value';
import { restartable } from '../machine/restart';
import type { Task } from '../machine/task';
import { runtime } from '../runtime/runtime';
import { analyzeUnit } from './analyzer';
import { emit } from './emitter';
import { macroexpand1 } from './macroexpand';
import { inExpansion, locate } from './places';
import type { Scope } from './scope';
import { syntaxError } from './syntax-error';

export function topLevelScope(): Scope {
  return {
    locals: EMPTY_MAP,
    recur: 0,
    owner: runtime().currentNamespace.name,
    within: null,
    place: null,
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
        return macroexpand1(form, scope);
      } catch (thrown) {
        throw syntaxError(thrown, 'compiling', scope.place);
      }
    });
    if (expansion === form) return [form, scope];
    form = expansion;
    scope = inExpansion(scope);
  }
}

/** Clojure's `eval`. The forms of a top-level `do` are compiled one by one, each after the last has run. */
export function* evaluate(written: Value, outer = topLevelScope()): Task {
  const [form, scope] = yield* expandHead(written, outer);
  let result: Value = null;
  const code = yield restartable(() => {
    if (startsWith(form, 'do')) return toArray(form).length > 1 ? (form as Value) : null;
    const { name } = runtime().currentNamespace;
    const owner = startsWith(form, 'def') ? name : `${name}/eval${runtime().next('id')}`;
    return emit(analyzeUnit(form, { ...scope, owner }), runtime().options.traced);
  });
  if (typeof code === 'function') return yield code as Fn;
  // Walking the `do` above has realized it, so this cannot suspend.
  for (const part of toArray(code).slice(1)) result = yield* evaluate(part, scope);
  return result;
}
