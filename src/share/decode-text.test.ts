import { expect, test } from 'vitest';
import { decodeText } from './decode-text';

const TEXT = '(println "café λ")\n(inc 1)\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('reads an empty file', () => expect(decodeText(new Uint8Array())).toBe(''));

test('refuses a legacy code page, and names the line', () => {
  expect(() => decodeText(Buffer.from('1\r\n"café"', 'latin1'))).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringMatching(/Save the file as UTF-8/) }),
  );
});
