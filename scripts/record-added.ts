/** Asks JVM Clojure for the `:added` of the bundled namespaces' vars, and writes `library/added.json`. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { CATALOG } from '../src/clojure/library/catalog';

const program = String.raw`
(doseq [lib (map symbol (re-seq #"\S+" (slurp *in*)))
        :when (try (require lib) true (catch java.io.FileNotFoundException _))
        [name v] (sort (ns-publics lib))
        :let [added (:added (meta v))]
        :when (re-matches #"1\.\d+" (str added))]
  (println lib added name))`;

const added: Record<string, Record<string, string>> = {};
const input = [...CATALOG.keys()].join('\n');
for (const line of execFileSync('clojure', ['-e', program], { input, encoding: 'utf8' })
  .trim()
  .split('\n')) {
  const [library, version, name] = line.split(' ');
  const versions = (added[library] ??= {});
  versions[version] = version in versions ? `${versions[version]} ${name}` : name;
}

writeFileSync(
  new URL('../src/clojure/library/added.json', import.meta.url),
  `${JSON.stringify(added, null, 2)}\n`,
);
