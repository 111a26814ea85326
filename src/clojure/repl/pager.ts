/**
 * Prints a value a page at a time. A first page has the text and the effects of `show` in
 * program.ts; each place where it was cut comes with the work that is left there.
 */
import { Keyword, Named, Sym } from '../data/names';
import { seq, toArray } from '../data/seq';
import { isObj, type Seq, type Value } from '../data/value';
import { MapEntry } from '../data/vector';
import { isInstance } from '../host/class-of';
import { callMethod } from '../host/class-table';
import { javaClass } from '../host/java-class';
import { Printer, type PrintSettings } from '../print/printer';
import { styleOf, type Style } from '../print/style';
import { SHOWN_CHARACTERS, shownSettings } from '../program';

/** The items of an open collection that are not yet printed. */
interface Items {
  readonly cell: Seq;
  /** What `cell` gave when the last page looked ahead, so that it is not asked twice. */
  readonly ahead?: readonly [item: Value, next: Seq | null];
  /** For a map: the namespace that is written once for all of its keys. */
  readonly map: { readonly ns: string | null } | null;
  readonly shown: number;
  readonly depth: number;
}

export type Work = string | { readonly value: Value; readonly depth: number } | Items;

export interface Printed {
  readonly text: string;
  /** By the offset of each cut. */
  readonly rests: ReadonlyMap<number, readonly Work[]>;
}

const BRACKETS: Partial<Record<Style, readonly [open: string, close: string]>> = {
  seq: ['(', ')'],
  vector: ['[', ']'],
  set: ['#{', '}'],
  map: ['{', '}'],
  record: ['{', '}'],
};

/** Must run as a restartable native. `continued` pages always get further, whatever the limits. */
export function printPage(work: readonly Work[], continued: boolean): Printed {
  const settings = shownSettings();
  const length = continued ? Math.max(1, settings.length) : settings.length;
  const level = continued ? Math.max(1, settings.level) : settings.level;
  const rests = new Map<number, readonly Work[]>();
  const stack = work.toReversed();
  let text = '';
  const then = (parts: readonly Work[]): void => parts.toReversed().forEach((p) => stack.push(p));
  const cut = (sign: string, rest: readonly Work[]): void => {
    rests.set(text.length, rest);
    text += sign;
  };

  for (let next; (next = stack.pop()) !== undefined;) {
    if (typeof next === 'string') {
      const room = Math.max(0, SHOWN_CHARACTERS - text.length);
      text += next.slice(0, room);
      if (next.length <= room) continue;
      text += ' ';
      cut('...', [next.slice(room), ...stack.splice(0).reverse()]);
    } else if ('value' in next) {
      const { value, depth } = next;
      const parts = partsOf(value, depth, { ...settings, level });
      if (parts === null) cut('#', [{ value, depth: 0 }]);
      else then(parts);
    } else {
      const [item, cell] = next.ahead ?? [next.cell.first(), next.cell.next()];
      const { map, shown, depth } = next;
      if (shown === length) {
        cut('...', [{ ...next, ahead: [item, cell], shown: 0 }]);
        continue;
      }
      if (cell !== null) then([map ? ', ' : ' ', { cell, map, shown: shown + 1, depth }]);
      then(map ? entryParts(item, map.ns, depth) : [{ value: item, depth }]);
    }
  }
  return { text, rests };
}

/** One level of `value`: its own text, and the values in it. Null if it lies too deep. */
function partsOf(value: Value, depth: number, settings: PrintSettings): Work[] | null {
  const parts: Work[] = [];
  const write = (text: string): void => void parts.push(text);
  const defer = (inner: Value): null => {
    parts.push({ value: inner, depth });
    return null;
  };
  const own = new Printer(settings, write);
  own.depth = depth;
  const found = settings.dispatch!(value, own);
  if (found === null) return parts;
  const style = plainStyle(found, value, settings);
  const brackets = BRACKETS[style];
  if (brackets === undefined) {
    new Printer({ ...settings, dispatch: defer }, write).printAs(style, value);
    return parts;
  }
  if (depth >= settings.level) return null;

  // At level 0 the printer writes what comes before the bracket, and then `#`.
  new Printer({ ...settings, dispatch: defer, level: 0 }, write).printAs(style, value);
  parts.pop();
  const ns = style === 'map' && settings.namespaceMaps ? sharedNamespace(value) : null;
  const map = brackets[0] === '{' ? { ns } : null;
  const cell = seq(value);
  const items = cell === null ? [] : [{ cell, map, shown: 0, depth: depth + 1 }];
  return [...parts, ns === null ? brackets[0] : `#:${ns}{`, ...items, brackets[1]];
}

function plainStyle(style: Style, value: Value, { readably }: PrintSettings): Style {
  if (style === 'dup' && styleOf(value) === 'seq') return 'seq';
  if (style !== 'java-collection' || !readably || !isObj(value) || value.printTo) return style;
  const is = (name: string): boolean => isInstance(javaClass(name), value);
  if (is('java.util.Map')) return 'map';
  if (is('java.util.Set')) return 'set';
  return is('java.util.RandomAccess') ? 'vector' : 'seq';
}

function keyOf(entry: Value): Value {
  return entry instanceof MapEntry ? entry.key : callMethod('getKey', entry, []);
}

function entryParts(entry: Value, ns: string | null, depth: number): Work[] {
  let key = keyOf(entry);
  if (ns !== null && key instanceof Named)
    key = key instanceof Keyword ? Keyword.of(null, key.name) : new Sym(null, key.name);
  const value = entry instanceof MapEntry ? entry.value : callMethod('getValue', entry, []);
  return [{ value: key, depth }, ' ', { value, depth }];
}

function sharedNamespace(map: Value): string | null {
  const spaces = new Set(
    toArray(map)
      .map(keyOf)
      .map((k) => (k instanceof Named ? k.ns : null)),
  );
  return spaces.size === 1 ? [...spaces][0] : null;
}
