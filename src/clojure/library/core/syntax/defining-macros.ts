import { misshapen } from '../../../compiler/macro-shapes';
import { AbstractMap } from '../../../data/abstract-map';
import { metaOf } from '../../../data/access';
import { EMPTY_MAP, keywordMap } from '../../../data/array-map';
import { list, listOf } from '../../../data/list';
import { isSymbol, keyword, symbol, type Sym } from '../../../data/names';
import { toArray } from '../../../data/seq';
import type { MapLike, Value } from '../../../data/value';
import { AbstractVector, vectorOf } from '../../../data/vector';
import { core } from '../../../reader/syntax-quote';
import { nativeMacro } from '../../../runtime/native';
import { aritiesOf } from './binding-macros';

/** Parts what follows the name into a doc string and an attribute map, the arities, and a last map. */
function parts(operands: Value[]) {
  const fault = misshapen('defn', operands);
  if (fault !== null) throw fault;
  const [name, ...rest] = operands as [Sym, ...Value[]];
  const before: Value[] = [];
  if (typeof rest[0] === 'string') before.push(rest.shift()!);
  if (rest[0] instanceof AbstractMap) before.push(rest.shift()!);
  const after =
    !(rest[0] instanceof AbstractVector) && rest.at(-1) instanceof AbstractMap ? [rest.pop()!] : [];
  return { name, before, arities: aritiesOf(rest), after };
}

function expandDefn(operands: Value[]): Value {
  const { name, before, arities, after } = parts(operands);
  const shown = arities.map(([params]) =>
    isSymbol(params.nth(0, null), '&form') ? vectorOf(toArray(params).slice(2)) : params,
  );
  const meta = [...before, ...after].reduce<MapLike>(
    (all, part) => (typeof part === 'string' ? all.assoc(keyword('doc'), part) : all.conj(part)),
    (metaOf(name) ?? EMPTY_MAP).conj(
      keywordMap({ arglists: list(symbol('quote'), listOf(shown)) }),
    ),
  );
  return list(symbol('def'), name.withMeta(meta), listOf([core('fn'), ...arities.map(listOf)]));
}

function expandPrivateDefn(operands: Value[]): Value {
  const { name } = parts(operands);
  const hidden = name.withMeta((metaOf(name) ?? EMPTY_MAP).assoc(keyword('private'), true));
  return listOf([core('defn'), hidden, ...operands.slice(1)]);
}

function expandDefmacro(operands: Value[]): Value {
  const { name, before, arities, after } = parts(operands);
  const widened = arities.map(([params, ...body]) =>
    listOf([
      vectorOf([symbol('&form'), symbol('&env'), ...toArray(params)]).withMeta(metaOf(params)),
      ...body,
    ]),
  );
  const defined = list(symbol('var'), name);
  return list(
    symbol('do'),
    listOf([core('defn'), name, ...before, ...widened, ...after]),
    list(symbol('.'), defined, list(symbol('setMacro'))),
    defined,
  );
}

export const DEFINING_MACROS = [
  nativeMacro(
    'defn',
    '[name & fdecl]',
    'Defines a function under a name, with an optional doc string.',
    expandDefn,
  ),
  nativeMacro(
    'defn-',
    '[name & fdecl]',
    'Like defn, for a function that other namespaces do not see.',
    expandPrivateDefn,
  ),
  nativeMacro(
    'defmacro',
    '[name & fdecl]',
    'Defines a macro: a function from unevaluated forms to the form that replaces its call.',
    expandDefmacro,
  ),
];
