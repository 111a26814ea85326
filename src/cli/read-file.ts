import { readFileSync } from 'node:fs';
import { decodeText, EncodingError } from '../share/decode-text';
import { CommandError } from './command-error';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** The one place where programs and lessons are read from disk. */
export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    if (error instanceof EncodingError) {
      throw new CommandError(`${path}:${error.line}: ${error.message}`);
    }
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new CommandError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
}
