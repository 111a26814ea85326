import { count, intIndex } from '../../../data/access';
import { Chunk, ChunkBuffer, ChunkedCons, ChunkedSeq } from '../../../data/chunk';
import { EMPTY_LIST } from '../../../data/list';
import { cast, castError } from '../../../data/throwable';
import { isSeq, type Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import type { SequenceObserver } from '../../../machine/observers/sequences';
import { toIndex } from '../../../numbers/arithmetic';
import { native, PURE, PURE_INLINE, type Native } from '../../../runtime/native';

const asChunked = (value: Value): ChunkedSeq => cast(value, ChunkedSeq, 'clojure.lang.IChunkedSeq');
const asBuffer = (value: Value): ChunkBuffer =>
  cast(value, ChunkBuffer, 'clojure.lang.ChunkBuffer');

function openBuffer(capacity: Value): Value {
  const buffer = new ChunkBuffer(intIndex(capacity));
  cpu.observer?.sequences.chunkStart(toIndex(capacity));
  return buffer;
}

function append(buffer: Value, item: Value): Value {
  asBuffer(buffer).add(item);
  cpu.observer?.sequences.chunkAppend(item);
  return null;
}

function chunkCons(chunk: Value, tail: Value): Value {
  // Only a counted collection is asked for its size, so this never suspends.
  if (!(chunk instanceof Chunk) && !isSeq(chunk) && count(chunk) === 0) return tail;
  const { items, offset } = cast(chunk, Chunk, 'clojure.lang.IChunk');
  if (offset === items.length) return tail;
  if (tail !== null && !isSeq(tail)) throw castError(tail, 'clojure.lang.ISeq');
  return new ChunkedCons(items, offset, tail ?? EMPTY_LIST);
}

export const CHUNKS = [
  native(
    'chunked-seq?',
    '[s]',
    'Whether s is a seq that can hand over a chunk of items at once.',
    (s) => s instanceof ChunkedSeq,
    PURE,
  ),
  native(
    'chunk-first',
    '[s]',
    'The first chunk of a chunked seq.',
    (s) => asChunked(s).chunkFirst(),
    PURE,
  ),
  native(
    'chunk-rest',
    '[s]',
    'What follows the first chunk, unrealized.',
    (s) => asChunked(s).chunkRest(),
    PURE,
  ),
  native('chunk-next', '[s]', 'The seq of what follows the first chunk, or nil.', (s) =>
    asChunked(s).chunkRest().seq(),
  ),
  native(
    'chunk-buffer',
    '[capacity]',
    'An empty buffer in which to build a chunk.',
    openBuffer,
    PURE,
  ),
  native('chunk-append', '[b x]', 'Adds x to a chunk buffer.', append, PURE),
  native(
    'chunk',
    '[b]',
    'The chunk that a buffer holds.',
    (buffer) => asBuffer(buffer).close(),
    PURE,
  ),
  native(
    'chunk-cons',
    '[chunk rest]',
    'A seq of the items of chunk and then rest.',
    chunkCons,
    PURE,
  ),
];

function hook(
  name: string,
  news: string,
  tell: (to: SequenceObserver, value: Value) => void,
): Native {
  const report = (value: Value): Value => {
    if (cpu.observer !== null) tell(cpu.observer.sequences, value);
    return value;
  };
  return native(name, '[x]', `Returns x. ${news}`, report, PURE_INLINE);
}

/** How the lazy functions tell the tracer what they are doing. They take no step. */
export const TRACE_HOOKS = [
  native(
    'chunk-size',
    '[chunk]',
    'count for a chunk.',
    (chunk) => (chunk as Chunk).count(),
    PURE_INLINE,
  ),
  native(
    'chunk-item',
    '[chunk i]',
    'nth for a chunk.',
    (chunk, i) => (chunk as Chunk).item(i as number),
    PURE_INLINE,
  ),
  hook('working-on', 'x is the input from which the next element comes.', (to, x) => to.input(x)),
  hook('passed-over', 'The first item of the seq x is left out unread.', (to, x) => to.passOver(x)),
  hook('outer-item', 'An outer binding of a for moves on to x.', (to, x) => to.outerInput(x)),
  hook('for-level', 'This cell is a level of a for, over x.', (to) => to.level()),
  hook('gathering', 'This cell fills a chunk with up to x.', (to, x) =>
    to.chunkStart(x as number, true),
  ),
  hook('gathered-item', 'x goes into that chunk.', (to, x) => to.chunkAppend(x)),
  native(
    'grouped',
    '[group step]',
    'Returns group, the inputs of the next element. Those of the one after start step inputs on.',
    (group, step) => {
      if (typeof step === 'number') cpu.observer?.sequences.grouped(group, step);
      return group;
    },
    PURE_INLINE,
  ),
  native(
    'helper-stage',
    '[owner f s]',
    'Returns s, a lazy seq that the function named owner has made with the one named f, to be shown as a stage of its own.',
    (owner, fn, stage) => {
      cpu.observer?.sequences.helper(owner as string, fn as string, stage);
      return stage;
    },
    PURE_INLINE,
  ),
  native(
    'left-out',
    '[]',
    'Says that the last input gives no element.',
    () => {
      cpu.observer?.sequences.skip();
      return null;
    },
    PURE_INLINE,
  ),
];
