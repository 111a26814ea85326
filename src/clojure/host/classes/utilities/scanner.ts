/** Text taken apart into tokens: Scanner and StringTokenizer. */
import { JavaIterator, noSuchElement } from '../../../data/java/iterator';
import { Pattern } from '../../../data/pattern';
import { asString, illegalState, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { boxInt, Double, fitsLong, long } from '../../../numbers/boxed';
import { CharReader, Input } from '../../../runtime/readers';
import { asInputStream, InputStream, openInput } from '../../../runtime/streams';
import { shared } from '../../../threads/waiting';
import { isInstance } from '../../class-of';
import type { ClassSpec } from '../../class-table';
import { javaClass } from '../../java-class';
import { noConstructor } from '../numbers/members';
import { toFile } from '../strings/file';

class Scanner extends JavaIterator {
  delimiter = new Pattern('\\s+');

  constructor(private readonly input: Input) {
    super('java.util.Scanner');
  }

  get open(): Input {
    if (this.input.closed) throw illegalState('Scanner closed');
    return this.input;
  }

  close(): null {
    this.input.closed = true;
    return null;
  }

  upcoming(): { token: string; end: number } | null {
    const { text, offset } = this.open;
    const start = this.delimiter.match(text, offset, 'here')?.end ?? offset;
    if (start >= text.length) return null;
    let after = this.delimiter.match(text, start);
    if (after?.end === start) after = this.delimiter.match(text, start + 1);
    const end = after?.start ?? text.length;
    return { token: text.slice(start, end), end };
  }

  hasNext(): boolean {
    return this.upcoming() !== null;
  }

  /** `parse` gives nil for a token that does not fit, which then stays unread. */
  next(parse = (token: string): Value => token): Value {
    const found = this.upcoming();
    if (found === null) throw noSuchElement();
    const value = parse(found.token);
    if (value === null) throw javaError('java.util.InputMismatchException', null);
    this.open.offset = found.end;
    return value;
  }
}

function inputOf(source: Value): Input {
  if (typeof source === 'string') return new Input(source);
  if (source instanceof CharReader) return source.source;
  if (source instanceof InputStream) return asInputStream(source).decoded('UTF-8');
  if (!isInstance(javaClass('java.io.File'), source)) throw noConstructor('java.util.Scanner');
  return openInput(toFile(source), 'java.io.FileInputStream').decoded('UTF-8');
}

function integer(token: string): Value {
  if (!/^[-+]?(\d+|\d{1,3}(,\d{3})+)$/.test(token)) return null;
  const value = BigInt(token.replace(/[+,]/g, ''));
  return fitsLong(value) ? long(value) : null;
}

const PARSERS: Readonly<Record<string, (token: string) => Value>> = {
  Long: integer,
  Int(token) {
    const boxed = boxInt(integer(token));
    return typeof boxed === 'object' ? boxed : null;
  },
  Double: (token) =>
    /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(token) ? new Double(Number(token)) : null,
  Boolean: (token) => (/^(true|false)$/i.test(token) ? /^t/i.test(token) : null),
};

export const SCANNER: ClassSpec<Scanner> = {
  construct: (source) => shared(() => new Scanner(inputOf(source))),
  methods: {
    ...Object.fromEntries(
      Object.entries(PARSERS).flatMap(([type, parse]) => [
        [`next${type}`, (self: Scanner) => self.next(parse)],
        [
          `hasNext${type}`,
          (self: Scanner) => self.hasNext() && parse(self.upcoming()!.token) !== null,
        ],
      ]),
    ),
    hasNextLine: (self) => !self.open.atEnd,
    nextLine(self) {
      if (self.open.atEnd) throw javaError('java.util.NoSuchElementException', 'No line found');
      return self.open.takeLine();
    },
    useDelimiter(self, pattern) {
      self.delimiter = pattern instanceof Pattern ? pattern : new Pattern(asString(pattern));
      return self;
    },
    close: (self) => self.close(),
  },
};

class Tokenizer extends JavaIterator {
  /** The tokens still to come, the last one first. */
  readonly tokens: string[] = [];

  constructor(text: string, delimiters: string, keepsDelimiters: boolean) {
    super('java.util.StringTokenizer');
    const parts = [''];
    for (const char of text) {
      if (!delimiters.includes(char)) parts[parts.length - 1] += char;
      else parts.push(keepsDelimiters ? char : '', '');
    }
    this.tokens = parts.filter((part) => part !== '').reverse();
  }

  hasNext(): boolean {
    return this.tokens.length > 0;
  }

  next(): Value {
    if (!this.hasNext()) throw noSuchElement();
    return this.tokens.pop()!;
  }
}

const tokenizer = (text: Value, delimiters: Value, keeps: Value): Value =>
  new Tokenizer(asString(text), asString(delimiters), keeps === true);

export const TOKENIZER: ClassSpec<Tokenizer> = {
  construct: [
    (text: Value): Value => tokenizer(text, ' \t\n\r\f', false),
    (text: Value, delimiters: Value): Value => tokenizer(text, delimiters, false),
    tokenizer,
  ],
  methods: {
    hasMoreTokens: (self) => self.hasNext(),
    nextToken: (self) => self.next(),
    countTokens: (self) => boxInt(self.tokens.length),
  },
};
