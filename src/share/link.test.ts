import fc from 'fast-check';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import fixtures from './fixtures/links-v1.json';
import { decodeLink, encodeLink, LinkError, MAX_LINK_BYTES } from './link';

const byHand = (json) => `#code=1.${deflateSync(json).toString('base64url')}z`;
const [{ fragment, shared }] = fixtures;

test.each(fixtures)('a committed link of version 1 opens: $name', async (fixture) => {
  expect(await decodeLink(fixture.fragment)).toEqual(fixture.shared);
});

test('any example comes back from its link', async () => {
  const examples = fc.record(
    {
      code: fc.string({ unit: 'binary', maxLength: 3000, size: 'max' }),
      mode: fc.constantFrom('repl', 'script'),
      from: fc.record({ lesson: fc.string(), example: fc.string() }),
      step: fc.record({ index: fc.nat() }),
    },
    { requiredKeys: ['code', 'mode'] },
  );
  const property = fc.asyncProperty(examples, async (example) => {
    expect(await decodeLink(await encodeLink(example))).toEqual(example);
  });
  await fc.assert(property, { seed: 1 });
});

test('a link cut at any point is refused', async () => {
  for (let length = '#code='.length; length < fragment.length; length++) {
    await expect(decodeLink(fragment.slice(0, length))).rejects.toThrow(/damaged/);
  }
});

test('a changed character never opens other code', async () => {
  for (let at = '#code='.length; at < fragment.length; at++) {
    const changed = fragment.slice(0, at) + 'A' + fragment.slice(at + 1);
    const result = await decodeLink(changed).catch((error) => error);
    if (!(result instanceof LinkError)) expect(result).toEqual(shared);
  }
});

test.each(['.', ').', '?utm_source=mail', '%20'])('a link survives a trailing %s', async (tail) => {
  expect(await decodeLink(fragment + tail)).toEqual(shared);
});

test('fields from a later release are ignored', async () => {
  const later = '{"code":"1","mode":"repl","title":"Hi","step":{"index":2,"kind":"output"}}';
  expect(await decodeLink(byHand(later))).toEqual({ code: '1', mode: 'repl', step: { index: 2 } });
});

test.each(['[]', '{"code":1,"mode":"repl"}', '{"code":"","mode":"repl","step":{"index":-1}}'])(
  'the payload %s is refused',
  (json) => expect(decodeLink(byHand(json))).rejects.toThrow(/damaged/),
);

test('a later version is named as such', () =>
  expect(decodeLink('#code=2.abcz')).rejects.toThrow(/newer version/));

test('the size is capped in both directions', async () => {
  const huge = { code: ' '.repeat(MAX_LINK_BYTES), mode: 'repl' };
  await expect(encodeLink(huge)).rejects.toThrow(/too long/);
  await expect(decodeLink(byHand(JSON.stringify(huge)))).rejects.toThrow(/more than 1 MB/);
});
