/**
 * Records what JVM Clojure prints for the conformance cases.
 *
 *   npm run record:cases -- [--check] [TOPIC...]
 *
 * With `--check` it writes nothing, and fails if a committed recording differs.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  CASE_FOLDER,
  PRELUDE,
  sections,
  topics,
} from '../src/clojure/conformance/cases.test-support';
import { jvmCall } from './jvm';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' } },
});

/** One JVM runs all of a topic's cases, each in a new `user` namespace. */
const DRIVER = `
(let [[prelude & cases] (clojure.string/split (slurp *in*) #"\\x00")]
  (doseq [[title code] (partition 2 cases)]
    (println (str "\\n;;; " title))
    (remove-ns 'user)
    (clojure.main/with-bindings
      (in-ns 'user)
      (clojure.core/refer-clojure)
      (load-string prelude)
      (load-string code)))
  (flush)
  (System/exit 0))`;

function record(topic: string): string {
  const input = [PRELUDE, ...[...sections(`${topic}.clj`)].flat()].join('\0');
  const { args, env } = jvmCall(DRIVER, input);
  const run = spawnSync('clojure', args, {
    input,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 300_000,
  });
  if (run.status !== 0) {
    const last = run.stdout?.match(/^;;; .*/gm)?.at(-1) ?? '';
    throw new Error(`${topic} ${last} failed on the JVM: ${run.error?.message ?? run.stderr}`);
  }
  return `${run.stdout.replace(/\s*\n;;; /g, '\n;;; ').trim()}\n`;
}

for (const topic of positionals.length > 0 ? positionals : topics()) {
  const path = join(CASE_FOLDER, `${topic}.out`);
  const text = record(topic);
  if (!values.check) writeFileSync(path, text);
  else if (text !== readFileSync(path, 'utf8')) {
    console.error(`${topic}.out is not what the JVM prints now.`);
    process.exitCode = 1;
  }
}
