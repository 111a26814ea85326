import * as v from 'valibot';
import { parseSchedule } from '../trace/schedule';
import { LINK_PREFIX } from './link-prefix';

/** The most that a link may inflate to. */
export const MAX_LINK_BYTES = 1024 * 1024;

const VERSION = 1;

/** Ends every link, since mail and chat programs leave a final `-` or `_` out of an address. */
const CLOSER = 'z';

/** Unknown fields are ignored, so optional ones can be added without a new version. */
const Payload = v.object({
  code: v.string(),
  mode: v.picklist(['repl', 'script']),
  schedule: v.optional(
    v.pipe(
      v.string(),
      v.check((text) => parseSchedule(text) !== null),
    ),
  ),
  /** True when the trace has a step for every call. */
  detail: v.optional(v.boolean()),
  /** Where the code came from, which decides its set-up. */
  from: v.optional(v.object({ lesson: v.string(), example: v.string() })),
  /** Present when the tracer was open. */
  step: v.optional(v.object({ index: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) })),
  /** True when the output was showing. */
  run: v.optional(v.boolean()),
});

export type SharedExample = v.InferOutput<typeof Payload>;

/** Its message is a sentence for the person who holds the link. */
export class LinkError extends Error {}

const DAMAGED = 'This link is damaged or was cut short. Ask for it again, and copy all of it.';

/** The fragment, with its `#`, that holds `shared`. The format is in docs/links.md. */
export async function encodeLink(shared: SharedExample): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MAX_LINK_BYTES) {
    throw new LinkError('This program is too long for a link, which holds up to 1 MB.');
  }
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await deflated.arrayBuffer());
  return `${LINK_PREFIX}${VERSION}.${toBase64Url(bytes)}${CLOSER}`;
}

/** Reads a fragment that starts with `LINK_PREFIX`. Every failure is a `LinkError`. */
export async function decodeLink(fragment: string): Promise<SharedExample> {
  const [, version, body] = /^(\d+)\.([\w-]*)/.exec(fragment.slice(LINK_PREFIX.length)) ?? [];
  if (Number(version) > VERSION) {
    throw new LinkError('This link was made by a newer version of Realized than this site runs.');
  }
  if (Number(version) !== VERSION || !body.endsWith(CLOSER)) throw new LinkError(DAMAGED);
  try {
    return v.parse(Payload, JSON.parse(await inflate(fromBase64Url(body.slice(0, -1)))));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED, { cause: error });
  }
}

/** Input goes in by small pieces, so the cap is met before much more than it has been inflated. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const PIECE = 1024;
  let read = 0;
  let size = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (read < bytes.length) stream.enqueue(bytes.subarray(read, (read += PIECE)));
      else stream.close();
    },
  });
  const inflated = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();

  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let next = await inflated.read(); !next.done; next = await inflated.read()) {
    size += next.value.length;
    if (size > MAX_LINK_BYTES) {
      await inflated.cancel();
      throw new LinkError('This link holds more than 1 MB, so it was not opened.');
    }
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
