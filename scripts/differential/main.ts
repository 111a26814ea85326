/**
 * Runs random programs here and on JVM Clojure, and compares their values and order of effects.
 *
 *   npm run differential -- [--seed N] [--count N] [--from N] [--show N]
 *
 * A program depends only on the seed and its number, so `--from N --count 1` runs one again.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { runCode } from '../../src/clojure/run-code.test-support';
import { collectionProgram } from './collections';
import { Dice } from './dice';
import { pipeline } from './pipelines';

const HARNESS = readFileSync(new URL('harness.clj', import.meta.url), 'utf8');
const PROGRAMS_PER_JVM = 1000;
const PROGRAMS_PER_SESSION = 25;
const CONTEXT = 100;

interface Program {
  readonly number: number;
  readonly code: string;
}

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function readFlags(): Record<'seed' | 'count' | 'from' | 'show', number> {
  const flags = { seed: 1, count: 5000, from: 0, show: 5 };
  const options = Object.fromEntries(
    Object.keys(flags).map((name) => [name, { type: 'string' as const }]),
  );
  try {
    for (const [name, text] of Object.entries(parseArgs({ options }).values)) {
      if (!/^\d{1,9}$/.test(String(text))) fail(`--${name} takes a whole number, not "${text}".`);
      flags[name as keyof typeof flags] = Number(text);
    }
  } catch (error) {
    fail((error as Error).message);
  }
  return flags.count > 0 ? flags : fail('--count must be at least 1.');
}

function generate(seed: number, number: number): Program {
  const make = number % 4 === 3 ? collectionProgram : pipeline;
  return { number, code: make(new Dice(seed, number)) };
}

const call = ({ number, code }: Program): string => `(run-program ${number} '${code})`;

/** What each program printed, without its heading. */
function outputs(text: string): string[] {
  return text.split(/\n;;; \d+\n/).slice(1);
}

function runOnJvm(programs: readonly Program[]): string[] {
  const run = spawnSync('clojure', ['-e', '(do (load-reader *in*) (flush))'], {
    input: ['(defn pause [])', HARNESS, ...programs.map(call)].join('\n'),
    // Without the first flag, a hot JVM throws exceptions that have no message.
    env: {
      ...process.env,
      JAVA_TOOL_OPTIONS: '-XX:-OmitStackTraceInFastThrow -XX:TieredStopAtLevel=1',
    },
    encoding: 'utf8',
    maxBuffer: 1 << 29,
    timeout: 600_000,
  });
  const printed = outputs(run.stdout ?? '');
  if (run.status !== 0 || printed.length !== programs.length)
    fail(`JVM Clojure did not run the programs: ${run.error?.message ?? run.stderr}`);
  return printed;
}

/** Programs share a session, which is quicker. One that ends the session gets its outcome as output. */
async function runHere(programs: readonly Program[]): Promise<string[]> {
  const printed: string[] = [];
  while (printed.length < programs.length) {
    const some = programs.slice(printed.length, printed.length + PROGRAMS_PER_SESSION);
    const { output, outcome } = await runCode(some.map(call).join('\n'), {
      setup: `(defn pause [] (Thread/sleep 1))\n${HARNESS}`,
    });
    printed.push(...outputs(output));
    if (output === '') fail(`The harness did not run here: ${JSON.stringify(outcome)}`);
    if (outcome.status !== 'finished') printed[printed.length - 1] += JSON.stringify(outcome);
  }
  return printed;
}

function describe({ number, code }: Program, expected: string, actual: string): string {
  let at = 0;
  while (expected[at] === actual[at]) at++;
  const around = (text: string): string =>
    JSON.stringify(text.slice(Math.max(0, at - CONTEXT), at + CONTEXT));
  const line = expected.slice(0, at).split('\n').length - 1;
  return `Program ${number} differs in line ${line} of its output:\n${code}\n  JVM:  ${around(expected)}\n  here: ${around(actual)}\n`;
}

const { seed, count, from, show } = readFlags();
let differing = 0;
for (let done = 0; done < count; done += PROGRAMS_PER_JVM) {
  const length = Math.min(PROGRAMS_PER_JVM, count - done);
  const programs = Array.from({ length }, (_, i) => generate(seed, from + done + i));
  const expected = runOnJvm(programs);
  const actual = await runHere(programs);
  for (const [i, program] of programs.entries()) {
    if (actual[i] !== expected[i] && differing++ < show)
      console.log(describe(program, expected[i], actual[i]));
  }
}
console.log(`Seed ${seed}: ${differing} of ${count} programs differ from the JVM.`);
process.exitCode = differing === 0 ? 0 : 1;
