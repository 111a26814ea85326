import type { Expr } from '../compiler/ast';
import type { Value } from '../data/value';
import type { Native } from './native';

/** A var whose value is made when a program first needs it. `make` must not suspend. */
export interface LazyValue {
  readonly name: string;
  readonly doc: string;
  /** For a function: as a native has them. */
  readonly arglists?: string;
  readonly make: () => Value;
}

/** A bundled namespace as it is written: a folder under `library/`, with this as `namespace.ts`. */
export interface Library {
  readonly natives: readonly Native[];
  /** Natives that only its own code and its macros' expansions call. */
  readonly internals?: readonly Native[];
  readonly values?: readonly LazyValue[];
  /** Its `.clj` files in loading order, which matters only for macros and the functions they call. */
  readonly sources: readonly string[];
  /** The other bundled namespaces that it names. */
  readonly requires?: readonly string[];
}

/** An analyzed form. Each constant is written as `compiler/constant-codec.ts` describes. */
export interface UnitImage {
  readonly expr: Expr;
  readonly constants: readonly string[];
}

export interface VarImage {
  readonly ns: string;
  readonly name: string;
  readonly flags: readonly ('dynamic' | 'macro' | 'private')[];
  /** The metadata, printed. */
  readonly meta: string;
  /** A function or a constant, made on first use; null when one of the steps defines the var. */
  readonly init: UnitImage | null;
}

/** What `npm run build:library` makes of a library's Clojure files. */
export interface LibraryImage {
  readonly vars: readonly VarImage[];
  /** Its other top-level forms, run in order when it loads. */
  readonly steps: readonly UnitImage[];
  /** See `added.ts`. */
  readonly added: string;
}

export interface LoadedLibrary extends Library {
  readonly image: LibraryImage;
}
