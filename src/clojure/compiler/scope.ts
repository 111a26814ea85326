import type { AbstractMap } from '../data/abstract-map';
import type { Sym } from '../data/names';
import { Obj } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import type { Place } from '../machine/place';
import type { Expr } from './ast';

type Assign = (value: Expr, scope: Scope) => Expr;

/** A local name. Macros see these as the values of `&env`. */
export class Local extends Obj {
  constructor(
    readonly name: Sym,
    /** How to read it. */
    readonly value: Expr,
    /** How to `set!` it, if it is a mutable field. */
    readonly assign?: Assign,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Compiler$LocalBinding');
  }
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where in the program a form stands. */
export interface Scope {
  /** From symbol to `Local`. */
  readonly locals: AbstractMap;
  /** How many values a `recur` here takes, or why there can be none. */
  readonly recur: number | 'not-tail' | 'across-try';
  /** The prefix for the names of functions made here: `user`, `user/total`. */
  readonly owner: string;
  /** The innermost function that the user named. */
  readonly within: string | null;
  /** The innermost form that stands in the program's text. */
  readonly place: Place | null;
  /** What the metadata of the innermost list says, in whichever text that was read. */
  readonly position: Position;
  /** How many macro expansions lie around it, and how many forms. */
  readonly expansions: number;
  readonly depth: number;
  /** The name that `def` or `let` gives to a `fn` standing right here. */
  readonly defining?: string;
}

export function bind(scope: Scope, name: Sym, value: Expr, assign?: Assign): Scope {
  // The new symbol must become the key, for the sake of its hint.
  return {
    ...scope,
    locals: scope.locals.dissoc(name).assoc(name, new Local(name, value, assign)),
  };
}

export function findLocal(scope: Scope, name: Sym): Local | null {
  return scope.locals.lookup(name, null) as Local | null;
}

/** The scope of a form whose value its parent still has to use. */
export function operand(scope: Scope): Scope {
  return { ...scope, recur: 'not-tail', defining: undefined };
}
