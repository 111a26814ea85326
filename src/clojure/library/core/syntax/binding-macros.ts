/** The macros that take patterns. They are natives so that all of the library can use them. */
import { patternOf } from '../../../compiler/watching';
import { AbstractMap } from '../../../data/abstract-map';
import { get, metaOf } from '../../../data/access';
import { list, listOf } from '../../../data/list';
import { keyword, Sym, symbol } from '../../../data/names';
import { first, toArray } from '../../../data/seq';
import { illegalArgument } from '../../../data/throwable';
import { isTruthy, type Value } from '../../../data/value';
import { AbstractVector, vector, vectorOf } from '../../../data/vector';
import { core } from '../../../reader/syntax-quote';
import { native, nativeMacro } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import { destructure } from './destructure';

function expandLet([bindings, ...body]: Value[]): Value {
  return listOf([symbol('let*'), vectorOf(destructure(toArray(bindings))), ...body]);
}

/** Rejects the macro call `form` unless `ok`. */
function demand(ok: Value, form: Value, requirement: Value): null {
  if (isTruthy(ok)) return null;
  const where = `${runtime().currentNamespace.name}:${str(get(metaOf(form), keyword('line')))}`;
  const [macro, reason] = [str(first(form)), `requires ${str(requirement)}`];
  const operands = toArray(form).slice(1);
  throw illegalArgument(`${macro} ${reason} in ${where}`).because({
    kind: 'malformed',
    macro,
    operands,
    reason: `It ${reason}`,
  });
}

function expandLoop([bindings, ...body]: Value[], call: Value): Value {
  demand(bindings instanceof AbstractVector, call, 'a vector for its binding');
  const forms = toArray(bindings);
  demand(forms.length % 2 === 0, call, 'an even number of forms in binding vector');
  if (forms.every((form, i) => i % 2 === 1 || form instanceof Sym))
    return listOf([symbol('loop*'), bindings, ...body]);
  // For its complaint about a bad pattern, which must come before that of `let`.
  destructure(forms);
  const [before, carried, inside]: Value[][] = [[], [], []];
  for (let i = 0; i < forms.length; i += 2) {
    const [pattern, value] = [forms[i], forms[i + 1]];
    const name = pattern instanceof Sym ? pattern : runtime().gensym();
    before.push(name, value, ...(name === pattern ? [] : [pattern, name]));
    carried.push(name, name);
    inside.push(pattern, name);
  }
  const turn = listOf([core('let'), vectorOf(inside), ...body]);
  return list(core('let'), vectorOf(before), list(symbol('loop*'), vectorOf(carried), turn));
}

function withConditions(params: AbstractVector, forms: Value[]): Value[] {
  const written = forms.length > 1 && forms[0] instanceof AbstractMap ? forms[0] : null;
  const body = written === null ? forms : forms.slice(1);
  const checks = (when: string): Value[] =>
    toArray((written ?? metaOf(params))?.lookup(keyword(when), null) ?? null).map((test) =>
      list(core('assert'), test),
    );
  const [before, after] = [checks('pre'), checks('post')];
  if (after.length === 0) return [...before, ...body];
  const result = symbol('%');
  const value = body.length > 1 ? listOf([symbol('do'), ...body]) : (body[0] ?? null);
  return [...before, listOf([core('let'), vector(result, value), ...after, result])];
}

type Arity = [params: AbstractVector, ...body: Value[]];

/** The arities of a `fn` or `defn`, whose shape `compiler/macro-shapes.ts` has checked. */
export function aritiesOf(clauses: Value[]): Arity[] {
  return (clauses[0] instanceof AbstractVector ? [clauses] : clauses.map(toArray)) as Arity[];
}

function expandArity([params, ...forms]: Arity): Value {
  const patterns: Value[] = [];
  const names = toArray(params).map((param) => {
    if (param instanceof Sym) return param;
    const name = runtime().gensym('p__');
    patterns.push(param, name);
    patternOf.set(name, param);
    return name;
  });
  const body = withConditions(params, forms);
  if (patterns.length === 0) return listOf([params, ...body]);
  return list(
    vectorOf(names).withMeta(metaOf(params)),
    listOf([core('let'), vectorOf(patterns), ...body]),
  );
}

function expandFn(operands: Value[], form: Value): Value {
  const name = operands[0] instanceof Sym ? [operands[0]] : [];
  const arities = aritiesOf(operands.slice(name.length)).map(expandArity);
  return listOf([symbol('fn*'), ...name, ...arities]).withMeta(metaOf(form));
}

export const BINDING_MACROS = [
  nativeMacro(
    'let',
    '[bindings & body]',
    'Gives names to values, in order, for the body. A vector or a map in place of a name takes the value apart.',
    expandLet,
  ),
  nativeMacro(
    'loop',
    '[bindings & body]',
    'Like let, but recur in the body starts it again with new values.',
    expandLoop,
  ),
  nativeMacro(
    'fn',
    '[& sigs]',
    'Makes a function, with an optional name and one or several arities.',
    expandFn,
  ),
  native(
    'destructure',
    '[bindings]',
    'Rewrites a vector of patterns and values as plain names and values.',
    (bindings) => vectorOf(destructure(toArray(bindings))),
  ),
];

export const BINDING_INTERNALS = [
  native('demand', '[ok form requirement]', 'Rejects the macro call form unless ok.', demand),
];
