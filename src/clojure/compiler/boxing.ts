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

type Call = Extract<Expr, { op: 'call' | 'native' }>;

class Boxing {
  private readonly types: StaticTypes;
  /** Whether `recur` goes to a loop, whose locals can be primitives, and not to a function. */
  private inLoop = false;

  constructor(private readonly unit: UnitBuilder) {
    this.types = new StaticTypes(unit);
  }

  private internal(name: string, ...args: Expr[]): Call {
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

  private call(expr: Call, boxed: boolean): Expr {
    const name = this.types.callee(expr);
    const written = expr.args;
    if (name === 'named') return { ...expr, args: [written[0], this.visit(written[1], boxed)] };
    const fn = expr.op === 'call' ? { fn: this.visit(expr.fn, true) } : {};
    const args = written.map((arg, i) => this.visit(arg, this.takesObject(name, written, i)));
    this.followIdentity(name, written, args);
    const variant = expr.op === 'native' ? this.variant(name, expr, args, boxed) : null;
    return variant === null
      ? this.box({ ...expr, ...fn, args }, boxed)
      : { ...variant, at: expr.at };
  }

  /** Notes what a `def` holds, and sets apart those of `args` that a test of identity must reject. */
  private followIdentity(name: string | null, written: readonly Expr[], args: Expr[]): void {
    if (name === 'define' && args.length === 3)
      this.types.noteDefinition(this.unit.knownValue(written[0]) as Var, written[2]);
    if (name === 'compare-and-set!' && args.length === 3 && this.isApart(written[1]))
      args[1] = this.apart(args[1], written[1]);
    if (name === 'identical?' && args.length === 2) {
      const side = [1, 0].find((i) => this.isApart(written[i], written[1 - i]));
      if (side !== undefined) args[side] = this.apart(args[side], ...written);
    }
  }

  /** The call of another native that the static types of the operands select, if any. */
  private variant(name: string | null, expr: Call, args: Expr[], boxed: boolean): Call | null {
    if ((name === '-' || name === "-'") && this.arePrimitiveLongs(expr.args))
      return this.internal(`primitive-subtract${name.slice(1)}`, ...args);
    if (name !== 'call-method') return null;
    if (boxed && this.types.of(expr) === 'int') return this.internal('call-int-method', ...args);
    const [method, target, item] = expr.args;
    if (this.unit.knownValue(method) !== 'remove' || args.length !== 3) return null;
    // Where its class is known, a list removes by index given an int, and by value given an object.
    const isInt = this.types.of(item) === 'int' || this.types.callee(item) === 'int';
    const isKnown = target.op !== 'var' && this.isConstructed(target);
    if (!isKnown || !(isInt || this.isConstructed(item))) return null;
    return this.internal('call-remove', args[1], args[2], this.unit.constant(isInt));
  }

  private isConstructed(expr: Expr): boolean {
    const type = this.types.of(expr);
    return !isPrimitive(type) && type?.constructed === true;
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
    const constructed = written.some((each) => this.isConstructed(each));
    return this.internal('box-apart', value, this.unit.constant(constructed));
  }
}

/** For a program's code. The library's has no need of it. */
export function withBoxes(unit: UnitBuilder, expr: Expr): Expr {
  return new Boxing(unit).visit(expr, true);
}
