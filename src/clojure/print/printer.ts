import { AbstractMap } from '../data/abstract-map';
import { metaOf } from '../data/access';
import { Char, CHAR_NAMES } from '../data/char';
import { keyword, Keyword, Named, Sym } from '../data/names';
import { Pattern } from '../data/pattern';
import { seq, toArray } from '../data/seq';
import { AbstractSet } from '../data/set';
import { Throwable } from '../data/throwable';
import { identityHash, isObj, type Fn, type Obj, type Value } from '../data/value';
import { AbstractVector, type MapEntry } from '../data/vector';
import { classOf } from '../host/class-of';
import { JavaClass } from '../host/java-class';
import { BoxedNumber } from '../numbers/boxed';

/** The `*print-...*` vars. */
export interface PrintSettings {
  readonly readably: boolean;
  readonly length: number;
  readonly level: number;
  readonly meta: boolean;
  readonly namespaceMaps: boolean;
}

export const READABLY: PrintSettings = {
  readably: true,
  length: Infinity,
  level: Infinity,
  meta: false,
  namespaceMaps: false,
};

const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '\n': 'n', '\t': 't', '\r': 'r', '\f': 'f', '\b': 'b' }),
);

function quoted(text: string): string {
  return `"${text.replace(/["\\\n\t\r\f\b]/g, (char) => `\\${ESCAPES.get(char)}`)}"`;
}

export function isCollection(value: Value): boolean {
  return (
    value instanceof AbstractMap ||
    value instanceof AbstractSet ||
    (isObj(value) && value.isSeq) ||
    value instanceof AbstractVector
  );
}

/** Writes values piece by piece, so that the effects of a lazy seq fall where the JVM's do. */
export class Printer {
  /** Whether `length` has left anything out. */
  elided = false;
  private depth = 0;

  constructor(
    private readonly settings: PrintSettings,
    readonly write: (text: string) => void,
  ) {}

  print(value: Value): void {
    const { readably } = this.settings;
    if (value === null) this.write('nil');
    else if (typeof value === 'string') this.write(readably ? quoted(value) : value);
    else if (typeof value === 'function') this.printOpaque(value);
    else if (typeof value === 'object') this.printObject(value);
    else this.write(String(value));
  }

  private printObject(value: Obj): void {
    if (value instanceof Sym || isCollection(value)) this.printMeta(value);
    if (value.printTo !== undefined) value.printTo(this, this.settings.readably);
    else if (value instanceof BoxedNumber) this.write(value.toLiteral());
    else if (value instanceof Named) this.write(value.toText!());
    else if (value instanceof Char) this.printChar(value.toText());
    else if (value instanceof AbstractMap) this.printMap(value);
    else if (value instanceof AbstractVector) this.printItems('[', ']', value);
    else if (value instanceof AbstractSet) this.printItems('#{', '}', value);
    else if (value.isSeq) this.printItems('(', ')', value);
    else if (value instanceof Pattern)
      this.write(`#"${value.source.replace(/\\[^]|"/g, (s) => (s === '"' ? '\\"' : s))}"`);
    else if (value instanceof JavaClass) this.write(value.name);
    else if (value instanceof Throwable) this.printThrowable(value);
    else this.printOpaque(value);
  }

  private printMeta(value: Obj): void {
    const meta = this.settings.meta && this.settings.readably ? metaOf(value) : null;
    if (meta === null || meta.count() === 0) return;
    this.write('^');
    this.print(meta.count() === 1 ? meta.lookup(keyword('tag'), meta) : meta);
    this.write(' ');
  }

  private printChar(char: string): void {
    this.write(this.settings.readably ? `\\${CHAR_NAMES.get(char) ?? char}` : char);
  }

  /** Like the JVM's, it looks at the next cell before it prints an item. */
  private printItems(
    open: string,
    close: string,
    items: Value,
    separator = ' ',
    printItem = (item: Value): void => this.print(item),
  ): void {
    if (this.depth >= this.settings.level) return this.write('#');
    this.depth++;
    this.write(open);
    for (let cell = seq(items), shown = 0; cell !== null; shown++) {
      const item = cell.first();
      cell = cell.next();
      if (shown >= this.settings.length) {
        this.elided = true;
        this.write('...');
        break;
      }
      printItem(item);
      if (cell !== null) this.write(separator);
    }
    this.write(close);
    this.depth--;
  }

  private printMap(map: AbstractMap): void {
    const ns = this.settings.namespaceMaps ? sharedNamespace(map) : null;
    this.printItems(ns === null ? '{' : `#:${ns}{`, '}', map, ', ', (item) => {
      const { key, value } = item as MapEntry;
      if (ns === null) this.print(key);
      else this.write(`${key instanceof Keyword ? ':' : ''}${(key as Named).name}`);
      this.write(' ');
      this.print(value);
    });
  }

  private printField(before: string, value: Value): void {
    if (value === null) return;
    this.write(before);
    this.print(value);
  }

  private printThrowable(error: Throwable): void {
    const { rootCause } = error;
    this.write('#error {\n :cause ');
    this.print(rootCause.message);
    this.printField('\n :data ', rootCause.data);
    this.write('\n :via\n [');
    for (let link: Throwable | null = error; link !== null; link = link.cause) {
      this.write(`{:type ${link.javaClass.name}\n   :message `);
      this.print(link.message);
      this.printField('\n   :data ', link.data);
      this.write(link.cause === null ? '}' : '}\n  ');
    }
    const frames = rootCause.stack.map(({ fn, range }) => `[${fn ?? 'top-level'} ${range.line}]`);
    this.write(`]\n :trace\n [${frames.join('\n  ')}]}`);
  }

  private printOpaque(value: Obj | Fn): void {
    this.write(`#object[${classOf(value).name} 0x${identityHash(value).toString(16)} `);
    const state = isObj(value) ? value.inspect?.() : undefined;
    if (state === undefined) this.print(toText(value));
    else {
      this.write(`{:status :${state.status}, :val `);
      this.print(state.value);
      this.write('}');
    }
    this.write(']');
  }
}

function sharedNamespace(map: AbstractMap): string | null {
  const keys = toArray(map).map((entry) => (entry as MapEntry).key);
  const ns = keys[0] instanceof Named ? keys[0].ns : null;
  return keys.every((key) => key instanceof Named && key.ns === ns) ? ns : null;
}

export function printed(value: Value, settings = READABLY): string {
  let text = '';
  new Printer(settings, (piece) => (text += piece)).print(value);
  return text;
}

/** Java's `toString`, and the empty string for nil: what `str` makes of one value. */
export function toText(value: Value, settings: () => PrintSettings = () => READABLY): string {
  if (value === null) return '';
  if (typeof value === 'function')
    return `${classOf(value).name}@${identityHash(value).toString(16)}`;
  if (typeof value !== 'object') return String(value);
  if (value.toText !== undefined) return value.toText();
  if (isCollection(value)) return printed(value, settings());
  if (value instanceof Throwable)
    return value.data === null ? value.summary : `${value.summary} ${printed(value.data)}`;
  return `${value.javaClass.name}@${(value.hashCode() >>> 0).toString(16)}`;
}
