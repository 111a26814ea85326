import { javaClass, type JavaClass } from '../host/java-class';
import { checkLookupArity, lookUpIn } from '../machine/call';
import { compareStrings } from './equality';
import { combineHashes, hashChars, stringHashCode } from './murmur3';
import { cast } from './throwable';
import { Obj, type MapLike, type Value } from './value';

/** What symbols and keywords share: a name, perhaps a namespace, and looking themselves up. */
export abstract class Named extends Obj {
  constructor(
    readonly ns: string | null,
    readonly name: string,
  ) {
    super();
  }

  get fullName(): string {
    return this.ns === null ? this.name : `${this.ns}/${this.name}`;
  }

  override hasheq(): number {
    return combineHashes(hashChars(this.name), stringHashCode(this.ns ?? ''));
  }

  override hashCode(): number {
    return combineHashes(stringHashCode(this.name), stringHashCode(this.ns ?? ''));
  }

  protected compareNames(other: Named): number {
    if (this.ns === other.ns) return compareStrings(this.name, other.name);
    if (this.ns === null) return -1;
    return other.ns === null ? 1 : compareStrings(this.ns, other.ns);
  }
}

export class Sym extends Named {
  constructor(
    ns: string | null,
    name: string,
    readonly meta: MapLike | null = null,
  ) {
    super(ns, name);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Symbol');
  }

  override equiv(other: Value): boolean {
    return other instanceof Sym && other.name === this.name && other.ns === this.ns;
  }

  override compareTo(other: Value): number {
    return this.compareNames(cast(other, Sym, 'clojure.lang.Symbol'));
  }

  override toText(): string {
    return this.fullName;
  }

  override getMeta(): MapLike | null {
    return this.meta;
  }

  override withMeta(meta: MapLike | null): Sym {
    return new Sym(this.ns, this.name, meta);
  }

  override invoke(...args: Value[]): Value {
    checkLookupArity(this, args);
    return lookUpIn(args[0], this, args[1]);
  }
}

const GOLDEN_RATIO = 0x9e3779b9;

let currentRun = 0;

/** Tells the keywords which run is using them. */
export function switchRun(number: number): void {
  currentRun = number;
}

/** Keywords are interned, so `===` is `=`. */
export class Keyword extends Named {
  private static readonly interned = new Map<string | null, Map<string, Keyword>>();
  private readonly hash = (super.hasheq() + GOLDEN_RATIO) | 0;
  private usedIn = 0;

  /** Only a keyword that this run has used, so that no run can tell what an earlier one did. */
  static find(ns: string | null, name: string): Keyword | null {
    const found = Keyword.interned.get(ns)?.get(name);
    return found?.usedIn === currentRun ? found : null;
  }

  static of(ns: string | null, name: string): Keyword {
    let names = Keyword.interned.get(ns);
    if (names === undefined) Keyword.interned.set(ns, (names = new Map()));
    let found = names.get(name);
    if (found === undefined) names.set(name, (found = new Keyword(ns, name)));
    found.usedIn = currentRun;
    return found;
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Keyword');
  }

  override hasheq(): number {
    return this.hash;
  }

  override hashCode(): number {
    return (super.hashCode() + GOLDEN_RATIO) | 0;
  }

  override compareTo(other: Value): number {
    return this.compareNames(cast(other, Keyword, 'clojure.lang.Keyword'));
  }

  override toText(): string {
    return `:${this.fullName}`;
  }

  override invoke(...args: Value[]): Value {
    checkLookupArity(this, args, this.toText());
    return lookUpIn(args[0], this, args[1]);
  }
}

export function splitName(text: string): [ns: string | null, name: string] {
  const slash = text.indexOf('/');
  return slash < 0 || text === '/' ? [null, text] : [text.slice(0, slash), text.slice(slash + 1)];
}

export function symbol(text: string): Sym {
  return new Sym(...splitName(text));
}

export function keyword(text: string): Keyword {
  return Keyword.of(...splitName(text));
}

/** Whether `form` is the unqualified symbol `name`. */
export function isSymbol(form: Value | undefined, name: string): boolean {
  return form instanceof Sym && form.ns === null && form.name === name;
}
