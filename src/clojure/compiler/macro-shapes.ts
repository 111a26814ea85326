/**
 * The core macros whose calls the JVM checks with spec before it expands them. Each check gives
 * the reason why the operands will not do, or nothing if they will.
 */
import { AbstractMap } from '../data/abstract-map';
import { keywordMap, pairsOf } from '../data/array-map';
import { isSymbol, keyword, Keyword, Named, Sym } from '../data/names';
import { toArray } from '../data/seq';
import { Throwable } from '../data/throwable';
import { isObj, isSeq, type Value } from '../data/value';
import { AbstractVector } from '../data/vector';
import { javaClass } from '../host/java-class';
import { printed } from '../print/printer';

type Fault = string | undefined;

const isSimple = (form: Value | undefined): boolean => form instanceof Sym && form.ns === null;
const isName = (form: Value | undefined): boolean => isSimple(form) && !isSymbol(form, '&');
const isSequential = (form: Value): boolean => isObj(form) && form.sequential;
const need = (ok: boolean, fault: string): Fault => (ok ? undefined : fault);

function firstFault<T>(items: readonly T[], check: (item: T, index: number) => Fault): Fault {
  return items.map(check).find((fault) => fault !== undefined);
}

function pattern(form: Value): Fault {
  if (form instanceof AbstractVector) return itemsPattern(toArray(form), true);
  if (form instanceof AbstractMap) {
    const pairs = pairsOf(form);
    return firstFault(pairs, (key, i) => (i % 2 === 0 ? entry(key, pairs[i + 1]) : undefined));
  }
  if (form instanceof Sym && form.ns !== null)
    return `${form.fullName} has a namespace, and a local name cannot`;
  return isName(form) ? undefined : `${printed(form)} is not a name, a vector or a map`;
}

function itemsPattern(parts: Value[], allowsAs: boolean): Fault {
  if (allowsAs && parts.at(-2) === keyword('as') && isName(parts.at(-1))) parts.length -= 2;
  if (isSymbol(parts.at(-2), '&')) parts.splice(-2, 1);
  if (parts.some((part) => isSymbol(part, '&'))) return 'Exactly one name must follow &';
  return firstFault(parts, pattern);
}

function entry(key: Value, value: Value): Fault {
  if (!(key instanceof Keyword)) return pattern(key);
  if (key === keyword('as')) return need(isName(value), ':as takes a name');
  if (key === keyword('or')) {
    const ok = value instanceof AbstractMap && pairsOf(value).every((k, i) => i % 2 || isSimple(k));
    return need(ok, ':or takes a map from names to values');
  }
  if (!/^(keys|syms)$/.test(key.name) && key !== keyword('strs'))
    return `${key.toText()} stands where a name should: write {name ${key.toText()}}`;
  const fits = (name: Value): boolean =>
    key.ns !== null || key.name === 'strs'
      ? isSimple(name)
      : name instanceof (key.name === 'keys' ? Named : Sym);
  const ok = value instanceof AbstractVector && toArray(value).every(fits);
  return need(ok, `${key.toText()} takes a vector of names`);
}

function bindings([vector]: Value[]): Fault {
  if (!(vector instanceof AbstractVector)) return 'The bindings must be a vector';
  if (vector.count() % 2 === 1) return 'Each name needs one value';
  return firstFault(toArray(vector), (form, i) => (i % 2 === 0 ? pattern(form) : undefined));
}

function oneBinding(operands: Value[]): Fault {
  return bindings(operands) ?? need(toArray(operands[0]).length === 2, 'It binds exactly one name');
}

function arities(clauses: Value[]): Fault {
  const missing = 'It needs a vector of parameters';
  const lists =
    clauses[0] instanceof AbstractVector
      ? [clauses[0]]
      : clauses.map((clause) => (isSequential(clause) ? toArray(clause)[0] : null));
  if (lists.length === 0) return missing;
  return firstFault(lists, (params) =>
    params instanceof AbstractVector ? itemsPattern(toArray(params), false) : missing,
  );
}

/** Checks the name, doc string and attribute map, and hands what follows them to `check`. */
function named(check: (rest: Value[]) => Fault) {
  return ([name, ...rest]: Value[]): Fault => {
    if (typeof rest[0] === 'string') rest.shift();
    if (rest[0] instanceof AbstractMap) rest.shift();
    return isSimple(name) ? check(rest) : 'It must begin with a name that has no namespace';
  };
}

const definition = named((rest) =>
  arities(rest.length > 1 && rest.at(-1) instanceof AbstractMap ? rest.slice(0, -1) : rest),
);

const unquoted = (form: Value): Value =>
  isSeq(form) && isSymbol(form.first(), 'quote') ? (toArray(form)[1] ?? null) : form;

function importSpec(form: Value): Fault {
  const parts = isSequential(form) ? toArray(form) : [form, form];
  const ok = parts.length > 1 && parts.every(isSimple);
  return need(ok, `${printed(form)} is neither a class nor a package followed by classes`);
}

function options(forms: Value[]): Fault {
  return firstFault(forms, (key, i) => {
    if (i % 2 === 1) return undefined;
    const value = forms[i + 1];
    if (!(key instanceof Keyword) || value === undefined)
      return 'Options are keywords, each with a value';
    if (/^as(-alias)?$/.test(key.name)) return need(isSimple(value), `:${key.name} takes a name`);
    if (!/^(refer|only|exclude)$/.test(key.name) || value === keyword('all')) return undefined;
    const ok = isObj(value) && value.seq !== undefined && toArray(value).every(isSimple);
    return need(ok, `:${key.name} takes a vector of names`);
  });
}

function libSpec(form: Value): Fault {
  if (isSimple(form) || /^:(reload|reload-all|verbose)$/.test(printed(form))) return undefined;
  const [name, ...rest] = isSequential(form) ? toArray(form) : [];
  if (!isSimple(name)) return `${printed(form)} is neither a namespace nor a vector with options`;
  return rest[0] instanceof Keyword ? options(rest) : firstFault(rest, libSpec);
}

function nsClause(clause: Value): Fault {
  const [kind, ...rest] = isSequential(clause) ? toArray(clause) : [];
  switch (kind instanceof Keyword && kind.fullName) {
    case 'require':
    case 'use':
      return need(rest.length > 0, 'A clause names no namespace') ?? firstFault(rest, libSpec);
    case 'import':
      return firstFault(rest, importSpec);
    case 'refer-clojure':
    case 'gen-class':
      return options(rest);
    case 'refer':
      return options(rest.slice(1));
    case 'load':
      return need(
        rest.every((path) => typeof path === 'string'),
        ':load takes strings',
      );
    default:
      return `${printed(clause)} is not a :require, :use, :import or :refer-clojure clause`;
  }
}

const SHAPES = new Map<string, (operands: Value[]) => Fault>(
  Object.entries({
    let: bindings,
    'when-let': oneBinding,
    'if-let': (operands: Value[]) =>
      oneBinding(operands) ??
      need(operands.length === 2 || operands.length === 3, 'It takes one or two branches'),
    fn: (operands: Value[]) => arities(operands.slice(isSimple(operands[0]) ? 1 : 0)),
    defn: definition,
    'defn-': definition,
    ns: named((clauses) => firstFault(clauses, nsClause)),
    import: (specs: Value[]) => firstFault(specs.map(unquoted), importSpec),
    'refer-clojure': (filters: Value[]) => options(filters.map(unquoted)),
  }),
);

/** The key in an exception's data under which stands the reason that the JVM leaves to spec. */
const REASON = 'realized/reason';

/** What the JVM throws for this call of the core macro `name`, or null if it is well formed. */
export function misshapen(name: string, operands: Value[]): Throwable | null {
  const reason = SHAPES.get(name)?.(operands);
  if (reason === undefined) return null;
  return new Throwable(
    javaClass('clojure.lang.ExceptionInfo'),
    `Call to clojure.core/${name} did not conform to spec.`,
    null,
    keywordMap({ [REASON]: `${reason}.` }),
  ).because({ kind: 'malformed', macro: name, operands, reason });
}
