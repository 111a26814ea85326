/** The bytes are not text in an encoding that can be told for certain. */
export class EncodingError extends Error {
  constructor(
    readonly line: number,
    encoding: string,
  ) {
    super(`This line is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
}

/**
 * A saved file's text, without a byte-order mark and with `\n` for every line ending.
 * Reads UTF-8 and UTF-16. A legacy code page does not say which it is, so it is refused.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n');
  const refuse = (text: string, at: number): never => {
    throw new EncodingError(text.slice(0, at).split('\n').length, encoding);
  };

  let text: string;
  try {
    text = decode(true);
  } catch {
    text = decode(false);
    refuse(text, text.indexOf('\uFFFD'));
  }
  return text.includes('\0') ? refuse(text, text.indexOf('\0')) : text;
}

/** Without a mark, UTF-16 shows itself by the zero byte in an ASCII first character. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
