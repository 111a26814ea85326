/**
 * Splits Clojure text into tokens for colour and indentation. It accepts anything, half-typed code
 * included; what the text means is for the reader in src/clojure to say.
 */
export type TokenKind =
  | 'space'
  | 'comment'
  | 'string'
  | 'keyword'
  | 'constant'
  | 'special'
  | 'symbol'
  | 'open'
  | 'close'
  | 'prefix';

/** What carries over from one token, and one line, to the next. */
export interface TokenState {
  inString: boolean;
  /** True when the next form is the first of a list. */
  atHead: boolean;
}

const BODY_FORMS = `binding bound-fn case catch comment cond cond-> cond->> condp delay do doseq
  dosync dotimes doto extend-protocol extend-type finally fn for future if if-let if-not if-some
  lazy-seq let letfn locking loop ns reify try when when-first when-let when-not when-some while`;
const OTHER_FORMS = '-> ->> some-> some->> as-> and or new quote recur set! throw time var';
const bodyForms = new Set(BODY_FORMS.split(/\s+/));
const otherForms = new Set(OTHER_FORMS.split(' '));

/** Whether the arguments of `head` are a body, which is indented by two columns. */
export function takesBody(head: string): boolean {
  return bodyForms.has(head) || /^(def(?!ault|er)|with-(?!meta))/.test(head);
}

const STRING_REST = /(?:[^"\\]|\\.?)*("?)/y;
const RULES: readonly [TokenKind, RegExp][] = [
  ['space', /[\s,]+/y],
  ['comment', /;.*/y],
  ['open', /[([{]/y],
  ['close', /[)\]}]/y],
  ['constant', /\\.?[\p{L}\d]*|##[\w-]+/uy],
  ['prefix', /#[_'?]?|['`~@^]/y],
  ['symbol', /[^\s,;()[\]{}"\\`~@^]+/y],
];

/** The token that starts at `from`, which must lie inside `line`. Updates `state`. */
export function nextToken(
  line: string,
  from: number,
  state: TokenState,
): { kind: TokenKind; to: number } {
  const quote = state.inString ? '' : /^#?"/.exec(line.slice(from, from + 2))?.[0];
  if (quote !== undefined) {
    STRING_REST.lastIndex = from + quote.length;
    state.inString = !STRING_REST.exec(line)![1];
    state.atHead = false;
    return { kind: 'string', to: STRING_REST.lastIndex };
  }
  for (const [rule, pattern] of RULES) {
    pattern.lastIndex = from;
    const text = pattern.exec(line)?.[0];
    if (!text) continue;
    const kind = rule === 'symbol' ? wordKind(text, state.atHead) : rule;
    if (kind !== 'space' && kind !== 'comment') state.atHead = text === '(';
    return { kind, to: from + text.length };
  }
  return { kind: 'symbol', to: from + 1 };
}

function wordKind(word: string, atHead: boolean): TokenKind {
  if (word.startsWith(':')) return 'keyword';
  if (/^([+-]?\d|(nil|true|false)$)/.test(word)) return 'constant';
  return atHead && (takesBody(word) || otherForms.has(word)) ? 'special' : 'symbol';
}

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
}

export function tokenizeLines(code: string): Token[][] {
  const state: TokenState = { inString: false, atHead: false };
  return code.split('\n').map((line) => {
    const tokens: Token[] = [];
    for (let from = 0; from < line.length;) {
      const { kind, to } = nextToken(line, from, state);
      tokens.push({ kind, text: line.slice(from, to) });
      from = to;
    }
    return tokens;
  });
}

/** The kinds that have a colour: the class `token-KIND` in editor.css. */
export const COLOURED = ['comment', 'string', 'keyword', 'constant', 'special'] as const;
