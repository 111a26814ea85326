import { decodeText, EncodingError } from '../../share/decode-text';

const MAX_BYTES = 1_000_000;

/** The text of a file that holds a program. Throws an `Error` that says why it holds none. */
export async function readProgram(file: Blob): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error('It is larger than 1 MB, the limit for a program.');
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error('It could not be read. It may be a folder, or have been moved.');
  });
  const code = decode(new Uint8Array(buffer));
  if (code.trim() === '') throw new Error('It is empty.');
  if (code.startsWith('{\\rtf')) throw new Error('It is rich text. Save it as plain text.');
  return code;
}

function decode(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    const binary = bytes.some((byte, at) => byte === 0 && bytes[at + 1] === 0);
    const message = binary
      ? 'It is not UTF-8 or UTF-16 text. Choose a Clojure source file.'
      : `Line ${error.line}: ${error.message}`;
    throw new Error(message, { cause: error });
  }
}

export function downloadProgram(code: string, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([code], { type: 'text/x-clojure' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
