import { Shelf } from './shelf';

/** Web Storage in memory. `room` is how many characters its values may hold. */
export function memoryStore(entries = {}) {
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

export function shelfOn(store = memoryStore()) {
  const shelf = new Shelf(() => store, PREFIX);
  shelf.sync();
  return shelf;
}
