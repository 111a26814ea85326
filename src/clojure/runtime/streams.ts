/** Byte streams, and opening a file name, a file or a stream for reading or writing. */
import { JavaFile } from '../data/file';
import { cast, illegalArgument, javaError } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { printed } from '../print/printer';
import { bytesIn, charsIn } from '../text/arrays';
import { decode, encode, type Encoding } from '../text/bytes';
import { files } from './file-system';
import { CharReader, Input } from './readers';
import { BufferedWriter, streamClosed, Writer } from './writers';

/** Every kind of `java.io.InputStream`. Its source holds bytes, as `text/bytes.ts` keeps them. */
export class InputStream extends Obj {
  constructor(
    private readonly className: string,
    readonly source: Input,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  /** Uses up the stream. */
  decoded(encoding?: Encoding): Input {
    return new Input(decode(this.source.open.take(Infinity), encoding));
  }
}

/** Every kind of `java.io.OutputStream`. None holds anything back. */
export class OutputStream extends Obj {
  private closed = false;

  constructor(
    private readonly className: string,
    private readonly sink: (bytes: string) => void,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  write(bytes: string): void {
    if (this.closed) throw streamClosed('Stream Closed');
    this.sink(bytes);
  }

  close(): void {
    this.closed = true;
  }

  /** A writer that encodes its text into this stream. */
  writer(className?: string, encoding?: Encoding): Writer {
    const write = (text: string): void => this.write(encode(text, encoding));
    return new BufferedWriter({ write, flush() {}, close: () => this.close() }, className);
  }
}

export class ByteArrayOutputStream extends OutputStream {
  bytes = '';

  constructor() {
    super('java.io.ByteArrayOutputStream', (bytes) => (this.bytes += bytes));
  }

  override close(): void {}

  override toText(): string {
    return decode(this.bytes);
  }
}

export const asInputStream = (value: Value): InputStream =>
  cast(value, InputStream, 'java.io.InputStream');
export const asOutputStream = (value: Value): OutputStream =>
  cast(value, OutputStream, 'java.io.OutputStream');

function fileNamed(value: Value, purpose: string): JavaFile {
  if (value instanceof JavaFile) return value;
  if (typeof value !== 'string')
    throw illegalArgument(`Cannot open <${printed(value)}> as ${purpose}.`);
  if (/^(https?|ftp):/i.test(value))
    throw javaError('java.io.IOException', `A program in Realized has no network: ${value}`);
  return new JavaFile(value.replace(/^file:/, ''));
}

export function openInput(value: Value, className = 'java.io.BufferedInputStream'): InputStream {
  if (value instanceof InputStream) return new InputStream(className, value.source);
  const bytes = bytesIn(value) ?? files().read(fileNamed(value, 'an InputStream'));
  return new InputStream(className, new Input(bytes));
}

export function openOutput(
  value: Value,
  append: boolean,
  className = 'java.io.BufferedOutputStream',
): OutputStream {
  if (value instanceof OutputStream)
    return new OutputStream(className, (bytes) => value.write(bytes));
  return new OutputStream(className, files().open(fileNamed(value, 'an OutputStream'), append));
}

export function openReader(value: Value, encoding?: Encoding): CharReader {
  const buffered = (source: Input): CharReader => new CharReader('java.io.BufferedReader', source);
  if (value === null) throw illegalArgument('Cannot open <nil> as a Reader.');
  if (value instanceof CharReader)
    return value.javaClass.name === 'java.io.BufferedReader' ? value : buffered(value.source);
  const chars = charsIn(value);
  return buffered(chars === null ? openInput(value).decoded(encoding) : new Input(chars));
}

export function openWriter(value: Value, append: boolean, encoding?: Encoding): Writer {
  if (value === null) throw illegalArgument('Cannot open <nil> as a Writer.');
  if (!(value instanceof Writer)) return openOutput(value, append).writer(undefined, encoding);
  return value.javaClass.name === 'java.io.BufferedWriter' ? value : new BufferedWriter(value);
}
