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

/** The forms with a body, by the number of arguments that come before it. */
const BLOCKS = [
  'alt! alt!! comment cond delay do finally future go io! thread try with-out-str',
  `binding case cond-> cond->> doseq dotimes doto extend for go-loop if if-let if-not if-some let
  letfn locking loop ns testing when when-first when-let when-not when-some while`,
  'as-> are catch condp',
];
/** Forms whose lists are methods, each with a body of its own. */
export const METHOD_FORMS =
  /^(def(protocol|record|type|interface)|extend-(protocol|type)|proxy|reify)$/;
const OTHER_FORMS =
  '-> ->> some-> some->> and dosync lazy-seq or new quote recur set! throw time var';
const blocks = new Map(
  BLOCKS.flatMap((names, before) => names.split(/\s+/).map((name) => [name, before] as const)),
);
const otherForms = new Set(OTHER_FORMS.split(' '));

/** How many arguments of `head` come before its body: `any` if that varies, null for a function. */
export function bodyAfter(head: string): number | 'any' | null {
  const name = head.replace(/^[^/]+\//, '');
  const varies = /^(def(?!ault|er)|with-|(fn|bound-fn|fdef)$)/.test(name);
  return blocks.get(name) ?? (varies || METHOD_FORMS.test(name) ? 'any' : null);
}

const STRING_REST = /(?:[^"\\]|\\.?)*("?)/y;
const RULES: readonly [TokenKind, RegExp][] = [
  ['space', /[\s,]+/y],
  ['comment', /(;|#!).*/sy],
  ['open', /[([{]/y],
  ['close', /[)\]}]/y],
  ['constant', /\\.?[\p{L}\d]*|##[\w-]+/uy],
  ['prefix', /#\?@|#[_'?^=]?|~@|['`~@^]/y],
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
  const isSyntax = otherForms.has(word) || (bodyAfter(word) !== null && word !== 'with-meta');
  return atHead && isSyntax ? 'special' : 'symbol';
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

export interface PlacedToken extends Token {
  readonly from: number;
  readonly to: number;
}

/** The tokens of `code` but its white space. A string is one token, however many lines it takes. */
export function placedTokens(code: string): PlacedToken[] {
  const state: TokenState = { inString: false, atHead: false };
  const tokens: PlacedToken[] = [];
  let start = 0;
  for (const line of code.split('\n')) {
    for (let at = 0; at < line.length;) {
      const from = state.inString ? tokens.pop()!.from : start + at;
      const { kind, to } = nextToken(line, at, state);
      if (kind !== 'space')
        tokens.push({ kind, from, to: start + to, text: code.slice(from, start + to) });
      at = to;
    }
    start += line.length + 1;
  }
  return tokens;
}

/** What a character typed at `offset` would be part of. */
export function contextAt(code: string, offset: number): 'code' | 'string' | 'comment' | 'escape' {
  // A bracket is a token of its own only in code.
  const { kind, text } = placedTokens(`${code.slice(0, offset)})`).at(-1)!;
  if (kind === 'comment') return kind;
  if (/(^|[^\\])(\\\\)*\\\)$/.test(text)) return 'escape';
  return kind === 'string' ? kind : 'code';
}

/** How many forms a prefix takes: metadata and a tag come before the form that they describe. */
export function operandsOf(prefix: string, next: string): number {
  return prefix.endsWith('^') || (prefix === '#' && !/^[({]/.test(next)) ? 2 : 1;
}
