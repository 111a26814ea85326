/** Lays a form out as indented code. */
import type { Code, CodeNode } from './events';

export interface Piece {
  readonly text: string;
  /** The innermost mark around it. */
  readonly mark: CodeNode['mark'];
}

const CLOSE = { '(': ')', '[': ']', '{': '}', '#{': '}' };

/** How many operands stay on the first line of a form whose other operands are a body. */
const HEADERS: readonly (readonly [RegExp, number])[] = [
  [/^(do|try|finally|cond|delay|future|lazy-seq|dosync|time)$/, 0],
  [
    /^(let|loop|letfn|fn)\*?$|^(if|when|with)(-.*)?$|^(def|do(seq|times|to)|for|binding|case|while|locking)$/,
    1,
  ],
  [/^(def.+|catch|condp)$/, 2],
];
const BINDERS = /^(let|loop)\*?$|^(do(seq|times)|for|binding|with-.*|(if|when)-.*)$/;

const bare = (code: Code): Code =>
  typeof code === 'string' || code.open ? code : bare(code.items[0]);

function nameOf(code: Code | undefined): string {
  const atom = bare(code ?? '');
  return typeof atom === 'string' ? atom.replace(/^[^/]+\/(?=.)/, '') : '';
}

/** The form on one line. */
export function flat(code: Code): string {
  if (typeof code === 'string') return code;
  const { open, items, meta } = code;
  const text = `${open ?? ''}${items.map(flat).join(' ')}${open ? CLOSE[open] : ''}`;
  return meta === undefined ? text : `^${flat(meta)} ${text}`;
}

const isKept = (code: Code): boolean => typeof code !== 'string' && code.mark === 'kept';

function holdsStep(code: Code): boolean {
  if (typeof code === 'string') return false;
  return code.mark === 'call' || code.mark === 'made' || code.items.some(holdsStep);
}

/** About how wide the form is when it is broken as far as still reads well. */
function leastWidth(code: Code, paired: boolean): number {
  const form = bare(code);
  if (typeof form === 'string' || form.items.length === 0) return flat(code).length;
  const widths = form.items.map((item) => leastWidth(item, false));
  return 2 + (paired ? widths[0] + 1 + (widths[1] ?? 0) : Math.max(...widths));
}

/** Lines of at most `width` characters, as far as the form allows. */
export function layOut(form: Code, width: number): Piece[][] {
  const lines: Piece[][] = [[]];
  let column = 0;

  function write(text: string, mark: Piece['mark']): void {
    const line = lines.at(-1)!;
    const last = line.at(-1);
    if (last !== undefined && last.mark === mark && last.text.trim() !== '')
      line[line.length - 1] = { text: last.text + text, mark };
    else line.push({ text, mark });
    column += text.length;
  }

  function newLine(indent: number): void {
    lines.push([]);
    column = 0;
    write(' '.repeat(indent), undefined);
  }

  /** `after` is how many closing brackets follow; `paired`, whether it is a vector of bindings. */
  function put(code: Code, outer: Piece['mark'], after: number, paired = false): void {
    if (typeof code === 'string') return write(code, outer);
    const { open, items, meta, mark = outer } = code;
    if (meta !== undefined) write(`^${flat(meta)} `, mark);
    if (open === undefined) return put(items[0], mark, after, paired);
    // What lies around the step's own form is always broken, so that before and after look alike.
    const fits = column + flat({ open, items }).length + after <= width && !items.some(holdsStep);
    write(open, mark);
    const head = open === '(' ? nameOf(items[0]) : '';
    const pairs = paired || open === '{';
    const { indent, breaksAt } = arrangement(items, head, pairs, column, width);
    const atoms = !pairs && items.every((item) => typeof bare(item) === 'string');
    items.forEach((item, i) => {
      const closing = i === items.length - 1 ? after + 1 : 0;
      const binds = i === 1 && BINDERS.test(head);
      const overflows = column + 1 + leastWidth(item, binds) > width && column > indent + 4;
      if (i > 0 && !fits && !atoms && breaksAt(i)) newLine(indent);
      else if (i > 0 && !fits && overflows) newLine(indent + (atoms ? 0 : 2));
      else if (i > 0) write(' ', isKept(item) || isKept(items[i - 1]) ? undefined : mark);
      put(item, mark, closing, binds);
    });
    write(CLOSE[open], mark);
  }

  put(form, undefined, 0);
  return lines;
}

/** Where the items of a form go when it does not fit on its line. `start` is just inside its bracket. */
function arrangement(
  items: readonly Code[],
  head: string,
  paired: boolean,
  start: number,
  width: number,
): { indent: number; breaksAt(index: number): boolean } {
  if (paired) return { indent: start, breaksAt: (i) => i % 2 === 0 };
  if (head === '') return { indent: start, breaksAt: () => true };
  const header = HEADERS.find(([names]) => names.test(head))?.[1];
  if (head === 'cond') return { indent: start + 1, breaksAt: (i) => i % 2 === 1 };
  if (header !== undefined) return { indent: start + 1, breaksAt: (i) => i > header };
  const aligned = start + flat(items[0]).length + 1;
  const room = items.slice(1).every((item) => aligned + flat(item).length < width);
  if (!room && items.length > 2 && flat(items[1]).length <= 8)
    return { indent: start + 1, breaksAt: (i) => i > 1 };
  return room || aligned - start <= 5
    ? { indent: aligned, breaksAt: (i) => i > 1 }
    : { indent: start, breaksAt: () => true };
}
