/**
 * Asks JVM Clojure what each class that the evaluator names extends and implements, and writes
 * `src/clojure/host/class-tree.json`. Run it after naming a new class in full in a source file.
 */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../src/clojure', import.meta.url));

const names = new Set(
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(ts|clj)$/.test(path) && !/test|conformance/.test(path))
    .flatMap(
      (path) =>
        readFileSync(join(root, path), 'utf8').match(
          /\b(?:java|clojure)(?:\.[a-z]+)+\.[A-Z][\w$]*/g,
        ) ?? [],
    ),
);

const program = `
(let [found (keep #(try (Class/forName %) (catch ClassNotFoundException _)) (re-seq #"\\S+" (slurp *in*)))]
  (doseq [c (sort-by #(.getName %) (set (mapcat #(cons % (supers %)) found)))]
    (apply println (.getName c) (if (.isInterface c) "interface" "class") (map #(.getName %) (bases c)))))`;

const entries = execFileSync('clojure', ['-e', program], {
  input: [...names].join('\n'),
  encoding: 'utf8',
})
  .trim()
  .split('\n')
  .map((line) => line.split(' '))
  .map(([name, ...facts]) => `  ${JSON.stringify(name)}: ${JSON.stringify(facts)}`);

writeFileSync(join(root, 'host/class-tree.json'), `{\n${entries.join(',\n')}\n}\n`);
