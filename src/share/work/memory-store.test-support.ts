import { Shelf, type KeyValueStore } from './shelf';

interface MemoryStore extends KeyValueStore {
  readonly items: Map<string, string>;
  /** How many characters its values may hold. */
  room: number;
}

/** Web Storage in memory. */
export function memoryStore(entries: Record<string, string> = {}): MemoryStore {
  const items = new Map(Object.entries(entries));
  return {
    items,
    room: Infinity,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      const values = [...new Map(items).set(key, value).values()];
      if (values.join('').length > this.room) throw new Error('QuotaExceededError');
      items.set(key, value);
    },
  };
}

export const PREFIX = 'realized:/:work:';

export function shelfOn(store: KeyValueStore = memoryStore()): Shelf {
  const shelf = new Shelf(() => store, PREFIX);
  shelf.sync();
  return shelf;
}
