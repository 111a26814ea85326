import type { Library, LoadedLibrary } from '../runtime/library-image';

interface Entry {
  /** The folder beside this file. */
  readonly folder: string;
  readonly load: () => Promise<{ default: Library }>;
  /** The JVM has loaded it before a program starts, so its names resolve without `require`. */
  readonly preloaded?: boolean;
}

/** The bundled namespaces, each after those that it requires. Each is fetched on first use. */
export const CATALOG: ReadonlyMap<string, Entry> = new Map<string, Entry>([
  ['clojure.core', { folder: 'core', load: () => import('./core/namespace') }],
  [
    'clojure.string',
    { folder: 'string', load: () => import('./string/namespace'), preloaded: true },
  ],
  ['clojure.set', { folder: 'set', load: () => import('./set/namespace') }],
  [
    'clojure.core.protocols',
    { folder: 'protocols', load: () => import('./protocols/namespace'), preloaded: true },
  ],
  ['clojure.walk', { folder: 'walk', load: () => import('./walk/namespace'), preloaded: true }],
  ['clojure.edn', { folder: 'edn', load: () => import('./edn/namespace'), preloaded: true }],
  ['clojure.zip', { folder: 'zip', load: () => import('./zip/namespace') }],
  ['clojure.math', { folder: 'math', load: () => import('./math/namespace') }],
  ['clojure.data', { folder: 'data', load: () => import('./data/namespace') }],
  ['clojure.java.io', { folder: 'io', load: () => import('./io/namespace'), preloaded: true }],
  [
    'clojure.instant',
    { folder: 'instant', load: () => import('./instant/namespace'), preloaded: true },
  ],
  ['clojure.core.reducers', { folder: 'reducers', load: () => import('./reducers/namespace') }],
  ['clojure.datafy', { folder: 'datafy', load: () => import('./datafy/namespace') }],
  ['clojure.template', { folder: 'template', load: () => import('./template/namespace') }],
  ['clojure.stacktrace', { folder: 'stacktrace', load: () => import('./stacktrace/namespace') }],
  ['clojure.repl', { folder: 'repl', load: () => import('./repl/namespace') }],
  ['clojure.pprint', { folder: 'pprint', load: () => import('./pprint/namespace') }],
  ['clojure.test', { folder: 'test', load: () => import('./test/namespace') }],
  [
    'clojure.spec.alpha',
    { folder: 'spec', load: () => import('./spec/namespace'), preloaded: true },
  ],
  [
    'clojure.spec.gen.alpha',
    { folder: 'spec-gen', load: () => import('./spec-gen/namespace'), preloaded: true },
  ],
  ['clojure.spec.test.alpha', { folder: 'spec-test', load: () => import('./spec-test/namespace') }],
  [
    'clojure.core.async.impl.protocols',
    { folder: 'async-protocols', load: () => import('./async-protocols/namespace') },
  ],
  ['clojure.core.async', { folder: 'async', load: () => import('./async/namespace') }],
]);

export async function fetchLibrary(name: string): Promise<LoadedLibrary> {
  const { folder, load } = CATALOG.get(name)!;
  const [library, image] = await Promise.all([load(), import(`./compiled/${folder}.json`)]);
  return { ...library.default, image: image.default };
}
