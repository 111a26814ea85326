import type { SourceRange } from '../../trace/source-range';
import { AbstractMap } from '../data/abstract-map';
import { metaOf } from '../data/access';
import { ArrayMap, EMPTY_MAP, keywordMap } from '../data/array-map';
import { List, list, listOf } from '../data/list';
import { keyword, Keyword, Named, Sym, symbol } from '../data/names';
import { Pattern } from '../data/pattern';
import { toArray } from '../data/seq';
import { illegalArgument, illegalState, runtimeError, Throwable } from '../data/throwable';
import { isObj, type Value } from '../data/value';
import { vectorOf } from '../data/vector';
import { Double } from '../numbers/boxed';
import { toText } from '../print/printer';
import type { ReaderContext } from './context';
import { mapLiteral, setLiteral } from './literals';
import { noteRange, type Ranges } from './ranges';
import { Scanner, type Mark } from './scanner';
import { readQuoted } from './strings';
import { core, syntaxQuote } from './syntax-quote';
import { parseChar, parseName, parseNumber } from './tokens';

export const MAX_NESTING = 400;

export interface ReaderOptions {
  /** Gives lists their `:line` and `:column`, as loading a file does. */
  readonly lines?: boolean;
  /** Where to note the range of each form, and of an error. */
  readonly ranges?: Ranges;
  /** Allows `#?`. */
  readonly conditionals?: boolean;
}

const SYMBOLIC = new Map([
  ['Inf', Infinity],
  ['-Inf', -Infinity],
  ['NaN', NaN],
]);
const PREFIXES = new Map([
  ["'", symbol('quote')],
  ['@', core('deref')],
]);
const FEATURES: readonly Value[] = [keyword('clj'), keyword('default')];

/** Turns text into forms, one top-level form at a time. */
export class Reader {
  private readonly scanner: Scanner;
  private nesting = 0;
  /** The parameters that the `#(...)` being read has used, by number; `%&` is 0. */
  private parameters: Map<number, Sym> | null = null;

  constructor(
    text: string,
    private readonly context: ReaderContext,
    private readonly options: ReaderOptions = {},
  ) {
    this.scanner = new Scanner(text);
  }

  get position(): Mark {
    return this.scanner.mark();
  }

  /** Goes back to between two top-level forms. */
  set position(mark: Mark) {
    this.scanner.seek(mark);
    this.parameters = null;
  }

  /** The next form, or null at the end of the text. */
  read(): { form: Value; range: SourceRange } | null {
    for (;;) {
      this.scanner.skipBlanks();
      if (this.scanner.peek() === '') return null;
      const start = this.scanner.mark();
      const forms = this.readSome();
      if (forms.length > 0) return { form: forms[0], range: this.scanner.rangeFrom(start) };
    }
  }

  /** What stands at the scanner: no form after `#_`, several after `#?@`, and otherwise one. */
  private readSome(): Value[] {
    const start = this.scanner.mark();
    try {
      if (++this.nesting > MAX_NESTING)
        throw runtimeError(`Forms are nested more than ${MAX_NESTING} deep`);
      if (this.scanner.peek() === '#' && '_?'.includes(this.scanner.peek(1) || ' '))
        return this.readSkippable();
      return [this.located(this.readForm(), start)];
    } catch (thrown) {
      if (thrown instanceof Throwable && thrown.phase === null) {
        thrown.phase = 'read';
        if (this.options.ranges)
          thrown.stack.push({ fn: null, range: this.scanner.rangeFrom(start) });
      }
      throw thrown;
    } finally {
      this.nesting--;
    }
  }

  private located(form: Value, start: Mark): Value {
    if (form instanceof List && form.count() > 0 && this.options.lines) {
      const position = keywordMap({ line: start.line, column: start.column });
      form = form.withMeta(position.conj(form.getMeta()));
    }
    if (this.options.ranges) noteRange(this.options.ranges, form, this.scanner.rangeFrom(start));
    return form;
  }

  private readOne(): Value {
    const found = this.read();
    if (found === null) throw runtimeError('EOF while reading');
    return found.form;
  }

  /** Reads on from an opening bracket. */
  private readUntil(close: string): Value[] {
    const { line } = this.scanner.mark();
    const forms: Value[] = [];
    for (this.scanner.skipBlanks(); !this.scanner.accept(close); this.scanner.skipBlanks()) {
      if (this.scanner.peek() === '') {
        throw runtimeError(
          `EOF while reading${this.options.lines ? `, starting at line ${line}` : ''}`,
        );
      }
      forms.push(...this.readSome());
    }
    return forms;
  }

  private readForm(): Value {
    const { scanner } = this;
    const char = scanner.take();
    const prefix = PREFIXES.get(char);
    if (prefix !== undefined) return list(prefix, this.readOne());
    switch (char) {
      case '(':
        return listOf(this.readUntil(')'));
      case '[':
        return vectorOf(this.readUntil(']'));
      case '{':
        return mapLiteral(this.readPairs());
      case ')':
      case ']':
      case '}':
        throw runtimeError(`Unmatched delimiter: ${char}`);
      case '"':
        return readQuoted(scanner, 'string');
      case '\\':
        if (scanner.peek() === '') throw runtimeError('EOF while reading character');
        return parseChar(scanner.take() + scanner.takeToken());
      case '`':
        return syntaxQuote(this.readOne(), this.context);
      case '~':
        return list(core(scanner.accept('@') ? 'unquote-splicing' : 'unquote'), this.readOne());
      case '^':
        return this.readWithMeta();
      case '#':
        return this.readDispatch();
    }
    if (/^[+-]?\d/.test(char + scanner.peek())) return parseNumber(char + scanner.takeToken("#'%"));
    const token = char + scanner.takeToken();
    return char === '%' && this.parameters !== null
      ? this.parameter(token, this.parameters)
      : parseName(token, this.context);
  }

  private readPairs(): Value[] {
    const pairs = this.readUntil('}');
    if (pairs.length % 2 === 1)
      throw runtimeError('Map literal must contain an even number of forms');
    return pairs;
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
    return form.withMeta((metaOf(form) ?? EMPTY_MAP).conj(meta));
  }

  private readDispatch(): Value {
    const { scanner } = this;
    if (scanner.peek() === '') throw runtimeError('EOF while reading character');
    if (scanner.accept('{')) return setLiteral(this.readUntil('}'));
    if (scanner.accept('"')) return new Pattern(readQuoted(scanner, 'regex'));
    if (scanner.accept("'")) return list(symbol('var'), this.readOne());
    if (scanner.accept('^')) return this.readWithMeta();
    if (scanner.accept(':')) return this.readNamespacedMap();
    if (scanner.accept('<')) throw runtimeError('Unreadable form');
    if (scanner.peek() === '(') return this.readFn();
    if (scanner.accept('#')) {
      const name = toText(this.readOne());
      const value = SYMBOLIC.get(name);
      if (value === undefined) throw runtimeError(`Unknown symbolic value: ##${name}`);
      return new Double(value);
    }
    const tag = this.readOne();
    if (!(tag instanceof Sym)) throw runtimeError('Reader tag must be a symbol');
    throw runtimeError(`No reader function for tag ${tag.fullName}`);
  }

  private readFn(): Value {
    if (this.parameters !== null) throw illegalState('Nested #()s are not allowed');
    const used = (this.parameters = new Map<number, Sym>());
    const body = this.readOne();
    this.parameters = null;
    const length = Math.max(0, ...used.keys());
    const names: Value[] = Array.from({ length }, (_, i) => this.parameter(`%${i + 1}`, used));
    if (used.has(0)) names.push(symbol('&'), used.get(0)!);
    return list(symbol('fn*'), vectorOf(names), body);
  }

  private parameter(token: string, used: Map<number, Sym>): Sym {
    if (!/^%(&|[1-9]\d?)?$/.test(token))
      throw illegalState('arg literal must be %, %& or %integer');
    const number = token === '%&' ? 0 : Number(token.slice(1) || 1);
    if (!used.has(number))
      used.set(
        number,
        symbol(`${number === 0 ? 'rest' : `p${number}`}__${this.context.nextId()}#`),
      );
    return symbol(used.get(number)!.name);
  }

  private readNamespacedMap(): Value {
    const auto = this.scanner.accept(':');
    const written = this.scanner.takeToken();
    const ns = auto ? this.context.namespaceFor(written || null) : written;
    if (ns === null) throw runtimeError(`Unknown auto-resolved namespace alias: ${written}`);
    if (ns === '') throw runtimeError('Namespaced map must specify a namespace');
    this.scanner.skipBlanks();
    if (!this.scanner.accept('{')) throw runtimeError('Namespaced map must specify a map');
    const qualified = (key: Value): Value => {
      if (!(key instanceof Named) || (key.ns !== null && key.ns !== '_')) return key;
      const owner = key.ns === null ? ns : null;
      return key instanceof Keyword ? Keyword.of(owner, key.name) : new Sym(owner, key.name);
    };
    return mapLiteral(this.readPairs().map((form, i) => (i % 2 === 0 ? qualified(form) : form)));
  }

  private readSkippable(): Value[] {
    this.scanner.take();
    if (this.scanner.take() === '_') {
      this.readOne();
      return [];
    }
    if (!this.options.conditionals) throw runtimeError('Conditional read not allowed');
    const splicing = this.scanner.accept('@');
    if (splicing && this.nesting === 1)
      throw runtimeError('Reader conditional splicing not allowed at the top level.');
    this.scanner.skipBlanks();
    if (!this.scanner.accept('(')) throw runtimeError('read-cond body must be a list');
    const clauses = this.readUntil(')');
    if (clauses.length % 2 === 1) throw runtimeError('read-cond requires an even number of forms.');
    const chosen = clauses.findIndex((form, i) => i % 2 === 0 && FEATURES.includes(form));
    if (chosen < 0) return [];
    return splicing ? toArray(clauses[chosen + 1]) : [clauses[chosen + 1]];
  }
}

/** The first form of `text`. */
export function readString(text: string, context: ReaderContext, options?: ReaderOptions): Value {
  const found = new Reader(text, context, options).read();
  if (found === null) throw runtimeError('EOF while reading');
  return found.form;
}
