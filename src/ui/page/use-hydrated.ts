import { useSyncExternalStore } from 'react';

const neverChanges = () => () => {};

/** False in the prerendered HTML, and true once scripts have taken the page over. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
