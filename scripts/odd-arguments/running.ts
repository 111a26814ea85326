/** Runs pieces of code in the harness, on the JVM or here. Each gives the lines that it printed. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Session } from '../../src/clojure/session';

const HARNESS = readFileSync(new URL('harness.clj', import.meta.url), 'utf8');
const PIECES_PER_JVM = 400;

function linesOfEach(output: string): string[][] {
  return output
    .split(/^;;; end\n/m)
    .slice(0, -1)
    .map((text) => text.split('\n').slice(0, -1));
}

function startJvm(pieces: readonly string[]): string[][] {
  const run = spawnSync('clojure', ['-e', '(do (load-reader *in*) (flush))'], {
    input: [HARNESS, ...pieces].join('\n'),
    // Without the first flag, a hot JVM throws exceptions that have no message.
    env: {
      ...process.env,
      JAVA_TOOL_OPTIONS:
        '-XX:-OmitStackTraceInFastThrow -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g -Dfile.encoding=UTF-8',
    },
    encoding: 'utf8',
    maxBuffer: 1 << 29,
    timeout: 300_000,
  });
  const printed = linesOfEach(run.stdout ?? '');
  if (run.status === 0 && printed.length === pieces.length) return printed;
  const where = pieces[printed.length]?.slice(0, 80);
  throw new Error(`JVM Clojure stopped at ${where}: ${run.error?.message ?? run.stderr}`);
}

/** With a `cache` folder, the JVM runs only the pieces whose output is not there yet. */
export function runOnJvm(pieces: readonly string[], cache?: string): string[][] {
  const fileOf = (piece: string): string =>
    join(cache!, createHash('sha256').update(HARNESS).update(piece).digest('hex'));
  const outputs = new Map<string, string[]>();
  if (cache !== undefined) {
    mkdirSync(cache, { recursive: true });
    for (const piece of pieces.filter((piece) => existsSync(fileOf(piece))))
      outputs.set(piece, JSON.parse(readFileSync(fileOf(piece), 'utf8')) as string[]);
  }
  const missing = pieces.filter((piece) => !outputs.has(piece));
  for (let done = 0; done < missing.length; done += PIECES_PER_JVM) {
    for (const [i, lines] of startJvm(missing.slice(done, done + PIECES_PER_JVM)).entries()) {
      outputs.set(missing[done + i], lines);
      if (cache !== undefined) writeFileSync(fileOf(missing[done + i]), JSON.stringify(lines));
    }
  }
  return pieces.map((piece) => outputs.get(piece)!);
}

/** Pieces share a session, which is quicker. One that ends it gets the outcome as its last line. */
export async function runHere(pieces: readonly string[]): Promise<string[][]> {
  const printed: string[][] = [];
  while (printed.length < pieces.length) {
    let output = '';
    const code = pieces.slice(printed.length, printed.length + 50).join('\n');
    const outcome = await new Session(
      { code, setup: HARNESS, mode: 'script' },
      {
        outputLimit: Infinity,
        onEntry(entry) {
          if (entry.kind === 'output' && entry.stream === 'out') output += entry.text;
        },
      },
    ).run();
    if (outcome.status !== 'finished') output += `${JSON.stringify(outcome)}\n;;; end\n`;
    printed.push(...linesOfEach(output));
  }
  return printed;
}
