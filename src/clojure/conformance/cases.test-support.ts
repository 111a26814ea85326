import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CASE_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** Runs before every case, here and on the JVM. */
export const PRELUDE = readFileSync(join(CASE_FOLDER, 'prelude.cljc'), 'utf8');

/** The names of the case files, without `.clj`. */
export function topics(): string[] {
  return readdirSync(CASE_FOLDER).flatMap((file) =>
    file.endsWith('.clj') ? [file.slice(0, -4)] : [],
  );
}

/** The parts of a case file or of its recording, each of which begins with a line `;;; name`. */
export function sections(file: string): Map<string, string> {
  const parts = readFileSync(join(CASE_FOLDER, file), 'utf8').split(/^;;; (\S+)\n/m);
  const found = new Map<string, string>();
  for (let i = 1; i < parts.length; i += 2) {
    if (found.has(parts[i])) throw new Error(`${file} has two cases named ${parts[i]}`);
    found.set(parts[i], parts[i + 1].trimEnd());
  }
  return found;
}
