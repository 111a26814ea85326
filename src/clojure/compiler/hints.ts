/** Type hints. Only `^long` and `^double` on a function, and `^String` on an object, have an effect. */
import { metaOf } from '../data/access';
import { list } from '../data/list';
import { isSymbol, keyword, Sym } from '../data/names';
import { first } from '../data/seq';
import { illegalArgument } from '../data/throwable';
import type { Value } from '../data/value';
import { core } from '../reader/syntax-quote';
import { resolveClass } from '../runtime/resolve';
import type { Expr } from './ast';
import type { UnitBuilder } from './builder';
import { bind, operand, type Scope } from './scope';

const PRIMITIVE = /^(long|double|int|float|short|byte|char|boolean|void)$/;
/** Arrays, and classes named in full: a hint should not fail for a class that only we lack. */
const TRUSTED = /^(long|double|int|float|short|byte|char|boolean|object)s$|\./;

/** Whether `form`, or the local that it names, is hinted as a string. */
export function isHintedString(form: Value, { locals }: Scope): boolean {
  const tag = tagOf(form) ?? (form instanceof Sym ? tagOf(first(locals.entryAt(form))) : null);
  return isSymbol(tag, 'String') || isSymbol(tag, 'java.lang.String');
}

export function tagOf(form: Value): Value {
  return metaOf(form)?.lookup(keyword('tag'), null) ?? null;
}

/** The primitive type that `form` is hinted with, if any. A hint that names no class is an error. */
export function primitiveHint(form: Value): string | null {
  const tag = tagOf(form);
  if (!(tag instanceof Sym) || tag.ns !== null) return null;
  if (PRIMITIVE.test(tag.name)) return tag.name;
  if (!TRUSTED.test(tag.name) && resolveClass(tag.name) === null)
    throw illegalArgument(`Unable to resolve classname: ${tag.name}`);
  return null;
}

/** The hint on a parameter, or on the vector of them for the result. */
export function signatureHint(form: Value): string | null {
  const type = primitiveHint(form);
  if (type === null || type === 'long' || type === 'double') return type;
  throw illegalArgument('Only long and double primitives are supported');
}

export function coerced(unit: UnitBuilder, type: string, value: Expr, scope: Scope): Expr {
  const name = new Sym(null, 'value');
  return unit.analyze(list(core(type), name), bind(operand(scope), name, value));
}
