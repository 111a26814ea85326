/** Turns a fault into plain data. It realizes nothing and runs none of the program's code. */
import type { Cause, Need, ValueNote, ValueType } from '../../trace/explanations/cause';
import { AbstractMap } from '../data/abstract-map';
import { Char } from '../data/char';
import { isSymbol, keyword, Keyword, Sym } from '../data/names';
import { Pattern } from '../data/pattern';
import { AbstractSet } from '../data/set';
import { isObj, type Value } from '../data/value';
import { AbstractVector, type MapEntry } from '../data/vector';
import { isNumber } from '../numbers/boxed';
import { runtime } from '../runtime/runtime';
import { Unbound } from '../runtime/var';
import { knownItems } from '../tracing/known-items';
import { MAX_ITEMS, preview } from '../tracing/preview';
import type { Fault } from './fault';
import { nearestName } from './nearest-name';

type FaultOf<Kind> = Extract<Fault, { kind: Kind }>;

const TYPES = [
  [Char, 'character'],
  [Keyword, 'keyword'],
  [Sym, 'symbol'],
  [Pattern, 'regex'],
  [AbstractVector, 'vector'],
  [AbstractMap, 'map'],
  [AbstractSet, 'set'],
] as const;

function typeOf(value: Value): ValueType {
  if (value === null) return 'nil';
  if (isNumber(value)) return 'number';
  if (!isObj(value)) return typeof value as 'boolean' | 'string' | 'function';
  const found = TYPES.find(([type]) => value instanceof type);
  return found?.[1] ?? (value.sequential ? 'sequence' : value.deref ? 'reference' : 'other');
}

const noteOf = (value: Value): ValueNote => ({ type: typeOf(value), text: preview(value) });
const itemsOf = (value: Value): Value[] => knownItems(value, 1_000).items;

/** By the simple name of the class that was asked for. */
const NEEDS = new Map(
  Object.entries({
    function: 'IFn',
    number: 'Number',
    collection: 'ISeq IPersistentCollection IPersistentMap Associative Indexed Counted',
    reference: 'Future',
    atom: 'IAtom IAtom2',
    string: 'String CharSequence',
    regex: 'Pattern',
  }).flatMap(([need, names]) => names.split(' ').map((name) => [name, need as Need])),
);

function malformed({ macro, operands, reason }: FaultOf<'malformed'>): Cause {
  const [first] = operands;
  if (/^(fn|defn-?)$/.test(macro)) {
    const name = first instanceof Sym ? first.name : null;
    const next =
      operands.slice(name === null ? 0 : 1).find((form) => !/string|map/.test(typeOf(form))) ??
      null;
    const hasVector = [next, itemsOf(next)[0]].some((form) => form instanceof AbstractVector);
    if (!hasVector && (name !== null || macro === 'fn'))
      return { kind: 'no-parameters', macro, name: macro === 'fn' ? null : name };
  } else if (first instanceof AbstractVector && first.count() % 2 === 1) {
    return { kind: 'odd-bindings', macro, last: preview(first.nth(first.count() - 1)) };
  }
  return { kind: 'malformed', macro, reason };
}

function arity({ callee, given, info }: FaultOf<'arity'>): Cause {
  const [, namespace, name] = /^(?:([^/]+)\/)?(.*)$/s.exec(callee)!;
  const owner = runtime().namespaces.get(namespace)?.findInterned(name);
  const lists = itemsOf(owner?.getMeta()?.lookup(keyword('arglists'), null) ?? null);
  const shapes = lists.map(itemsOf);
  const restAt = shapes.map((shape) => shape.findIndex((item) => isSymbol(item, '&')));
  const declared = {
    counts: shapes.filter((_, i) => restAt[i] < 0).map((shape) => shape.length),
    required: restAt.find((at) => at >= 0),
  };
  const { counts = [], required = null } = info?.counts && !owner?.isMacro ? info : declared;
  const own = name.replace(/^.*\/(?=.)|--\d+$/g, '');
  return {
    kind: 'arity',
    name: own === 'fn' && !owner ? null : own,
    given,
    counts,
    atLeast: required,
    parameters: lists.map((list) => preview(list)),
  };
}

export function causeOf(fault: Fault): Cause {
  switch (fault.kind) {
    case 'unknown-name': {
      const prefix = fault.prefix === null ? '' : `${fault.prefix}/`;
      const nearest = nearestName(fault.name, fault.candidates());
      return {
        kind: fault.kind,
        name: prefix + fault.name,
        suggestion: nearest && prefix + nearest,
      };
    }
    case 'malformed':
      return malformed(fault);
    case 'wrong-type': {
      const { kind, value, target } = fault;
      if (value instanceof Unbound) return { kind: 'unbound', name: value.owner.symbol.name };
      return { kind, value: noteOf(value), need: NEEDS.get(target.replace(/.*\./, '')) ?? null };
    }
    case 'arity':
      return arity(fault);
    case 'no-method': {
      const { kind, name, value, methods } = fault;
      const { items } = knownItems(methods, MAX_ITEMS);
      const known = items.map((entry) => preview((entry as MapEntry).key)).sort();
      return { kind, name, value: noteOf(value), known };
    }
    default:
      return fault;
  }
}
