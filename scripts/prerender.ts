// Turns the shell that Vite left in dist/index.html into one HTML file for each page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CommandError } from '../src/cli/command-error';
import { siteContent } from '../src/cli/site-pages';
import { writeSite } from '../src/cli/write-site';
import { LessonError } from '../src/lessons/lesson-error';

/** Gzipped bytes of script that a page may load before an example can be edited. */
const SCRIPT_BUDGET = 200_000;

function firstScriptBytes(shell: string): number {
  return [...shell.matchAll(/"\.\/([^"]+\.js)"/g)]
    .map(([, file]) => gzipSync(readFileSync(join('dist', file))).length)
    .reduce((sum, size) => sum + size);
}

try {
  const shell = readFileSync('dist/index.html', 'utf8');
  const content = siteContent('content', shell);
  writeSite('dist', content);

  const bytes = firstScriptBytes(shell);
  const summary = `${bytes} bytes of gzipped script before editing, of ${SCRIPT_BUDGET} allowed`;
  if (bytes > SCRIPT_BUDGET) throw new CommandError(`Too much script: ${summary}.`);
  console.log(`Wrote ${content.pages.size} pages to dist/, with ${summary}.`);
} catch (error) {
  if (!(error instanceof LessonError || error instanceof CommandError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
