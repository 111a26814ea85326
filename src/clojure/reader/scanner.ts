import type { SourceRange } from '../../trace/source-range';

/** Java's white space, which leaves out the non-breaking kinds, and the comma. */
// eslint-disable-next-line no-control-regex
const BLANK = /[\t-\r\x1c- ,\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** The characters besides white space that end a name, and those that end a number. */
const ENDINGS = {
  clojure: { token: '";^()[]{}\\@`~', number: '";^()[]{}\\@`~#\'%' },
  edn: { token: '";^()[]{}\\', number: '";^()[]{}\\#' },
};

export type Dialect = keyof typeof ENDINGS;

export interface Mark {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A position in a text that knows its line and column. */
export class Scanner {
  offset = 0;
  private line = 1;
  private lineStart = 0;

  constructor(
    private readonly text: string,
    readonly dialect: Dialect = 'clojure',
  ) {}

  /** The character `ahead` places on, or '' past the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.offset + ahead);
  }

  take(): string {
    const char = this.peek();
    if (char !== '') this.offset++;
    if (char === '\n' || (char === '\r' && this.peek() !== '\n')) {
      this.line++;
      this.lineStart = this.offset;
    }
    return char;
  }

  /** Takes the next character if it is `char`. */
  accept(char: string): boolean {
    return this.peek() === char && this.take() === char;
  }

  takeWhile(wanted: (char: string) => boolean): string {
    const start = this.offset;
    while (this.peek() !== '' && wanted(this.peek())) this.take();
    return this.text.slice(start, this.offset);
  }

  /** Takes characters up to white space or a delimiter. */
  takeToken(): string {
    const { token } = ENDINGS[this.dialect];
    return this.takeWhile((char) => !BLANK.test(char) && !token.includes(char));
  }

  /** Takes up to `most` characters that could belong to a number. */
  takeNumber(most = Infinity): string {
    const { number } = ENDINGS[this.dialect];
    return this.takeWhile((char) => most-- > 0 && !BLANK.test(char) && !number.includes(char));
  }

  /** Skips white space, and says whether there was any. */
  skipSpace(): boolean {
    return this.takeWhile((char) => BLANK.test(char)) !== '';
  }

  /** Skips white space and comments. */
  skipBlanks(): void {
    for (;;) {
      this.skipSpace();
      const shebang = this.peek() === '#' && this.peek(1) === '!' && this.dialect === 'clojure';
      if (this.peek() !== ';' && !shebang) return;
      this.takeWhile((char) => char !== '\n' && char !== '\r');
    }
  }

  mark(): Mark {
    return { offset: this.offset, line: this.line, column: this.offset - this.lineStart + 1 };
  }

  seek({ offset, line, column }: Mark): void {
    this.offset = offset;
    this.line = line;
    this.lineStart = offset - column + 1;
  }

  rangeFrom({ offset, line, column }: Mark): SourceRange {
    return { from: offset, to: this.offset, line, column };
  }
}
