/**
 * Compares what each example and solution of the lessons shows here with JVM Clojure.
 *
 *   npm run lessons:jvm -- [DIR | FILE...]
 */
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { lessonsAt } from '../../src/cli/check';
import { runExample } from '../../src/cli/try-lesson';
import type { Example } from '../../src/lessons/lesson';
import { jvmCall } from '../jvm';

const DRIVER = `(load-file ${JSON.stringify(fileURLToPath(new URL('driver.clj', import.meta.url)))})`;
/** The examples mostly sleep, so more JVMs than cores still save time. */
const JVMS = 3;
const EXAMPLES_PER_JVM = 60;
/** Real threads get this much longer than the simulated ones took after the last form. */
const SETTLE_MS = 150;

interface Trial {
  readonly place: string;
  readonly example: Example;
  readonly ours: string;
  readonly settleMs: number;
}

/** What is still compared of an example that cannot match exactly. */
function comparable(text: string, { inexact }: Example): string {
  if (inexact === 'races' || inexact === 'random') return /Throws \S+/.exec(text)?.[0] ?? '';
  if (inexact === 'timings') return text.replace(/\d+(\.\d+)?(E-?\d+)?/g, '0');
  return inexact === 'addresses' ? text.replace(/[\da-f]*\d[\da-f]*/g, '0') : text;
}

async function trial(place: string, example: Example): Promise<Trial> {
  const { entries, outcome, session } = await runExample(example);
  let ours = entries
    .map((entry) => {
      if (entry.kind === 'value') return `=> ${entry.text}\n`;
      return entry.stream === 'out' ? entry.text : '';
    })
    .join('');
  if (outcome.status === 'failed')
    ours += `Throws ${outcome.error.className}: ${outcome.error.message ?? ''}`;
  const settleMs = session.hadChoices ? Math.ceil(session.afterMainMs) + SETTLE_MS : 0;
  return { place, example, ours, settleMs };
}

/** Those of `trials` that show something else on the JVM, with what they show. */
async function differing(trials: readonly Trial[]): Promise<[Trial, string][]> {
  const input = trials
    .flatMap(({ example: { program }, settleMs }) => [
      program.mode,
      program.setup ?? '',
      program.code,
      settleMs,
    ])
    .join('\0');
  const { args, env } = jvmCall(DRIVER, input);
  const stdout = await new Promise<string>((resolve, reject) => {
    const options = { env, maxBuffer: 1 << 28, timeout: 60_000 + 5_000 * trials.length };
    const jvm = execFile('clojure', args, options, (error, text) =>
      error?.code === 'ENOENT' ? reject(error) : resolve(text),
    );
    jvm.stdin!.end(input);
  });
  const shown = stdout.split('\0').slice(0, -1);
  return trials.flatMap((one, index): [Trial, string][] => {
    const theirs = shown[index] ?? '(the JVM stopped, here or at an earlier example)';
    const same =
      index < shown.length && comparable(theirs, one.example) === comparable(one.ours, one.example);
    return same ? [] : [[one, theirs]];
  });
}

const trials: Trial[] = [];
let hanging = 0;
const paths = process.argv.slice(2);
for (const { path, lesson } of lessonsAt(paths.length > 0 ? paths : ['content'])) {
  for (const example of lesson.examples) {
    const place = `${path}:${example.line}`;
    if (example.inexact === 'hangs') hanging++;
    else trials.push(await trial(place, example));
    for (const { example: id, solution } of lesson.exercises) {
      if (id !== example.id) continue;
      const program = { ...example.program, code: solution };
      const inexact = example.inexact === 'hangs' ? undefined : example.inexact;
      trials.push(
        await trial(`${place} (solution)`, { ...example, program, inexact, ends: 'finished' }),
      );
    }
  }
}

const count = Math.min(JVMS, Math.ceil(trials.length / EXAMPLES_PER_JVM));
const shares = Array.from({ length: count }, (_, n) => trials.filter((_one, i) => i % count === n));
const suspects = (await Promise.all(shares.map(differing))).flat();
// One that differs gets a JVM to itself, where nothing that an earlier one changed can be the cause.
let faults = 0;
for (const [suspect] of suspects) {
  for (const [{ place, ours }, theirs] of await differing([suspect])) {
    faults++;
    console.error(
      `${place} differs.\n--- here\n${ours.trimEnd()}\n--- on the JVM\n${theirs.trimEnd()}\n`,
    );
  }
}
const loose = trials.filter(({ example }) => example.inexact).length;
console.log(
  `${trials.length} programs run on the JVM, ${loose} of them compared loosely; ${hanging} that hang were left out. ${faults} differ.`,
);
process.exitCode = faults === 0 ? 0 : 1;
