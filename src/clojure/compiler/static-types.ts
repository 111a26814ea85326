/** What the JVM's compiler knows of an expression, as far as a program can tell by `class` or `identical?`. */
import { Char } from '../data/char';
import type { JavaClass } from '../host/java-class';
import { isLong } from '../numbers/boxed';
import { CORE } from '../runtime/namespace';
import { INT_FUNCTIONS } from '../runtime/native';
import { runtime } from '../runtime/runtime';
import type { Var } from '../runtime/var';
import type { Expr } from './ast';
import type { UnitBuilder } from './builder';
import { isDouble } from './primitive-doubles';

/** A primitive is boxed afresh wherever an object is needed. An `int` is a long here until then. */
export type Primitive = 'int' | 'long' | 'other';

/** Where an object was made. Two objects of different origins are not one and the same. */
export interface Origin {
  /** Made by `new`, so it is no shared box of a small number either. */
  readonly constructed: boolean;
}

export type StaticType = Primitive | Origin | null;

const names = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const INT_MEMBERS = names(`length size indexOf lastIndexOf hashCode compareTo compareToIgnoreCase
  compare codePointAt codePointCount count capacity groupCount start end read nextInt digit
  getNumericValue signum bitCount bitLength scale precision ordinal binarySearch frequency
  cardinality nextSetBit availableProcessors getYear getMonth getDate getDay getHours getMinutes
  getSeconds`);
const ARITHMETIC = names('+ - * inc dec quot rem bit-and bit-or bit-xor bit-shift-left');

/** String literals are interned. */
const LITERAL: Origin = { constructed: false };
/** By var: the origin of what its latest `def` gave it. */
const definitions = new WeakMap<Var, Origin | null>();

export const isPrimitive = (type: StaticType): type is Primitive => typeof type === 'string';

/** The static types within one unit. Locals must be noted before they are used. */
export class StaticTypes {
  private readonly locals = new Map<number, StaticType>();

  constructor(private readonly unit: UnitBuilder) {}

  varAt(index: number): Var {
    return this.unit.knownValue({ op: 'constant', index }) as Var;
  }

  /** The name of the function of the core, or of its internals, that `expr` calls. */
  callee(expr: Expr): string | null {
    const source = expr.op === 'call' ? expr.fn : expr;
    if (source.op !== (expr.op === 'call' ? 'var' : 'native') || !('index' in source)) return null;
    const { ns, symbol } = this.varAt(source.index);
    return ns.name === CORE || ns === runtime().internal ? symbol.name : null;
  }

  noteLocal(id: number, type: StaticType): void {
    this.locals.set(id, type);
  }

  noteDefinition(target: Var, value: Expr): void {
    const type = this.of(value);
    definitions.set(target, isPrimitive(type) ? { constructed: false } : type);
  }

  of(expr: Expr): StaticType {
    switch (expr.op) {
      case 'literal':
      case 'constant': {
        const value = this.unit.knownValue(expr)!;
        if (typeof value === 'string') return LITERAL;
        if (value instanceof Char) return 'other';
        return isLong(value) ? 'long' : this.asDouble(expr);
      }
      case 'local':
        return this.locals.get(expr.id) ?? this.asDouble(expr);
      case 'var':
        return expr.read === 'root' ? (definitions.get(this.varAt(expr.index)) ?? null) : null;
      case 'native':
      case 'call':
        return this.ofCall(this.callee(expr), expr.args);
      default:
        return null;
    }
  }

  private asDouble(expr: Expr): StaticType {
    return isDouble(this.unit, expr) ? 'other' : null;
  }

  private ofCall(name: string | null, args: readonly Expr[]): StaticType {
    if (name === null) return null;
    const known = (i: number) => this.unit.knownValue(args[i]);
    const owner = (): string => (known(0) as JavaClass).name;
    if (INT_FUNCTIONS.has(name)) return 'int';
    if (ARITHMETIC.has(name) && (args.length > 1 || name.length > 1)) {
      const isWhole = (arg: Expr): boolean => ['int', 'long'].includes(this.of(arg) as string);
      return args.every(isWhole) ? 'long' : { constructed: false };
    }
    switch (name) {
      case 'named':
        return this.of(args[1]);
      case 'long':
        return 'long';
      case 'call-method':
        return INT_MEMBERS.has(known(0) as string) ? 'int' : null;
      case 'call-static':
        return INT_MEMBERS.has(known(1) as string) ? 'int' : null;
      case 'static-field':
        return owner() === 'java.lang.Long' && known(1) !== 'TYPE' ? 'long' : null;
      case 'construct':
        return { constructed: true };
      case 'format':
        return { constructed: false };
      case 'str':
        return args.length > 1 || (args.length > 0 && isPrimitive(this.of(args[0])))
          ? { constructed: false }
          : null;
      default:
        return null;
    }
  }
}
