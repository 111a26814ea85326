/** Asks JVM Clojure for the public vars of `clojure.core`, and writes `conformance/core-vars.json`. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASE_FOLDER } from '../src/clojure/conformance/cases.test-support';

const program = `
(doseq [[name v] (sort (ns-publics 'clojure.core))]
  (println name (cond (:macro (meta v)) "macro" (.isDynamic v) "dynamic" :else "plain")))`;

const kinds = execFileSync('clojure', ['-e', program], { encoding: 'utf8' })
  .trim()
  .split('\n')
  .map((line) => line.split(' '));

writeFileSync(
  join(CASE_FOLDER, 'core-vars.json'),
  `${JSON.stringify(Object.fromEntries(kinds), null, 2)}\n`,
);
