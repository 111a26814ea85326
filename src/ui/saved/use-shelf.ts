import { useSyncExternalStore } from 'react';
import { EMPTY_SHELF, Shelf, type ShelfState } from '../../share/work/shelf';
import { siteKey } from './site-key';

/** This site's saved work. It is empty until `SavedWork` has mounted. */
export const shelf = new Shelf(() => localStorage, siteKey('work:'));

/** Empty while the page hydrates, as it was when the page was prerendered. */
export function useShelf(): ShelfState {
  return useSyncExternalStore(
    shelf.subscribe,
    () => shelf.state,
    () => EMPTY_SHELF,
  );
}
