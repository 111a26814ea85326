import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** True while the page is laid out for paper. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    // The browser prints what the page holds when the listener returns.
    const set = (now: boolean): void => flushSync(() => setPrinting(now));
    addEventListener('beforeprint', () => set(true), options);
    addEventListener('afterprint', () => set(false), options);
    matchMedia('print').addEventListener('change', ({ matches }) => set(matches), options);
    return () => listening.abort();
  }, []);
  return printing;
}
