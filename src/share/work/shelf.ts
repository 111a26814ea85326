import { fingerprint, nameOf, readRecord, type WorkRecord } from './record';

/** The part of the Web Storage API that a shelf uses. */
export interface KeyValueStore {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

export interface ShelfState {
  /** By name, with the changes that could not be stored. */
  readonly records: ReadonlyMap<string, WorkRecord>;
  /** The stored text of what could not be read, by name. */
  readonly damaged: ReadonlyMap<string, string>;
  readonly newer: ReadonlyMap<string, string>;
  /** Names of the records whose last change is in memory only. */
  readonly unsaved: ReadonlySet<string>;
  readonly blocked: boolean;
  /** True once this page has come upon damage that was not set aside before. */
  readonly foundDamage: boolean;
}

export const EMPTY_SHELF: ShelfState = {
  records: new Map(),
  damaged: new Map(),
  newer: new Map(),
  unsaved: new Set(),
  blocked: false,
  foundDamage: false,
};

const ASIDE = 'set-aside:';

/**
 * One site's saved work. Each record has a key of its own, so tabs do not write over each other's
 * unrelated work, and damage costs one record. What cannot be stored is held in memory and tried
 * again with each later change. No method throws.
 */
export class Shelf {
  state = EMPTY_SHELF;
  private readonly listeners = new Set<() => void>();
  /** Changes in the order they were made: a record, text to set aside, or null for a removal. */
  private readonly waiting = new Map<string, WorkRecord | string | null>();
  /** Storage is read at each keystroke, but only new text is parsed. */
  private readonly parsed = new Map<
    string,
    { text: string; read: ReturnType<typeof readRecord> }
  >();

  constructor(
    private readonly storage: () => KeyValueStore,
    private readonly prefix: string,
  ) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  put(...records: WorkRecord[]): void {
    for (const record of records) this.enqueue(nameOf(record), record);
    this.sync();
  }

  /** Waits for earlier changes to the same example, one of which may be the copy that it relies on. */
  remove(name: string): void {
    this.enqueue(name, null);
    this.sync();
  }

  /** Removes at once, which may make room for what is waiting. */
  discard(name: string): void {
    this.waiting.delete(name);
    this.write(name, null);
    this.sync();
  }

  setAside(text: string): void {
    this.enqueue(ASIDE + fingerprint(text), text);
    this.sync();
  }

  /** Stores what is waiting, and reads what other tabs have stored. */
  readonly sync = (): void => {
    const stored = this.readAll();
    const records = new Map<string, WorkRecord>();
    const damaged = new Map<string, string>();
    const newer = new Map<string, string>();
    let { foundDamage } = this.state;

    for (const [name, text] of stored ?? []) {
      const read = this.parse(name, text);
      if (name.startsWith(ASIDE)) damaged.set(name, text);
      else if (read === 'newer') newer.set(name, text);
      else if (read !== 'damaged' && nameOf(read) === name) records.set(name, read);
      else {
        const aside = ASIDE + fingerprint(text);
        damaged.set(this.write(aside, text) && this.write(name, null) ? aside : name, text);
        foundDamage = true;
      }
    }

    const stuck = new Set<string>();
    for (const [name, change] of this.waiting) {
      const example = name.replace(/#[^#]*$/, '');
      const taken = newer.has(name) || (damaged.has(name) && !name.startsWith(ASIDE));
      if (!taken && !stuck.has(example) && this.write(name, change)) this.waiting.delete(name);
      else stuck.add(example);
      if (change === null) records.delete(name);
      else if (typeof change === 'string') damaged.set(name, change);
      else records.set(name, change);
    }

    const unsaved = new Set(this.waiting.keys());
    this.state = { records, damaged, newer, unsaved, blocked: !stored, foundDamage };
    this.listeners.forEach((listener) => listener());
  };

  private enqueue(name: string, change: WorkRecord | string | null): void {
    this.waiting.delete(name);
    this.waiting.set(name, change);
  }

  private readAll(): Map<string, string> | null {
    try {
      const storage = this.storage();
      const all = new Map<string, string>();
      for (let i = 0; i < storage.length; i++) {
        const key = storage.key(i);
        const text = key?.startsWith(this.prefix) ? storage.getItem(key) : null;
        if (key && text !== null) all.set(key.slice(this.prefix.length), text);
      }
      return all;
    } catch {
      return null;
    }
  }

  private parse(name: string, text: string): ReturnType<typeof readRecord> {
    const known = this.parsed.get(name);
    if (known?.text === text) return known.read;
    let read: ReturnType<typeof readRecord>;
    try {
      read = readRecord(JSON.parse(text));
    } catch {
      read = 'damaged';
    }
    this.parsed.set(name, { text, read });
    return read;
  }

  private write(name: string, change: WorkRecord | string | null): boolean {
    const key = this.prefix + name;
    try {
      if (change === null) this.storage().removeItem(key);
      else
        this.storage().setItem(key, typeof change === 'string' ? change : JSON.stringify(change));
      return true;
    } catch {
      return false;
    }
  }
}
