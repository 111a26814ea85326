import type { Library, LoadedLibrary } from '../runtime/library-image';

interface Entry {
  /** The folder beside this file. */
  readonly folder: string;
  readonly load: () => Promise<{ default: Library }>;
  /** The JVM has loaded it before a program starts, so its names resolve without `require`. */
  readonly preloaded?: boolean;
}

/** The bundled namespaces, each after those that it requires. Each is fetched on first use. */
export const CATALOG: ReadonlyMap<string, Entry> = new Map([
  ['clojure.core', { folder: 'core', load: () => import('./core/namespace') }],
  [
    'clojure.string',
    { folder: 'string', load: () => import('./string/namespace'), preloaded: true },
  ],
]);

export async function fetchLibrary(name: string): Promise<LoadedLibrary> {
  const { folder, load } = CATALOG.get(name)!;
  const [library, image] = await Promise.all([load(), import(`./compiled/${folder}.json`)]);
  return { ...library.default, image: image.default };
}
