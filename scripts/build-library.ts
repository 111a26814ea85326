/** Compiles the bundled namespaces' Clojure files into `src/clojure/library/compiled/`. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { declareClasses } from '../src/clojure/host/class-table';
import { ON_DEMAND } from '../src/clojure/host/classes/on-demand';
import { CATALOG } from '../src/clojure/library/catalog';
import { compileLibraries, type LibrarySource } from '../src/clojure/library/compile';

const root = fileURLToPath(new URL('../src/clojure/library', import.meta.url));

// Compiling cannot pause to fetch a class table, as a run does.
for (const { load } of ON_DEMAND) declareClasses((await load()).default);

const sources: LibrarySource[] = [];
for (const [name, { folder, load }] of CATALOG) {
  const library = (await load()).default;
  const files = library.sources.map((file) => ({
    path: `${folder}/${file}`,
    text: readFileSync(join(root, folder, file), 'utf8'),
  }));
  sources.push({ name, library, files });
}

mkdirSync(join(root, 'compiled'), { recursive: true });
for (const [name, image] of compileLibraries(sources)) {
  writeFileSync(join(root, 'compiled', `${CATALOG.get(name)!.folder}.json`), JSON.stringify(image));
}
