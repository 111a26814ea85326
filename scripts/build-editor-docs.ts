/** Asks the evaluator for the library's names and docs, and writes them for the editor. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { CATALOG } from '../src/clojure/library/catalog';
import { Session } from '../src/clojure/session';
import type { LibraryDocs } from '../src/ui/editor/assist/names';

/** Prints a line for each name. A vector of strings with commas in it is JSON as well. */
const code = `
(defn entry [ns name kind calls doc]
  (println (str "[" (clojure.string/join "," (map (comp pr-str str) (list* ns name kind doc calls))) "]")))

(doseq [ns '[${[...CATALOG.keys()].join(' ')}]]
  (require ns)
  (doseq [[name v] (sort-by key (ns-publics ns))
          :let [{:keys [macro arglists doc]} (meta v)]]
    (entry ns name (cond macro "macro" arglists "function" :else "var") (map #(cons name %) arglists) doc)))

(doseq [[name [calls doc]] (concat @#'clojure.repl/special-forms
                                   (for [part '[catch finally]]
                                     [part (@#'clojure.repl/special-forms 'try)]))]
  (entry 'clojure.core name "special form" calls doc))`;

let printed = '';
const outcome = await new Session(
  { code, mode: 'script' },
  { onEntry: ({ text }) => (printed += text) },
).run();
if (outcome.status !== 'finished') throw new Error(JSON.stringify(outcome));

const docs: LibraryDocs = {};
for (const line of printed.trim().split('\n')) {
  const [ns, name, kind, doc, ...calls] = JSON.parse(line) as string[];
  (docs[ns] ??= {})[name] = { kind, calls, doc: doc.replace(/\n +/g, ' ') };
}

const folder = new URL('../src/ui/editor/assist/generated/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('docs.json', folder), JSON.stringify(docs));
