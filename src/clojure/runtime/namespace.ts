import { Sym } from '../data/names';
import { Obj, type MapLike } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { DEFAULT_IMPORTS } from './default-imports';
import { Var } from './var';

export const CORE = 'clojure.core';
/** Holds what the compiler and the library's macros expand into. No program needs to name it. */
export const INTERNAL = 'realized.internal';

export type Mapping = Var | JavaClass;

export class Namespace extends Obj {
  /** Interned and referred vars, and the classes imported on top of the default ones. */
  readonly mappings = new Map<string, Mapping>();
  private readonly unmapped = new Set<string>();
  readonly aliases = new Map<string, Namespace>();
  private meta: MapLike | null = null;

  constructor(readonly name: string) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Namespace');
  }

  find(name: string): Mapping | null {
    const mapped = this.mappings.get(name);
    if (mapped !== undefined) return mapped;
    const imported = DEFAULT_IMPORTS.get(name);
    return imported === undefined || this.unmapped.has(name) ? null : javaClass(imported);
  }

  entries(): [string, Mapping][] {
    return [...new Set([...DEFAULT_IMPORTS.keys(), ...this.mappings.keys()])].flatMap((name) => {
      const mapped = this.find(name);
      return mapped === null ? [] : [[name, mapped]];
    });
  }

  unmap(name: string): void {
    this.mappings.delete(name);
    this.unmapped.add(name);
  }

  /** The var of this name that belongs here, as opposed to a referred one. */
  findInterned(name: string): Var | null {
    const found = this.mappings.get(name);
    return found instanceof Var && found.ns === this ? found : null;
  }

  intern(name: string): Var {
    let found = this.findInterned(name);
    if (found === null) this.mappings.set(name, (found = new Var(this, new Sym(null, name))));
    return found;
  }

  *publics(): Iterable<Var> {
    for (const found of this.mappings.values()) {
      if (found instanceof Var && found.ns === this && !found.isPrivate) yield found;
    }
  }

  referAll(other: Namespace): void {
    for (const referred of other.publics()) this.mappings.set(referred.symbol.name, referred);
  }

  override getMeta(): MapLike | null {
    return this.meta;
  }

  resetMeta(meta: MapLike | null): void {
    this.meta = meta;
  }

  override toText(): string {
    return this.name;
  }
}
