import { get, having, metaOf, withMeta } from '../data/access';
import { keywordMap } from '../data/array-map';
import { Char } from '../data/char';
import { javaHashCode } from '../data/equality';
import { keyword, Keyword, Named, Sym } from '../data/names';
import { Pattern } from '../data/pattern';
import { seq, toArray } from '../data/seq';
import { asThrowable, castError, Throwable } from '../data/throwable';
import { identityHash, isObj, isTruthy, type Obj, type Value } from '../data/value';
import { MapEntry } from '../data/vector';
import { classOf, isInstance } from '../host/class-of';
import { callMethod } from '../host/class-table';
import { javaClass, JavaClass } from '../host/java-class';
import { BoxedNumber } from '../numbers/boxed';
import { charLiteral, patternLiteral, stringLiteral } from './literals';
import { isCollection, styleOf, type Style } from './style';

export { isCollection };

/** The `*print-...*` vars, and what else of the running program printing depends on. */
export interface PrintSettings {
  readonly readably: boolean;
  readonly length: number;
  readonly level: number;
  readonly meta: boolean;
  readonly namespaceMaps: boolean;
  readonly dup?: boolean;
  readonly verboseRecords?: boolean;
  /**
   * Consults `print-method` or `print-dup`. It returns the style to use, or null once a method of
   * the program's has printed the value.
   */
  readonly dispatch?: (value: Value, printer: Printer) => Style | null;
  /** The stack trace of an exception. */
  readonly framesOf?: (error: Throwable) => readonly Value[];
}

export const READABLY: PrintSettings = {
  readably: true,
  length: Infinity,
  level: Infinity,
  meta: false,
  namespaceMaps: false,
};

const is = (value: Value, name: string): boolean => isInstance(javaClass(name), value);

function partsOf(entry: Value): [key: Value, value: Value] {
  if (entry instanceof MapEntry) return [entry.key, entry.value];
  if (!is(entry, 'java.util.Map$Entry')) throw castError(entry, 'java.util.Map$Entry');
  return [callMethod('getKey', entry, []), callMethod('getValue', entry, [])];
}

/** Under `*print-dup*` these keep their usual syntax. Other numbers and collections name their class. */
const SELF_READING =
  /^(java\.lang\.(Long|Double)|java\.math\.BigDecimal|clojure\.lang\.(BigInt|Ratio|Persistent(Vector|HashMap|HashSet|Queue)))$/;

/** Writes values piece by piece, so that the effects of a lazy seq fall where the JVM's do. */
export class Printer {
  /** Whether `length` has left anything out. */
  elided = false;
  /** How many collections are open. */
  depth = 0;

  constructor(
    readonly settings: PrintSettings,
    readonly write: (text: string) => void,
    /** What `write` writes to, if a program's own methods can be handed that. */
    readonly writer: Value = null,
  ) {}

  print(value: Value): void {
    const { dispatch } = this.settings;
    const style = dispatch === undefined ? styleOf(value) : dispatch(value, this);
    if (style !== null) this.printAs(style, value);
  }

  printAs(style: Style, value: Value): void {
    if (style === 'literal' || value === null) return this.printLiteral(value);
    if (style === 'error') return this.printThrowable(asThrowable(value));
    if (style === 'dup') return this.printDup(value);
    if (style === 'java-collection') return this.printJavaCollection(value as Obj);
    if (style === 'untyped') {
      if (!is(value, 'clojure.lang.IObj')) return this.printSimple(value);
      return this.print(withMeta(value, metaOf(value)?.dissoc(keyword('type')) ?? null));
    }
    this.printMeta(value);
    switch (style) {
      case 'vector':
        return this.printItems('[', ']', value);
      case 'set':
        return this.printItems('#{', '}', value);
      case 'seq':
        return this.printItems('(', ')', value);
      case 'map':
        return this.printMap(value, this.settings.namespaceMaps ? sharedNamespace(value) : null);
      case 'record':
        this.write(`#${classOf(value).name}`);
        return this.printMap(value);
      case 'reference':
        return this.printTagged(value, () =>
          stateOf(having(value, 'deref', 'clojure.lang.IDeref')),
        );
      case 'object':
        return this.printTagged(value, () => toText(value, () => this.settings));
    }
  }

  /** Clojure's `print-simple`. */
  printSimple(value: Value): void {
    this.printMeta(value);
    this.write(toText(value, () => this.settings));
  }

  private printLiteral(value: Value): void {
    const readably = this.settings.readably || this.settings.dup === true;
    if (typeof value === 'string') return this.write(readably ? stringLiteral(value) : value);
    if (!isObj(value)) return this.write(value === null ? 'nil' : toText(value));
    this.printMeta(value);
    if (value.printTo !== undefined) value.printTo(this, readably);
    else if (value instanceof BoxedNumber) this.write(value.toLiteral());
    else if (value instanceof Char && readably) this.write(charLiteral(value.toText()));
    else if (value instanceof Pattern) this.write(patternLiteral(value.source));
    else this.write(value instanceof JavaClass ? value.name : toText(value));
  }

  private printMeta(value: Value): void {
    const { dup, readably, meta: wanted } = this.settings;
    const meta = dup || (wanted && readably) ? metaOf(value) : null;
    if (meta === null || meta.count() === 0) return;
    const tag = meta.count() === 1 ? get(meta, keyword('tag')) : null;
    this.write('^');
    this.print(isTruthy(tag) ? tag : meta);
    this.write(' ');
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
      if (shown === this.settings.length) {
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

  /** `ns` is the namespace that all of the keys have, to be written once in front. */
  private printMap(map: Value, ns: string | null = null): void {
    this.printItems(ns === null ? '{' : `#:${ns}{`, '}', map, ', ', (entry) => {
      const [key, value] = partsOf(entry);
      if (ns === null) this.print(key);
      else if (key instanceof Keyword) this.print(Keyword.of(null, key.name));
      else this.print(new Sym(null, (key as Sym).name));
      this.write(' ');
      this.print(value);
    });
  }

  private printJavaCollection(value: Obj): void {
    if (value.printTo !== undefined) return this.printLiteral(value);
    if (!this.settings.readably) return this.printAs('object', value);
    this.printMeta(value);
    if (is(value, 'java.util.Map')) this.printMap(value);
    else if (is(value, 'java.util.Set')) this.printItems('#{', '}', value);
    else if (is(value, 'java.util.RandomAccess')) this.printItems('[', ']', value);
    else this.printItems('(', ')', value);
  }

  private printTagged(value: NonNullable<Value>, description: () => Value): void {
    const described = description();
    const { name } = classOf(value);
    this.write('#object[');
    if (name.startsWith('[')) this.print(name);
    else this.write(name);
    const address = isObj(value) ? identityHash(value) : javaHashCode(value) >>> 0;
    this.write(` 0x${address.toString(16)} `);
    this.print(described);
    this.write(']');
  }

  private printField(before: string, value: Value): void {
    if (value === null) return;
    this.write(before);
    this.print(value);
  }

  private printThrowable(error: Throwable): void {
    const { rootCause } = error;
    const framesOf = this.settings.framesOf ?? (() => []);
    this.write('#error {\n :cause ');
    this.print(rootCause.message);
    this.printField('\n :data ', rootCause.data);
    this.write('\n :via\n [');
    error.chain.forEach((link, i) => {
      this.write(`${i === 0 ? '' : '\n  '}{:type ${link.javaClass.name}\n   :message `);
      this.print(link.message);
      this.printField('\n   :data ', link.data);
      this.printField('\n   :at ', framesOf(link)[0] ?? null);
      this.write('}');
    });
    this.write(']\n :trace\n [');
    framesOf(rootCause).forEach((frame, i) => this.printField(i === 0 ? '' : '\n  ', frame));
    this.write(']}');
  }

  /** Text that the reader turns into a value of the same class, if need be by evaluating it. */
  private printDup(value: NonNullable<Value>): void {
    const { name } = classOf(value);
    const style = styleOf(value);
    if (SELF_READING.test(name) || style === 'seq') return this.printAs(style, value);
    if (value instanceof BoxedNumber) return this.write(`#=(${name}. "${toText(value)}")`);
    if (value instanceof JavaClass) return this.write(classLiteral(value));
    if (name === 'clojure.lang.Var') return this.write(`#=(var ${toText(value).slice(2)})`);
    if (name === 'clojure.lang.Namespace') return this.write(`#=(find-ns ${toText(value)})`);
    if (is(value, 'clojure.lang.Fn')) return this.write(`#=(${name}. )`);
    const isMap = is(value, 'java.util.Map') || is(value, 'clojure.lang.IPersistentMap');
    const persistent = is(value, 'clojure.lang.IPersistentCollection');
    if (!isMap && !persistent && !is(value, 'java.util.Collection'))
      return this.printLiteral(value);
    if (style === 'record' && this.settings.verboseRecords) return this.printAs(style, value);
    this.printMeta(value);
    if (style === 'record')
      return this.printItems(`#${name}[`, ']', value, ', ', (entry) =>
        this.print(partsOf(entry)[1]),
      );
    this.write(`#=(${name}${persistent ? '/create' : '.'} `);
    if (isMap) this.printMap(value);
    else this.printItems('[', ']', value);
    this.write(')');
  }
}

function classLiteral({ name }: JavaClass): string {
  if (name.startsWith('[')) return `#=(java.lang.Class/forName "${name}")`;
  if (name.includes('.')) return `#=${name}`;
  const boxed =
    { int: 'Integer', char: 'Character' }[name] ?? name[0].toUpperCase() + name.slice(1);
  return `#=(identity ${boxed}/TYPE)`;
}

/** A reference that cannot be inspected is dereferenced, unless it says that it is pending. */
function stateOf(reference: Obj): Value {
  let state = reference.inspect?.();
  if (state === undefined && reference.isRealized?.() === false)
    state = { status: 'pending', value: null };
  try {
    state ??= { status: 'ready', value: reference.deref!() };
  } catch (thrown) {
    if (!(thrown instanceof Throwable)) throw thrown;
    state = { status: 'failed', value: thrown };
  }
  return keywordMap({ status: keyword(state.status), val: state.value });
}

function sharedNamespace(map: Value): string | null {
  const keys = toArray(map).map((entry) => partsOf(entry)[0]);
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
    return value.data === null
      ? value.summary
      : `${value.summary} ${printed(value.data, settings())}`;
  return `${value.javaClass.name}@${(value.hashCode() >>> 0).toString(16)}`;
}
