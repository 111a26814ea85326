/** Strings, characters and patterns as the reader would read them. */
import { CHAR_NAMES } from '../data/char';

const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '\n': 'n', '\t': 't', '\r': 'r', '\f': 'f', '\b': 'b' }),
);

export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\\n\t\r\f\b]/g, (char) => `\\${ESCAPES.get(char)}`)}"`;
}

export function charLiteral(char: string): string {
  return `\\${CHAR_NAMES.get(char) ?? char}`;
}

/** A backslash means nothing between `\Q` and `\E`, so a quote there has to step outside them. */
export function patternLiteral(source: string): string {
  let quoting = false;
  const escaped = source.replace(/\\[^]|"/g, (found) => {
    if (found === '"') return quoting ? '\\E\\"\\Q' : '\\"';
    quoting = quoting ? found !== '\\E' : found === '\\Q';
    return found;
  });
  return `#"${escaped}"`;
}
