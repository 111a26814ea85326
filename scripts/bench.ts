/**
 * Times the programs of `bench/` under the built `realized run` and under SCI (nbb).
 *
 *   npm run bench -- [--runs N] [NAME...]
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' } },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number, 1 or more.');

const ENGINES = [['dist-cli/realized.js', 'run'], ['node_modules/nbb/cli.js']];

interface Timing {
  readonly ms: number;
  readonly output: string;
}

function timeOnce(command: string[]): Timing {
  const start = performance.now();
  const output = execFileSync(process.execPath, command, { encoding: 'utf8' });
  return { ms: performance.now() - start, output };
}

/** The median for each engine. They take turns, so that a slow spell hits both. */
function time(file: string): Timing[] {
  const rounds = Array.from({ length: runs }, () =>
    ENGINES.map((engine) => timeOnce([...engine, file])),
  );
  return ENGINES.map(
    (_, i) => rounds.map((round) => round[i]).sort((a, b) => a.ms - b.ms)[runs >> 1],
  );
}

const scratch = mkdtempSync(join(tmpdir(), 'realized-bench-'));
writeFileSync(join(scratch, 'empty.clj'), 'nil\n');
const startUp = time(join(scratch, 'empty.clj'));
rmSync(scratch, { recursive: true });

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${runs}, start-up taken off\n`,
);
console.log("| Program | Realized (ms) | SCI (ms) | Speed against SCI's |\n| - | -: | -: | -: |");
const names =
  positionals.length > 0
    ? positionals
    : readdirSync('bench').map((file) => file.replace('.clj', ''));
for (const name of names) {
  const timings = time(`bench/${name}.clj`);
  if (timings[0].output !== timings[1].output)
    throw new Error(`${name}: the two engines print different results.`);
  const [ours, theirs] = timings.map(({ ms }, i) => ms - startUp[i].ms);
  console.log(
    `| ${name} | ${Math.round(ours)} | ${Math.round(theirs)} | ${(theirs / ours).toFixed(2)}× |`,
  );
}
