import { readStamp } from '../page/stamp';
import type { Place } from './passage';

export type Finder = (query: string) => Place[];

let loading: Promise<Finder> | null = null;

/** Fetches the index and the code that reads it, once. After a failure it tries again. */
export function loadFinder(root: string): Promise<Finder> {
  loading ??= load(root).catch((error) => {
    loading = null;
    throw error;
  });
  return loading;
}

async function load(root: string): Promise<Finder> {
  const [{ find, openIndex }, response] = await Promise.all([
    import('./find'),
    fetch(root + readStamp('search-index')),
  ]);
  const index = openIndex(await response.text());
  return (query) => find(index, query);
}
