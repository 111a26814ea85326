/** The macros that take patterns. They are natives so that all of the library can use them. */
import { AbstractMap } from '../../../data/abstract-map';
import { metaOf } from '../../../data/access';
import { list, listOf } from '../../../data/list';
import { isSymbol, keyword, Sym, symbol } from '../../../data/names';
import { toArray } from '../../../data/seq';
import { isSeq, type Value } from '../../../data/value';
import { AbstractVector, vector, vectorOf } from '../../../data/vector';
import { core } from '../../../reader/syntax-quote';
import { native, nativeMacro } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { destructure, malformed } from './destructure';

function bindingForms(bindings: Value, macro: string): Value[] {
  if (!(bindings instanceof AbstractVector))
    throw malformed(macro, 'its bindings must be a vector');
  if (bindings.count() % 2 === 1) throw malformed(macro, 'each name needs a value');
  return toArray(bindings);
}

function expandLet([bindings, ...body]: Value[]): Value {
  return listOf([
    symbol('let*'),
    vectorOf(destructure(bindingForms(bindings, 'let'), 'let')),
    ...body,
  ]);
}

function expandLoop([bindings, ...body]: Value[]): Value {
  const forms = bindingForms(bindings, 'loop');
  if (forms.every((form, i) => i % 2 === 1 || form instanceof Sym))
    return listOf([symbol('loop*'), bindings, ...body]);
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
  return [
    ...before,
    listOf([core('let'), vector(result, listOf([symbol('do'), ...body])), ...after, result]),
  ];
}

/** The arities of a `fn` or `defn`, each as its parameter vector and then its body. */
export function aritiesOf(clauses: Value[], macro: string): [AbstractVector, ...Value[]][] {
  const arities =
    clauses[0] instanceof AbstractVector
      ? [clauses]
      : clauses.map((clause) => (isSeq(clause) ? toArray(clause) : []));
  if (arities.length === 0 || !arities.every(([params]) => params instanceof AbstractVector)) {
    throw malformed(macro, 'it needs a vector of parameters');
  }
  return arities as [AbstractVector, ...Value[]][];
}

function expandArity([params, ...forms]: [AbstractVector, ...Value[]]): Value {
  const patterns: Value[] = [];
  const names = toArray(params).map((param, i) => {
    if (isSymbol(param, '&') && i !== params.count() - 2)
      throw malformed('fn', 'one name must follow &');
    if (param instanceof Sym && param.ns === null) return param;
    const name = runtime().gensym('p__');
    patterns.push(param, name);
    return name;
  });
  const body = withConditions(params, forms);
  if (patterns.length === 0) return listOf([params, ...body]);
  return list(
    vectorOf(names),
    listOf([symbol('let*'), vectorOf(destructure(patterns, 'fn')), ...body]),
  );
}

function expandFn(operands: Value[], form: Value): Value {
  const name = operands[0] instanceof Sym ? [operands[0]] : [];
  const arities = aritiesOf(operands.slice(name.length), 'fn').map(expandArity);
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
    (bindings) => vectorOf(destructure(toArray(bindings), 'let')),
  ),
];
