import { cast } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { streamClosed } from './writers';

/** A text, and how far it has been read. A reader shares it with the readers that wrap it. */
export class Input {
  offset = 0;
  /** Where `reset` goes back to. */
  marked = 0;
  closed = false;

  constructor(
    public text: string,
    readonly alwaysReady = false,
  ) {}

  /** This input, for as long as it may be read. */
  get open(): this {
    if (this.closed) throw streamClosed();
    return this;
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  take(count: number): string {
    const taken = this.text.slice(this.offset, this.offset + count);
    this.offset += taken.length;
    return taken;
  }

  /** The next line without its ending, or null at the end of the text. */
  takeLine(): string | null {
    if (this.atEnd) return null;
    const line = /([^\r\n]*)(?:\r\n?|\n)?/y;
    line.lastIndex = this.offset;
    const [, content] = line.exec(this.text)!;
    this.offset = line.lastIndex;
    return content;
  }

  putBack(char: string): void {
    if (this.text[this.offset - 1] === char) this.offset--;
    else this.text = this.text.slice(0, this.offset) + char + this.text.slice(this.offset);
  }
}

/** Every kind of `java.io.Reader`. The kinds differ only in the methods that their classes list. */
export class CharReader extends Obj {
  constructor(
    private readonly className: string,
    readonly source: Input,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }
}

export const asReader = (value: Value): CharReader => cast(value, CharReader, 'java.io.Reader');

/** What `*in*` is at first. Nobody can type to a program, so it is at its end already. */
export const standardInput = (): CharReader =>
  new CharReader('clojure.lang.LineNumberingPushbackReader', new Input(''));
