/** The shape of a program's text, for quoting it back. Unlike the reader it takes any text. */
import { code, shortened, type Sentence } from '../sentence';

export interface Form {
  /** The opening bracket, such as `(` or `#{`. It is empty for a name, number or string. */
  readonly open: string;
  /** Whether `'`, `@` or the like stands before it. That is part of its `text`. */
  readonly prefixed: boolean;
  readonly from: number;
  readonly line: number;
  readonly column: number;
  readonly parent: Form | null;
  readonly items: Form[];
  text: string;
  closed: boolean;
}

const TOKEN =
  /;.*|(#_|#'|['`~@^]*)(?:(#?[({]|\[)|#?"(?:[^"\\]|\\[^])*"?|(?:\\[^]|[^\s,;"()[\]{}\\])[^\s,;"()[\]{}\\]*)|([)\]}])|\n/g;

const QUOTED_LENGTH = 60;

export function outline(text: string): Form[] {
  const forms: Form[] = [];
  let parent = null as Form | null;
  let [line, lineStart] = [1, 0];
  for (const { 0: token, 1: prefix, 2: open = '', 3: close, index: from } of text.matchAll(TOKEN)) {
    if (close !== undefined && parent !== null) {
      parent.text = text.slice(parent.from, from + 1);
      parent.closed = true;
      parent = parent.parent;
    } else if (prefix !== undefined) {
      const place = { from, line, column: from - lineStart + 1, parent };
      const form: Form = {
        ...place,
        open,
        prefixed: prefix !== '',
        items: [],
        text: token,
        closed: !open,
      };
      forms.push(form);
      if (prefix !== '#_' && prefix !== '^') parent?.items.push(form);
      if (open) parent = form;
    }
    if (token.includes('\n')) {
      line += token.split('\n').length - 1;
      lineStart = from + token.lastIndexOf('\n') + 1;
    }
  }
  return forms;
}

export function isCall(form: Form | null | undefined): boolean {
  return form?.prefixed === false && form.open.endsWith('(');
}

export function isName({ open, text }: Form): boolean {
  return open === '' && !/^([-+]?\d|[":\\'`@#]|(nil|true|false)$)/.test(text);
}

/** The name at the head of a call. */
export function operatorOf(form: Form | null | undefined): string | null {
  const head = isCall(form) ? form!.items.at(0) : undefined;
  return head && isName(head) ? head.text : null;
}

/** `->` or `->>`, or one of their kin, if that hands `form` an argument which its text lacks. */
export function threadedBy(form: Form): string | null {
  const operator = operatorOf(form.parent);
  return operator !== null &&
    /^(some|cond)?->>?$/.test(operator) &&
    form.parent!.items.indexOf(form) > 1
    ? operator
    : null;
}

/** Some of the program, on one line and cut short. */
export function quote(text: string): Sentence {
  return code(shortened(text.replace(/\s*\n\s*/g, ' '), QUOTED_LENGTH));
}
