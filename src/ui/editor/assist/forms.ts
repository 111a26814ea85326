/** Where the forms of a text lie. Unlike the reader, this gives an answer for half-typed code. */
import { operandsOf, placedTokens, type TokenKind } from '../tokens';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Its span includes its prefixes and metadata. */
export interface Form extends Span {
  readonly kind: TokenKind;
  /** An atom's text, or the opening bracket, and where that starts. */
  readonly text: string;
  readonly start: number;
  /** The outermost, such as `'` or `#_`. */
  readonly prefix: string;
  readonly items: readonly Form[];
  readonly closed: boolean;
}

/** Deeper brackets count as atoms, which keeps the stack shallow. The reader refuses them anyway. */
const MAX_DEPTH = 500;

export function parseForms(code: string): Form[] {
  const tokens = placedTokens(code).filter(({ kind }) => kind !== 'comment');
  let at = 0;
  const more = (): boolean => at < tokens.length && tokens[at].kind !== 'close';

  function next(depth: number): Form {
    const token = tokens[at++];
    let form: Form = { ...token, start: token.from, prefix: '', items: [], closed: false };
    if (depth > MAX_DEPTH) return form;
    if (token.kind === 'prefix' && more()) {
      for (let owed = operandsOf(token.text, tokens[at].text); owed > 0 && more(); owed--)
        form = next(depth + 1);
      return { ...form, from: token.from, prefix: token.text };
    }
    if (token.kind !== 'open') return form;
    const items: Form[] = [];
    while (more()) items.push(next(depth + 1));
    const close = tokens.at(at++);
    return { ...form, items, to: close?.to ?? code.length, closed: close !== undefined };
  }

  const forms: Form[] = [];
  while (at < tokens.length) forms.push(next(0));
  return forms;
}

/** The forms that hold or touch `offset`, outermost first. Between two, the one before it wins. */
export function pathAt(forms: readonly Form[], offset: number): Form[] {
  const form = forms.find(({ from, to }) => from <= offset && offset <= to);
  return form ? [form, ...pathAt(form.items, offset)] : [];
}

export function headOf(form: Form): string {
  return (form.text === '(' && form.items[0]?.text) || '';
}

export function isName({ kind }: Pick<Form, 'kind'>): boolean {
  return kind === 'symbol' || kind === 'special';
}

export function everyForm(forms: readonly Form[]): Form[] {
  return forms.flatMap((form) => [form, ...everyForm(form.items)]);
}
