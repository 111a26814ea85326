/** Following a local back through the `let`s that passed its value along. */
import { Sym } from '../data/names';
import type { Value } from '../data/value';
import { findLocal, type Local, type Scope } from './scope';

const origins = new WeakMap<Local, { readonly form: Value; readonly outer: Local | null }>();

const localIn = (scope: Scope, form: Value): Local | null =>
  form instanceof Sym ? findLocal(scope, form) : null;

/** `inner` is `outer` with `name` bound to the value of `form`. */
export function noteOrigin(name: Sym, form: Value, outer: Scope, inner: Scope): Scope {
  origins.set(findLocal(inner, name)!, { form, outer: localIn(outer, form) });
  return inner;
}

/** `form`, and while that is a local, the name that bound it and the form that it was bound to. */
export function lineage(form: Value, scope: Scope): Value[] {
  const forms = [form];
  for (let local = localIn(scope, form); local !== null;) {
    const origin = origins.get(local);
    forms.push(local.name, ...(origin ? [origin.form] : []));
    local = origin?.outer ?? null;
  }
  return forms;
}

/** The nearest name for the value of `form` that no macro made up. */
export function givenName(form: Value, scope: Scope): string | null {
  const found = lineage(form, scope).find((name) => name instanceof Sym && !/__\d/.test(name.name));
  return found instanceof Sym ? found.name : null;
}
