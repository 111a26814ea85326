import { useSyncExternalStore } from 'react';

/** The width from which page.css shows the tracer's pane. */
const WIDE = '(min-width: 60rem)';

export function isWide(): boolean {
  return matchMedia(WIDE).matches;
}

function subscribe(changed: () => void): () => void {
  const query = matchMedia(WIDE);
  query.addEventListener('change', changed);
  return () => query.removeEventListener('change', changed);
}

export function useWide(): boolean {
  return useSyncExternalStore(subscribe, isWide, () => true);
}
