import { StringBuilder } from '../data/string-builder';
import { cast, javaError, type Throwable } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';

export const streamClosed = (message = 'Stream closed'): Throwable =>
  javaError('java.io.IOException', message);

/** What `*out*` can be bound to. None of its methods suspends; call them inside `once`. */
export abstract class Writer extends Obj {
  abstract write(text: string): void;

  flush(): void {}

  close(): void {}
}

export const asWriter = (value: Value): Writer => cast(value, Writer, 'java.io.Writer');

export class ConsoleWriter extends Writer {
  constructor(
    readonly write: (text: string) => void,
    private readonly className = 'java.io.OutputStreamWriter',
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }
}

export class StringWriter extends Writer {
  readonly buffer = new StringBuilder('', 'java.lang.StringBuffer');

  get javaClass(): JavaClass {
    return javaClass('java.io.StringWriter');
  }

  write(text: string): void {
    this.buffer.text += text;
  }

  override toText(): string {
    return this.buffer.text;
  }
}

const BUFFER_SIZE = 8192;

/** Holds text back until it is flushed, closed or full, so a forgotten `close` loses the text. */
export class BufferedWriter extends Writer {
  /** Null once closed. */
  private held: string | null = '';

  constructor(
    private readonly target: Pick<Writer, 'write' | 'flush' | 'close'>,
    private readonly className = 'java.io.BufferedWriter',
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  write(text: string): void {
    if (this.held === null) throw streamClosed();
    this.held += text;
    if (this.held.length >= BUFFER_SIZE) this.flush();
  }

  override flush(): void {
    if (this.held === null) throw streamClosed();
    if (this.held !== '') this.target.write(this.held);
    this.held = '';
    this.target.flush();
  }

  override close(): void {
    if (this.held === null) return;
    this.flush();
    this.held = null;
    this.target.close();
  }
}

/** Unlike other writers, it drops what is written after `close` without complaint. */
export class PrintWriter extends Writer {
  constructor(
    private target: Writer | null,
    readonly flushesLines = false,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.io.PrintWriter');
  }

  write(text: string): void {
    this.target?.write(text);
  }

  override flush(): void {
    this.target?.flush();
  }

  override close(): void {
    this.target?.close();
    this.target = null;
  }
}
