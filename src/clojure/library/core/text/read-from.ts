/** Reads one form from a string or a stream, for `clojure.core` and `clojure.edn` alike. */
import { AbstractMap } from '../../../data/abstract-map';
import { keywordMap } from '../../../data/array-map';
import { keyword } from '../../../data/names';
import { cast, castError, runtimeError, Throwable } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { isInstance } from '../../../host/class-of';
import { javaClass } from '../../../host/java-class';
import type { ReaderContext } from '../../../reader/context';
import { Reader, type ReaderOptions } from '../../../reader/reader';
import { Scanner, type Mark } from '../../../reader/scanner';
import { asReader, type Input } from '../../../runtime/readers';
import { changing } from '../../../threads/waiting';

export const NUMBERING_READER = 'clojure.lang.LineNumberingPushbackReader';

export interface Reading {
  readonly context: ReaderContext;
  readonly options: ReaderOptions;
  /** What the end of the text gives. Without it, that is an error. */
  readonly eof?: Value;
}

/** The value of a key in a map of options, or undefined. */
export const option = (options: Value, key: string): Value | undefined =>
  options === null
    ? undefined
    : cast(options, AbstractMap, 'clojure.lang.IPersistentMap').lookup(keyword(key), undefined);

function formOrEnd(reader: Reader, eof: Value | undefined): Value {
  const found = reader.read();
  if (found !== null) return found.form;
  if (eof === undefined) throw runtimeError('EOF while reading');
  return eof;
}

export const readFromString = (text: string, { context, options, eof }: Reading): Value =>
  formOrEnd(new Reader(text, context, options), eof);

/** Where the last form of each input ended, so that lines need not be counted from the top. */
const marks = new WeakMap<Input, Mark>();

function markOf(input: Input): Mark {
  const scanner = new Scanner(input.text);
  const known = marks.get(input);
  if (known !== undefined && known.offset <= input.offset) scanner.seek(known);
  while (scanner.offset < input.offset) scanner.take();
  return scanner.mark();
}

function placed(cause: Throwable, { line, column }: Mark, { dialect }: ReaderOptions): Throwable {
  if (dialect === 'edn')
    return new Throwable(javaClass('clojure.lang.EdnReader$ReaderException'), cause.summary, cause);
  const place = keywordMap({ 'clojure.error/line': line, 'clojure.error/column': column });
  const type = javaClass('clojure.lang.LispReader$ReaderException');
  return new Throwable(type, cause.summary, cause, place);
}

/** The next form of a `PushbackReader`, and the text that it took. */
export function readFromStream(stream: Value, reading: Reading): [form: Value, text: string] {
  if (!isInstance(javaClass('java.io.PushbackReader'), stream))
    throw castError(stream, 'java.io.PushbackReader');
  const lines = isInstance(javaClass(NUMBERING_READER), stream);
  const input = asReader(stream).source;
  const start = changing(input, () => markOf(input.open));
  const reader = new Reader(input.text, reading.context, { ...reading.options, lines });
  reader.position = start;
  const moveOn = (): void => {
    marks.set(input, reader.position);
    input.offset = reader.position.offset;
  };
  try {
    const form = formOrEnd(reader, reading.eof);
    moveOn();
    return [form, input.text.slice(start.offset, input.offset)];
  } catch (thrown) {
    if (!(thrown instanceof Throwable)) throw thrown;
    moveOn();
    throw lines ? placed(thrown, reader.position, reading.options) : thrown;
  }
}
