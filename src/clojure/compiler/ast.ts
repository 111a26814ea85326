/**
 * What the analyzer makes of a form. It is plain data, so the library ships in this shape.
 * Locals are numbered within a unit; `index` points into the unit's constants, `at` into its places.
 */
import type { Value } from '../data/value';
import type { BodySite, Place } from '../machine/place';

export type Expr =
  | { readonly op: 'literal'; readonly value: null | boolean | number }
  | { readonly op: 'constant'; readonly index: number }
  | { readonly op: 'local'; readonly id: number }
  /** The value of a var. `linked` is the library's way to call: see `Var.linked`. */
  | { readonly op: 'var'; readonly index: number; readonly read: 'root' | 'linked' | 'dynamic' }
  | { readonly op: 'if'; readonly test: Expr; readonly then: Expr; readonly otherwise: Expr }
  | { readonly op: 'do'; readonly body: readonly Expr[] }
  | { readonly op: 'let' | 'loop'; readonly bindings: readonly Binding[]; readonly body: Expr }
  | { readonly op: 'recur'; readonly args: readonly Expr[]; readonly at?: number }
  | FnExpr
  /** A lazy cell with this body. */
  | { readonly op: 'lazy'; readonly body: Expr; readonly at?: number }
  | {
      readonly op: 'call';
      readonly fn: Expr;
      readonly args: readonly Expr[];
      readonly at?: number;
      readonly quiet?: Quietness;
      /** For the message if `fn` is nil: the name of its local, or that it is a keyword's call. */
      readonly local?: string;
      readonly looksUp?: true;
    }
  /** A call of the native that the var at `index` was made for. `try`, `def` and interop are these. */
  | {
      readonly op: 'native';
      readonly index: number;
      readonly args: readonly Expr[];
      readonly at?: number;
    };

/** The observer is not told of such a call, except for the parts that a syntax-quote `splices`. */
export type Quietness = 'quiet' | 'splices';

export type Binding = readonly [id: number, init: Expr];

export interface FnExpr {
  readonly op: 'fn';
  readonly name: string;
  /** The local by which a named `fn` calls itself. */
  readonly self?: number;
  readonly arities: readonly Arity[];
}

export interface Arity {
  /** When `variadic`, the last one holds the rest. */
  readonly params: readonly number[];
  readonly variadic?: true;
  /** Only in a traced run. */
  readonly site?: BodySite;
  readonly body: Expr;
}

/** One top-level form, ready to be emitted. */
export interface Unit {
  readonly expr: Expr;
  readonly constants: readonly Value[];
  readonly places: readonly Place[];
  /** In a traced run, the locals that the user named. */
  readonly names?: ReadonlyMap<number, string>;
}

export const NIL: Expr = { op: 'literal', value: null };
