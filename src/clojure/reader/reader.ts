import type { OpenBracket } from '../../trace/explanations/cause';
import type { SourceRange } from '../../trace/source-range';
import { AbstractMap } from '../data/abstract-map';
import { metaOf } from '../data/access';
import { ArrayMap, EMPTY_MAP, keywordMap } from '../data/array-map';
import { Cons, List, listOf } from '../data/list';
import { keyword, Keyword, Sym, symbol } from '../data/names';
import { Pattern } from '../data/pattern';
import { ReaderConditional, TaggedLiteral } from '../data/tagged';
import { illegalArgument, illegalState, runtimeError, Throwable } from '../data/throwable';
import { isObj, type Value } from '../data/value';
import { vectorOf } from '../data/vector';
import { Double } from '../numbers/boxed';
import { toText } from '../print/printer';
import { chooseBranch, spliced } from './conditionals';
import { readTagged, type ReaderContext } from './context';
import { mapLiteral, setLiteral } from './literals';
import { namespacedMap, readMapNamespace } from './namespaced-map';
import { Parameters } from './parameters';
import { noteRange, type Ranges } from './ranges';
import { Scanner, type Dialect, type Mark } from './scanner';
import { parseChar, readQuoted } from './strings';
import { core, syntaxQuote } from './syntax-quote';
import { parseName, parseNumber } from './tokens';

export const MAX_NESTING = 400;

export interface ReaderOptions {
  /** Gives lists their `:line` and `:column`, as loading a file does. */
  readonly lines?: boolean;
  /** Where to note the range of each form, and of an error. */
  readonly ranges?: Ranges;
  /** Allows `#?`, or keeps it as data. */
  readonly conditionals?: boolean | 'preserve';
  /** What `#?` tests for besides `:clj`. */
  readonly features?: readonly Value[];
  /** Keeps every `#tag` as data. */
  readonly keepsTags?: boolean;
  /** `edn` has no syntax for code: no quoting, `@`, `#(...)`, regexes or conditionals. */
  readonly dialect?: Dialect;
}

const SYMBOLIC = new Map([
  ['Inf', Infinity],
  ['-Inf', -Infinity],
  ['NaN', NaN],
]);

const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Turns text into forms, one top-level form at a time. */
export class Reader {
  private readonly scanner: Scanner;
  private nesting = 0;
  private keepsTags: boolean;
  /** Those of the `#(...)` that is being read. */
  private parameters: Parameters | null = null;
  /** Forms that `#?@` has put next in line. */
  private pending: Value[] = [];
  /** The innermost bracket that has yet to be closed. */
  private open: OpenBracket | null = null;

  constructor(
    text: string,
    private readonly context: ReaderContext,
    private readonly options: ReaderOptions = {},
  ) {
    this.scanner = new Scanner(text, options.dialect);
    this.keepsTags = options.keepsTags ?? false;
  }

  get position(): Mark {
    return this.scanner.mark();
  }

  /** Goes back to between two top-level forms. */
  set position(mark: Mark) {
    this.scanner.seek(mark);
  }

  /** The next form, or null at the end of the text. */
  read(): { form: Value; range: SourceRange } | null {
    this.parameters = null;
    this.pending = [];
    this.open = null;
    for (;;) {
      this.scanner.skipBlanks();
      if (this.scanner.peek() === '') return null;
      const start = this.scanner.mark();
      const form = this.readAny();
      if (form !== undefined) return { form, range: this.scanner.rangeFrom(start) };
    }
  }

  /** What stands at the scanner. `#_` gives no form, and `#?` may give none. */
  private readAny(): Value | undefined {
    const { scanner } = this;
    const start = scanner.mark();
    try {
      if (++this.nesting > MAX_NESTING)
        throw runtimeError(`Forms are nested more than ${MAX_NESTING} deep`);
      const form = scanner.accept('#') ? this.readDispatch() : this.readForm();
      return form === undefined ? form : this.located(form, start);
    } catch (thrown) {
      if (thrown instanceof Throwable && thrown.phase === null) {
        thrown.phase = 'read';
        if (this.options.ranges) thrown.stack.push({ fn: null, range: scanner.rangeFrom(start) });
      }
      throw thrown;
    } finally {
      this.nesting--;
    }
  }

  private located(form: Value, start: Mark): Value {
    const { lines, ranges, dialect } = this.options;
    if (form instanceof List && form.count() > 0 && lines && dialect !== 'edn') {
      const position = keywordMap({ line: start.line, column: start.column });
      form = form.withMeta(position.conj(metaOf(form)));
    }
    if (ranges) noteRange(ranges, form, this.scanner.rangeFrom(start));
    return form;
  }

  /** The next form, or undefined once the bracket `close`, opened on `line`, has been taken. */
  private readBefore(close: string | null, line: number | null): Value | undefined {
    for (;;) {
      if (this.pending.length > 0) return this.pending.shift();
      this.scanner.skipBlanks();
      if (this.scanner.peek() === '')
        throw runtimeError(
          `EOF while reading${line === null ? '' : `, starting at line ${line}`}`,
        ).because({ kind: 'unclosed', open: this.open });
      if (close !== null && this.scanner.accept(close)) return undefined;
      const form = this.readAny();
      if (form !== undefined) return form;
    }
  }

  private readOne(): Value {
    return this.readBefore(null, null)!;
  }

  private get line(): number | null {
    return this.options.lines ? this.scanner.mark().line : null;
  }

  /** Reads on from an opening bracket. */
  private readUntil(close: string): Value[] {
    const { line, open: outer } = this;
    this.open = { bracket: OPENERS[close], line: this.scanner.mark().line };
    const forms: Value[] = [];
    for (let form; (form = this.readBefore(close, line)) !== undefined;) forms.push(form);
    this.open = outer;
    return forms;
  }

  /**
   * The form that `'x`, `@x` and the like stand for. The JVM reads a Cons, which becomes a list if
   * it is compiled as a constant. So it is a list in a program's text, and a Cons elsewhere.
   */
  private shorthand(head: Sym, ...operands: Value[]): Value {
    return this.options.lines ? listOf([head, ...operands]) : new Cons(head, listOf(operands));
  }

  private readForm(): Value {
    const { scanner } = this;
    const char = scanner.take();
    switch (char) {
      case '(':
        return listOf(this.readUntil(')'));
      case '[':
        return vectorOf(this.readUntil(']'));
      case '{':
        return this.readMap();
      case ')':
      case ']':
      case '}':
        throw runtimeError(`Unmatched delimiter: ${char}`).because(
          this.open === null || this.open.bracket === OPENERS[char]
            ? { kind: 'extra-bracket', found: char }
            : { kind: 'mismatched', found: char, open: this.open },
        );
      case '"':
        return readQuoted(scanner, 'string', this.options.lines === true);
      case '\\':
        return parseChar(this.finishToken(this.takeRequired()));
      case '^':
        return this.readWithMeta();
    }
    if (/^[+-]?\d/.test(char + scanner.peek())) return parseNumber(char + scanner.takeNumber());
    return scanner.dialect === 'edn' ? this.readEdnName(char) : this.readCode(char);
  }

  private takeRequired(): string {
    if (this.scanner.peek() === '') throw runtimeError('EOF while reading character');
    return this.scanner.take();
  }

  /** Only in edn can a token run into one of the characters that quote code. */
  private finishToken(first: string): string {
    const rest = this.scanner.takeToken();
    const foreign = /[@`~]/.exec(rest);
    if (foreign !== null) throw runtimeError(`Invalid constituent character: ${foreign[0]}`);
    return first + rest;
  }

  private readEdnName(first: string): Value {
    if ('@`~'.includes(first)) throw runtimeError(`Invalid leading character: ${first}`);
    const token = this.finishToken(first);
    if (token.startsWith('::')) throw runtimeError(`Invalid token: ${token}`);
    return parseName(token, this.context);
  }

  private readCode(first: string): Value {
    switch (first) {
      case "'":
        return this.shorthand(symbol('quote'), this.readOne());
      case '@':
        return this.shorthand(core('deref'), this.readOne());
      case '`':
        return syntaxQuote(this.readOne(), this.context);
      case '~': {
        if (this.scanner.peek() === '') this.takeRequired();
        const name = this.scanner.accept('@') ? 'unquote-splicing' : 'unquote';
        return this.shorthand(core(name), this.readOne());
      }
    }
    const token = this.finishToken(first);
    return first === '%' && this.parameters !== null
      ? this.parameters.named(token)
      : parseName(token, this.context);
  }

  private readMap(): Value {
    const pairs = this.readUntil('}');
    if (pairs.length % 2 === 1)
      throw runtimeError('Map literal must contain an even number of forms').because({
        kind: 'odd-map',
        count: pairs.length,
      });
    return mapLiteral(pairs);
  }

  private readWithMeta(): Value {
    let meta = this.readOne();
    if (meta instanceof Sym || typeof meta === 'string') meta = keywordMap({ tag: meta });
    else if (meta instanceof Keyword) meta = new ArrayMap([meta, true]);
    if (!(meta instanceof AbstractMap))
      throw illegalArgument('Metadata must be Symbol,Keyword,String or Map');
    const form = this.readOne();
    if (!isObj(form) || form.withMeta === undefined)
      throw illegalArgument('Metadata can only be applied to IMetas');
    const own = metaOf(form) ?? EMPTY_MAP;
    // A list is placed anew, at the `^`.
    const placed = form instanceof List && this.options.lines;
    return form.withMeta(
      (placed ? own.dissoc(keyword('line')).dissoc(keyword('column')) : own).conj(meta),
    );
  }

  /** Reads on from `#`. */
  private readDispatch(): Value | undefined {
    const { scanner, context } = this;
    const char = scanner.peek();
    if (scanner.dialect === 'edn' && /[^\p{L}{^:<#_]/u.test(char))
      throw runtimeError(`No dispatch macro for: ${char}`);
    if (char === '(') return this.readFn();
    if (!'{^:<#_"\'=?'.includes(char)) return this.readTagged();
    switch (this.takeRequired()) {
      case '{':
        return setLiteral(this.readUntil('}'));
      case '^':
        return this.readWithMeta();
      case ':': {
        const ns = readMapNamespace(scanner, context, () => this.readOne());
        return namespacedMap(ns, this.readUntil('}'));
      }
      case '#':
        return this.readSymbolic();
      case '_':
        return void this.readOne();
      case '"':
        return new Pattern(readQuoted(scanner, 'regex', this.options.lines === true));
      case "'":
        return this.shorthand(symbol('var'), this.readOne());
      case '=':
        return context.readEvaluated ? context.readEvaluated(() => this.readOne()) : this.readOne();
      case '?':
        return this.readConditional();
      default:
        throw runtimeError('Unreadable form');
    }
  }

  private readSymbolic(): Value {
    const name = this.readOne();
    const written = `##${name === null ? 'null' : toText(name)}`;
    if (!(name instanceof Sym)) throw runtimeError(`Invalid token: ${written}`);
    const value = SYMBOLIC.get(name.fullName);
    if (value === undefined) throw runtimeError(`Unknown symbolic value: ${written}`);
    return new Double(value);
  }

  private readTagged(): Value {
    const tag = this.readOne();
    if (!(tag instanceof Sym)) throw runtimeError('Reader tag must be a symbol');
    const form = this.readOne();
    const value = this.keepsTags
      ? new TaggedLiteral(tag, form)
      : readTagged(this.context, tag, form);
    // The JVM takes a data reader's nil to mean that there was no reader.
    if (value === null && this.scanner.dialect === 'clojure')
      throw runtimeError(`No dispatch macro for: ${tag.fullName[0]}`);
    return value;
  }

  private readFn(): Value {
    if (this.parameters !== null)
      throw illegalState('Nested #()s are not allowed').because({ kind: 'nested-fn' });
    const parameters = (this.parameters = new Parameters(this.context));
    const body = this.readOne();
    this.parameters = null;
    return this.shorthand(symbol('fn*'), parameters.toVector(), body);
  }

  private keepingTags<T>(read: () => T): T {
    const before = this.keepsTags;
    this.keepsTags = true;
    try {
      return read();
    } finally {
      this.keepsTags = before;
    }
  }

  private readConditional(): Value | undefined {
    const { conditionals, features = [] } = this.options;
    if (!conditionals) throw runtimeError('Conditional read not allowed');
    const splicing = this.scanner.accept('@');
    this.scanner.skipSpace();
    if (this.takeRequired() !== '(') throw runtimeError('read-cond body must be a list');
    if (conditionals === 'preserve')
      return new ReaderConditional(listOf(this.keepingTags(() => this.readUntil(')'))), splicing);
    const { line } = this;
    const read = (): Value | undefined => this.readBefore(')', line);
    const branch = chooseBranch({ read, skip: () => this.keepingTags(read), line }, features);
    if (branch === undefined || !splicing) return branch;
    const forms = spliced(branch);
    if (this.nesting === 1)
      throw runtimeError('Reader conditional splicing not allowed at the top level.');
    this.pending = [...forms, ...this.pending];
    return undefined;
  }
}

/** The first form of `text`. */
export function readString(text: string, context: ReaderContext, options?: ReaderOptions): Value {
  const found = new Reader(text, context, options).read();
  if (found === null) throw runtimeError('EOF while reading');
  return found.form;
}
