/**
 * Puts in the JVM's boxes where a program could tell that they are missing. `count` and its kin give
 * a plain long, which is fastest, and it becomes an Integer only on its way to what takes any object.
 * Longs and strings have no identity here, so `identical?` is told of those that were made apart.
 */
import { runtime } from '../runtime/runtime';
import type { Var } from '../runtime/var';
import type { Binding, Expr } from './ast';
import type { UnitBuilder } from './builder';
import { isPrimitive, StaticTypes } from './static-types';

const TAKES_NUMBERS =
  /^([-+*/<>]'?|[<>=]=?|not=|(inc|dec)'?|(unchecked|bit|primitive)-.*|quot|rem|mod|max|min|abs|(zero|pos|neg|even|odd)\?|int|long|double|char|range|rand-int|str|pr|prn|print|println|case-number|call-static|construct)$/;
const TAKES_COUNT_FIRST = /^((take|drop)(-last)?|repeat(edly)?|partition(-all)?|split-at)$/;
const TAKES_INDEX_SECOND = /^(nth(rest|next)?|get|aget|aset|subs|subvec)$/;
/** The methods that keep an argument as an object, or compare it as one. */
const TAKES_OBJECTS = /^(equals|add|put|contains(Key|Value)?|get|indexOf)$/;

class Boxing {
  private readonly types: StaticTypes;
  /** Whether `recur` goes to a loop, whose locals can be primitives, and not to a function. */
  private inLoop = false;

  constructor(private readonly unit: UnitBuilder) {
    this.types = new StaticTypes(unit);
  }

  private internal(name: string, ...args: Expr[]): Expr {
    return { op: 'native', index: this.unit.intern(runtime().internal.intern(name)), args };
  }

  /** `boxed` is false where the value is dropped or used as a number. */
  visit(expr: Expr, boxed: boolean): Expr {
    switch (expr.op) {
      case 'local':
        return this.box(expr, boxed);
      case 'if':
        return {
          ...expr,
          test: this.visit(expr.test, false),
          then: this.visit(expr.then, boxed),
          otherwise: this.visit(expr.otherwise, boxed),
        };
      case 'do':
        return {
          ...expr,
          body: expr.body.map((step, i) => this.visit(step, boxed && i === expr.body.length - 1)),
        };
      case 'let':
      case 'loop': {
        const bindings = expr.bindings.map((binding) => this.bind(binding, expr.op === 'loop'));
        return {
          ...expr,
          bindings,
          body: this.within(expr.op === 'loop' || this.inLoop, expr.body, boxed),
        };
      }
      case 'recur':
        return { ...expr, args: expr.args.map((arg) => this.visit(arg, !this.inLoop)) };
      case 'fn':
        return {
          ...expr,
          arities: expr.arities.map((arity) => ({
            ...arity,
            body: this.within(false, arity.body, true),
          })),
        };
      case 'lazy':
        return { ...expr, body: this.visit(expr.body, true) };
      case 'call':
      case 'native':
        return this.call(expr, boxed);
      default:
        return expr;
    }
  }

  private within(inLoop: boolean, body: Expr, boxed: boolean): Expr {
    const outer = this.inLoop;
    this.inLoop = inLoop;
    const visited = this.visit(body, boxed);
    this.inLoop = outer;
    return visited;
  }

  /** A loop widens an int to a long, and gives its locals other values later. */
  private bind([id, init]: Binding, inLoop: boolean): Binding {
    const type = this.types.of(init);
    const visited = this.visit(init, !inLoop && type !== 'int');
    if (!inLoop) this.types.noteLocal(id, type);
    return [id, visited];
  }

  private box(expr: Expr, boxed: boolean): Expr {
    return boxed && this.types.of(expr) === 'int' ? this.internal('box-int', expr) : expr;
  }

  private takesObject(name: string | null, args: readonly Expr[], i: number): boolean {
    if (name === null) return true;
    if (name === 'call-method')
      return i === 1 || TAKES_OBJECTS.test(this.unit.knownValue(args[0]) as string);
    return !(
      TAKES_NUMBERS.test(name) ||
      (i === 0 ? TAKES_COUNT_FIRST : i === 1 ? TAKES_INDEX_SECOND : null)?.test(name)
    );
  }

  private call(expr: Extract<Expr, { op: 'call' | 'native' }>, boxed: boolean): Expr {
    const { types, unit } = this;
    const name = types.callee(expr);
    const written = expr.args;
    if (name === 'named') return { ...expr, args: [written[0], this.visit(written[1], boxed)] };
    const fn = expr.op === 'call' ? { fn: this.visit(expr.fn, true) } : {};
    const args = written.map((arg, i) => this.visit(arg, this.takesObject(name, written, i)));
    if (name === 'define' && args.length === 3)
      types.noteDefinition(unit.knownValue(written[0]) as Var, written[2]);
    else if (name === 'identical?' && args.length === 2) {
      const side = [1, 0].find((i) => this.isApart(written[i], written[1 - i]));
      if (side !== undefined) args[side] = this.apart(args[side], written[side], written[1 - side]);
    } else if (name === 'compare-and-set!' && args.length === 3 && this.isApart(written[1]))
      args[1] = this.apart(args[1], written[1]);
    else if (
      (name === '-' || name === "-'") &&
      expr.op === 'native' &&
      this.arePrimitiveLongs(written)
    )
      return {
        ...this.internal(`primitive-subtract${name.slice(1)}`, ...args),
        at: expr.at,
      } as Expr;
    else if (name === 'call-method' && args.length === 3 && unit.knownValue(args[0]) === 'remove')
      return {
        ...this.internal('call-remove', args[1], args[2], unit.constant(this.isIndex(written[2]))),
        at: expr.at,
      } as Expr;
    else if (name === 'call-method' && boxed && types.of(expr) === 'int')
      return { ...this.internal('call-int-method', ...args), at: expr.at } as Expr;
    return this.box({ ...expr, ...fn, args }, boxed);
  }

  /** A list removes by index given a primitive, and by value given an object. Null if not known. */
  private isIndex(expr: Expr): boolean | null {
    const type = this.types.of(expr);
    if (type === 'int' || this.types.callee(expr) === 'int') return true;
    return !isPrimitive(type) && type?.constructed === true ? false : null;
  }

  /** Only `Long/MIN_VALUE` is subtracted differently, and no small literal is that. */
  private arePrimitiveLongs(args: readonly Expr[]): boolean {
    if (args.length !== 2 || args[1].op === 'literal') return false;
    return args.every((arg) => this.types.of(arg) === 'long');
  }

  /** Whether the JVM has an object for `expr` that cannot be that of `other`. */
  private isApart(expr: Expr, other?: Expr): boolean {
    const type = this.types.of(expr);
    if (type === null) return false;
    if (isPrimitive(type) || expr.op === 'call' || expr.op === 'native') return true;
    const otherType = other === undefined ? null : this.types.of(other);
    return otherType !== null && otherType !== type;
  }

  private apart(value: Expr, ...written: Expr[]): Expr {
    const constructed = written
      .map((each) => this.types.of(each))
      .some((type) => typeof type === 'object' && type?.constructed === true);
    return this.internal('box-apart', value, this.unit.constant(constructed));
  }
}

/** For a program's code. The library's has no need of it. */
export function withBoxes(unit: UnitBuilder, expr: Expr): Expr {
  return new Boxing(unit).visit(expr, true);
}
