/**
 * Finds the expressions that the JVM's compiler knows to be primitive doubles, since a program can
 * tell: `(/ 1.0 0)` is `##Inf`, but the same division of two boxed numbers throws.
 */
import { metaOf } from '../data/access';
import { keyword, Sym } from '../data/names';
import { toArray } from '../data/seq';
import type { Value } from '../data/value';
import { JavaClass } from '../host/java-class';
import { Double } from '../numbers/boxed';
import { CORE } from '../runtime/namespace';
import { runtime } from '../runtime/runtime';
import type { Var } from '../runtime/var';
import type { Expr } from './ast';
import type { UnitBuilder } from './builder';
import type { Scope } from './scope';

const VARIANTS = new Map([
  ['/', 'primitive-divide'],
  ['int', 'primitive-int'],
  ['short', 'primitive-short'],
  ['byte', 'primitive-byte'],
  ['char', 'primitive-char'],
]);

/** A primitive is boxed afresh for each use, so a local that holds NaN is not equal to itself. */
const SELF_COMPARISONS = new Map([
  ['=', 'primitive-equal'],
  ['not=', 'primitive-unequal'],
]);

const ALWAYS = /^(unchecked-)?(double|float)$/;
/** These give a primitive double if any operand is one. */
const CONTAGIOUS =
  /^([-+*]'?|primitive-divide|(inc|dec)'?|quot|rem|abs|unchecked-(add|subtract|multiply|inc|dec|negate))$/;
const NOT_DOUBLE_IN_MATH = /^(round|floor-?(div|mod)|get-?exponent|.*exact|multiplyHigh)$/i;
/** These are picked at run time, and so give a boxed number, unless the operands' types are known. */
const OVERLOADED_IN_MATH = /^(abs|max|min|signum|ulp|copySign|next.*|scalb|fma)$/;
const DOUBLE_MEMBERS = /^(parse(Double|Float)|(double|float)Value|next(Double|Float|Gaussian))$/;

/** The locals of each unit that hold a primitive double, or an array of them. */
const locals = new WeakMap<UnitBuilder, Map<number, 'double' | 'doubles'>>();

function hasTag(form: Value, tag: string): boolean {
  const found = metaOf(form)?.lookup(keyword('tag'), null);
  return found instanceof Sym && found.name === tag;
}

const constantAt = (unit: UnitBuilder, index: number): Value | undefined =>
  unit.knownValue({ op: 'constant', index });

function isDoubleArray(unit: UnitBuilder, expr: Expr | undefined): boolean {
  if (expr?.op === 'local') return locals.get(unit)?.get(expr.id) === 'doubles';
  const source = expr?.op === 'call' ? expr.fn : expr;
  if (source?.op !== 'var' && source?.op !== 'native') return false;
  const made = constantAt(unit, source.index) as Var;
  return /^clojure\.core\/(double-array|doubles)$/.test(made.fullName) || hasTag(made, 'doubles');
}

function givesDouble(unit: UnitBuilder, callee: Var, args: readonly Expr[]): boolean {
  const { name } = callee.symbol;
  const known = (arg: Expr): boolean => isDouble(unit, arg);
  if (callee.ns.name === 'clojure.math') return !NOT_DOUBLE_IN_MATH.test(name);
  if (callee.ns.name !== CORE && callee.ns !== runtime().internal) {
    const arglists = toArray(callee.getMeta()?.lookup(keyword('arglists'), null) ?? null);
    return arglists.some((params) => hasTag(params, 'double'));
  }
  if (name === 'call-method') return DOUBLE_MEMBERS.test(String(unit.knownValue(args[0])));
  if (name === 'call-static' || name === 'static-field') {
    const [owner, member] = args.map((arg) => unit.knownValue(arg));
    if (!(owner instanceof JavaClass) || typeof member !== 'string') return false;
    if (!/^java\.lang\.(Strict)?Math$/.test(owner.name))
      return (
        DOUBLE_MEMBERS.test(member) ||
        (/^(Double|Float)$/.test(owner.simpleName) && member !== 'valueOf')
      );
    return OVERLOADED_IN_MATH.test(member) ? known(args[2]) : !NOT_DOUBLE_IN_MATH.test(member);
  }
  if (name === 'aget') return isDoubleArray(unit, args[0]);
  if (name === 'max' || name === 'min') return args.length > 1 && args.every(known);
  if (args.length === 1 && /^[+*]/.test(name)) return false;
  return ALWAYS.test(name) || (CONTAGIOUS.test(name) && args.some(known));
}

export function isDouble(unit: UnitBuilder, expr: Expr): boolean {
  switch (expr.op) {
    case 'constant':
      return unit.knownValue(expr) instanceof Double;
    case 'local':
      return locals.get(unit)?.get(expr.id) === 'double';
    case 'if':
      return isDouble(unit, expr.then) && isDouble(unit, expr.otherwise);
    case 'do':
      return isDouble(unit, expr.body.at(-1)!);
    case 'let':
      return isDouble(unit, expr.body);
    case 'native':
      return givesDouble(unit, constantAt(unit, expr.index) as Var, expr.args);
    case 'call':
      return (
        expr.fn.op === 'var' && givesDouble(unit, constantAt(unit, expr.fn.index) as Var, expr.args)
      );
    default:
      return false;
  }
}

/** Takes note of the local `id`, which was written as `name` and starts as `init`, if known. */
export function noteLocal(unit: UnitBuilder, id: number, name: Sym, init?: Expr): void {
  if (!locals.has(unit)) locals.set(unit, new Map());
  if (hasTag(name, 'double') || (init && isDouble(unit, init))) locals.get(unit)!.set(id, 'double');
  else if (hasTag(name, 'doubles') || isDoubleArray(unit, init))
    locals.get(unit)!.set(id, 'doubles');
}

const FOLDS = /^[-+*/]$/;
const PAIRS = /^([<>]=?|==|max|min)$/;

/** Beside a primitive double, the JVM unboxes an operand at once, and so words a nil differently. */
export function besideDoubles(unit: UnitBuilder, callee: Var, args: Expr[], scope: Scope): Expr[] {
  const { name } = callee.symbol;
  if (callee.ns.name !== CORE || !(FOLDS.test(name) || (PAIRS.test(name) && args.length === 2)))
    return args;
  const first = args.findIndex((arg) => isDouble(unit, arg));
  // The check of x must not come before an effect of y.
  const from = first === 1 && /^(constant|local)$/.test(args[1].op) ? 0 : first;
  return args.map((arg, i) => {
    const isNumber = typeof unit.knownValue(arg) === 'number' || isDouble(unit, arg);
    if (first < 0 || i < from || isNumber) return arg;
    return unit.internal('beside-double', [arg, unit.constant(i === 0 ? 'x' : 'y')], scope);
  });
}

/** The native to call for `callee`, given its operands as written and as analyzed. */
export function variantFor(
  unit: UnitBuilder,
  callee: Var,
  forms: readonly Value[],
  args: readonly Expr[],
): Var {
  const [a, b] = args;
  const twice = args.length === 2 && a.op === 'local' && b.op === 'local' && a.id === b.id;
  const { name } = callee.symbol;
  const variant =
    callee.ns.name === CORE
      ? (VARIANTS.get(name) ?? (twice ? SELF_COMPARISONS.get(name) : undefined))
      : undefined;
  if (variant === undefined || (name === '/' && args.length === 1)) return callee;
  const primitive = args.some((arg, i) => isDouble(unit, arg) || hasTag(forms[i], 'double'));
  return primitive ? runtime().internal.intern(variant) : callee;
}
