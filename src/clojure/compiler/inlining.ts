/** Calls that are rewritten as they are compiled. */
import { list } from '../data/list';
import { keyword } from '../data/names';
import { isTruthy, type Value } from '../data/value';
import { asFn } from '../machine/call';
import { callBack, once } from '../machine/restart';
import { core } from '../reader/syntax-quote';
import { runtime } from '../runtime/runtime';
import type { Var } from '../runtime/var';

const UNCHECKED = new Map([
  ['+', 'unchecked-add'],
  ['-', 'unchecked-subtract'],
  ['*', 'unchecked-multiply'],
  ['inc', 'unchecked-inc'],
  ['dec', 'unchecked-dec'],
]);

function unchecked(name: string, operands: Value[]): Value {
  const twin = UNCHECKED.get(name);
  if (twin === undefined) return null;
  if (!isTruthy(runtime().coreVar('*unchecked-math*').box?.value ?? null)) return null;
  if (name.length > 1) return operands.length === 1 ? list(core(twin), operands[0]) : null;
  return operands.length > 1 ? operands.reduce((a, b) => list(core(twin), a, b)) : null;
}

/** What stands for a call of `callee`, by its `:inline` metadata or by `*unchecked-math*`. */
export function inlined(callee: Var, operands: Value[]): { form: Value } | null {
  if (callee.ns === runtime().core) {
    const form = unchecked(callee.symbol.name, operands);
    return form === null ? null : { form };
  }
  if (!once(() => callee.isInline)) return null;
  const part = (name: string): Value => callee.getMeta()?.lookup(keyword(name), null) ?? null;
  const arities = part('inline-arities');
  if (arities !== null && !isTruthy(callBack(asFn(arities), operands.length))) return null;
  return { form: callBack(asFn(part('inline')), ...operands) };
}
