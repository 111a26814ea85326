import type { Sym } from '../data/names';

/** What the reader needs to know of the program that is reading. */
export interface ReaderContext {
  /** The name as syntax-quote writes it. */
  qualify(name: Sym): Sym;
  /** The namespace that `::alias/k` means, or `::k` when `alias` is null. */
  namespaceFor(alias: string | null): string | null;
  nextId(): number;
}

/** For reading where no program is running. */
export function detachedContext(): ReaderContext {
  let id = 0;
  return { qualify: (name) => name, namespaceFor: (alias) => alias ?? 'user', nextId: () => ++id };
}
