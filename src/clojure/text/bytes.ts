/** Bytes, kept as a string with one character from 0 to 255 for each, and the text that they encode. */
import { javaError } from '../data/throwable';

export type Encoding = 'UTF-8' | 'ISO-8859-1' | 'US-ASCII';

const ENCODINGS = new Map<string, Encoding>([
  ['UTF8', 'UTF-8'],
  ['ISO88591', 'ISO-8859-1'],
  ['LATIN1', 'ISO-8859-1'],
  ['USASCII', 'US-ASCII'],
  ['ASCII', 'US-ASCII'],
]);

export function encodingNamed(name: string): Encoding {
  const found = ENCODINGS.get(name.toUpperCase().replace(/[-_]/g, ''));
  if (found === undefined) throw javaError('java.io.UnsupportedEncodingException', name);
  return found;
}

export function encode(text: string, encoding: Encoding = 'UTF-8'): string {
  const limit = encoding === 'US-ASCII' ? 0x7f : 0xff;
  return text.replace(/[^\0-\x7f]/gu, (char) => {
    if (encoding !== 'UTF-8') return char.charCodeAt(0) > limit ? '?' : char;
    return /\p{Cs}/u.test(char) ? '?' : String.fromCharCode(...new TextEncoder().encode(char));
  });
}

export function decode(bytes: string, encoding: Encoding = 'UTF-8'): string {
  if (encoding === 'ISO-8859-1') return bytes;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return bytes.replace(/[\x80-\xff]+/g, (run) =>
    encoding === 'US-ASCII'
      ? '\ufffd'.repeat(run.length)
      : decoder.decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0))),
  );
}
