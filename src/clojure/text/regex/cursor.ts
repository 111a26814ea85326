import { javaError, type Throwable } from '../../data/throwable';

/** The flags of `java.util.regex.Pattern`. */
export const Flag = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  LITERAL: 16,
  DOTALL: 32,
  UNICODE_CASE: 64,
  CANON_EQ: 128,
  UNICODE_CHARACTER_CLASS: 256,
} as const;

const escapeAll = (text: string): string =>
  text.replace(/[^A-Za-z0-9\x80-\uffff]/g, '\\$&').replace(/^\d/, '\\x3$&');

/** Spells each `\Q...\E` with ordinary escapes. As on the JVM, errors count in the result. */
const unquoted = (source: string): string =>
  source.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
    quoted === undefined ? escape : escapeAll(quoted),
  );

/** A place in a pattern's code points, and the flags in force there. */
export class Cursor {
  private readonly chars: string[];
  index = 0;

  constructor(
    private readonly source: string,
    public flags: number,
  ) {
    this.chars = Array.from(this.has(Flag.LITERAL) ? escapeAll(source) : unquoted(source));
  }

  get length(): number {
    return this.chars.length;
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  /** The character `ahead` places on, or '' past the end. */
  raw(ahead = 0): string {
    return this.chars[this.index + ahead] ?? '';
  }

  takeRaw(): string {
    return this.chars[this.index++] ?? '';
  }

  /** The next character that counts: under `(?x)`, white space and comments do not. */
  peek(): string {
    while (this.has(Flag.COMMENTS) && /[ \t-\r#]/.test(this.raw())) {
      if (this.takeRaw() === '#') while (/[^\n\r]/.test(this.raw())) this.index++;
    }
    return this.raw();
  }

  take(): string {
    this.peek();
    return this.takeRaw();
  }

  accept(char: string): boolean {
    return this.peek() === char && this.takeRaw() === char;
  }

  takeWhile(wanted: RegExp, most = Infinity): string {
    let taken = '';
    while (taken.length < most && wanted.test(this.peek())) taken += this.takeRaw();
    return taken;
  }

  /** By default it points at the character last taken. */
  error(description: string, index = this.index - 1): Throwable {
    const { source } = this;
    const near = index < 0 ? '' : ` near index ${index}`;
    const caret = index >= 0 && index < source.length ? `\n${' '.repeat(index)}^` : '';
    return javaError(
      'java.util.regex.PatternSyntaxException',
      `${description}${near}\n${source}${caret}`,
    );
  }

  /** For what Java has and the JavaScript engine cannot be made to do. */
  unsupported(feature: string): Throwable {
    return this.error(`Realized does not support ${feature}`);
  }
}
