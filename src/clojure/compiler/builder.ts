import type { Sym } from '../data/names';
import type { Seq, Value } from '../data/value';
import type { Place } from '../machine/place';
import { runtime } from '../runtime/runtime';
import type { Var } from '../runtime/var';
import { NIL, type Expr, type Unit } from './ast';
import { operand, type Scope } from './scope';
import { writtenName } from './watching';

export type SpecialForm = (unit: UnitBuilder, operands: Value[], scope: Scope, form: Seq) => Expr;

/** The tables of the unit being analyzed, and the ways in which special forms make expressions. */
export abstract class UnitBuilder {
  protected readonly constants: Value[] = [];
  private readonly indexes = new Map<Value, number>();
  private readonly places = new Map<Place, number>();
  private readonly names = new Map<number, string>();
  private locals = 0;

  constructor(readonly library: boolean) {}

  abstract analyze(form: Value, scope: Scope): Expr;

  finish(expr: Expr): Unit {
    const { constants, places, names } = this;
    return { expr, constants, places: [...places.keys()], names };
  }

  newLocal(): number {
    return this.locals++;
  }

  /** `among` is how many parameters it is one of. */
  nameLocal(id: number, local: Sym, scope: Scope, among = 1): void {
    const name = this.names.get(id) ?? writtenName(local, scope, among);
    if (name !== null) this.names.set(id, name);
  }

  intern(value: Value): number {
    if (!this.indexes.has(value)) this.indexes.set(value, this.constants.push(value) - 1);
    return this.indexes.get(value)!;
  }

  constant(value: Value): Expr {
    if (value === null || typeof value === 'boolean' || typeof value === 'number')
      return { op: 'literal', value };
    return { op: 'constant', index: this.intern(value) };
  }

  /** The value of `expr` if it is a constant. */
  knownValue(expr: Expr): Value | undefined {
    if (expr.op === 'literal') return expr.value;
    return expr.op === 'constant' ? this.constants[expr.index] : undefined;
  }

  at({ place }: Scope): number | undefined {
    if (place === null) return undefined;
    if (!this.places.has(place)) this.places.set(place, this.places.size);
    return this.places.get(place);
  }

  native(callee: Var, args: Expr[], scope: Scope): Expr {
    return { op: 'native', index: this.intern(callee), args, at: this.at(scope) };
  }

  /** A call of one of the natives in `library/core/syntax/primitives.ts`. */
  internal(name: string, args: Expr[], scope: Scope): Expr {
    return this.native(runtime().internal.intern(name), args, scope);
  }

  /** `built` with the value of the map `meta` as its metadata. */
  withMeta(built: Expr, meta: Value, scope: Scope): Expr {
    const args = [built, this.analyze(meta, operand(scope))];
    return this.native(runtime().coreVar('with-meta'), args, scope);
  }

  /** The name of the internal native that `expr` calls, if it is such a call. */
  internalName(expr: Expr): string | null {
    const callee = expr.op === 'native' ? (this.constants[expr.index] as Var) : null;
    return callee?.ns === runtime().internal ? callee.symbol.name : null;
  }

  operands(forms: readonly Value[], scope: Scope): Expr[] {
    const inner = operand(scope);
    return forms.map((form) => this.analyze(form, inner));
  }

  /** Forms in order, the last of them in `scope`'s own position. */
  body(forms: readonly Value[], scope: Scope): Expr {
    if (forms.length === 0) return NIL;
    const effects = this.operands(forms.slice(0, -1), scope);
    const last = this.analyze(forms.at(-1)!, { ...scope, defining: undefined });
    return effects.length === 0 ? last : { op: 'do', body: [...effects, last] };
  }
}
