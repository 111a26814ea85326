/** Community style, worked out token by token, for both Enter and the format command. */
import { bodyAfter, METHOD_FORMS, operandsOf, type Token, type TokenState } from './tokens';

/** A bracket that is still open. Immutable, since the editor keeps earlier states. */
interface OpenForm {
  readonly outer: OpenForm | null;
  readonly isCall: boolean;
  readonly head: string;
  /** The column just inside the bracket, and the one that items line up on. */
  readonly inside: number;
  readonly align: number;
  /** See `bodyAfter`. */
  readonly body: number | 'any' | null;
  /** The forms begun so far, and how many more the prefixes of the last one will take. */
  readonly count: number;
  readonly owed: number;
}

export interface Layout extends TokenState {
  open: OpenForm | null;
  previous: Token | null;
  /** The macros that the text has defined with a `& body`. */
  macros: readonly string[];
  lastMacro: string;
}

export function startLayout(): Layout {
  return { inString: false, atHead: false, open: null, previous: null, macros: [], lastMacro: '' };
}

/** A body goes in by two columns, arguments under the first, and data under its first item. */
export function indentOf({ open }: Layout): number {
  if (!open) return 0;
  const { body, count, inside, align } = open;
  return body === 'any' || (body !== null && count > body) ? inside + 1 : align;
}

function withItem(
  open: OpenForm,
  layout: Layout,
  { kind, text }: Token,
  column: number,
  first: boolean,
): OpenForm {
  const { outer, count, head } = open;
  const next = { ...open, count: count + 1 };
  if (count === 0 && open.isCall && /symbol|special|keyword/.test(kind)) {
    const isMethod = outer?.isCall
      ? METHOD_FORMS.test(outer.head)
      : outer?.outer?.head === 'letfn' && outer.outer.count === 2;
    return {
      ...next,
      head: text,
      body: isMethod || layout.macros.includes(text) ? 'any' : bodyAfter(text),
    };
  }
  if (count === 1 && head) next.align = column;
  // A body that starts beside what comes before it lines up as arguments do.
  if (open.body === count - 1 && !first) next.body = null;
  return next;
}

/** Takes in the token at `column`, which may be the `first` on its line. */
export function follow(layout: Layout, token: Token, column: number, first: boolean): void {
  const { kind, text } = token;
  if (kind === 'space' || kind === 'comment') return;
  const { previous } = layout;
  let { open } = layout;
  layout.previous = token;
  if (kind === 'close') {
    layout.open = open?.outer ?? null;
    return;
  }
  if (open) {
    if (open.head === 'defmacro' && open.count === 1) layout.lastMacro = text;
    const inMacro = open.outer?.head === 'defmacro';
    if (inMacro && previous?.text === '&' && /^(body|forms|exprs)$/.test(text))
      layout.macros = [...layout.macros, layout.lastMacro];
    const owed = open.owed + (previous?.kind === 'prefix' ? operandsOf(previous.text, text) : 0);
    open = owed > 0 ? { ...open, owed: owed - 1 } : withItem(open, layout, token, column, first);
  }
  if (kind === 'open') {
    const isCall = text === '(' && !previous?.text.startsWith('#?');
    const inside = column + 1;
    open = { outer: open, isCall, head: '', inside, align: inside, body: null, count: 0, owed: 0 };
  }
  layout.open = open;
}
