import { useSyncExternalStore } from 'react';
import { siteKey } from './site-key';

/** A small setting that outlasts the page. Without storage it lasts as long as the page does. */
export interface Preference<T> {
  readonly fallback: T;
  get(): T;
  set(value: T): void;
  /** Hears changes from this tab and from others. Returns what ends that. */
  subscribe(listener: () => void): () => void;
}

/** `name` is part of the stored format. A stored value that `accepts` refuses reads as `fallback`. */
export function preference<T>(
  name: string,
  fallback: T,
  accepts: (stored: unknown) => stored is T,
): Preference<T> {
  const key = siteKey(`preference:${name}`);
  const listeners = new Set<() => void>();
  let seen: string | null = null;
  let value = fallback;

  function get(): T {
    try {
      const text = localStorage.getItem(key);
      if (text === seen) return value;
      seen = text;
      value = fallback;
      const stored: unknown = JSON.parse(text ?? '');
      if (accepts(stored)) value = stored;
    } catch {
      // Storage is blocked, or holds no JSON.
    }
    return value;
  }

  return {
    fallback,
    get,
    set(next) {
      get();
      value = next;
      try {
        localStorage.setItem(key, JSON.stringify(next));
        seen = localStorage.getItem(key);
      } catch {
        // Storage is blocked or full.
      }
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      addEventListener('storage', listener);
      return () => {
        listeners.delete(listener);
        removeEventListener('storage', listener);
      };
    },
  };
}

/** The fallback while the page hydrates, and the kept value from then on. */
export function usePreference<T>({ subscribe, get, fallback }: Preference<T>): T {
  return useSyncExternalStore(subscribe, get, () => fallback);
}
