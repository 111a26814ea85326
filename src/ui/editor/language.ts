import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Tag } from '@lezer/highlight';
import { COLOURED, nextToken, takesBody, type TokenKind, type TokenState } from './tokens';

/** A bracket that is still open. Immutable, since the editor keeps earlier states. */
interface OpenForm {
  readonly outer: OpenForm | null;
  readonly indent: number;
  /** True for a call whose first argument, if it follows on this line, sets the indent. */
  readonly aligns: boolean;
}

interface State extends TokenState {
  open: OpenForm | null;
}

/** Community style: a body by two columns, arguments under the first, data under its first item. */
function follow(state: State, kind: TokenKind, text: string, column: number, head: boolean): void {
  const { open } = state;
  if (kind === 'space' || kind === 'comment') return;
  if (kind === 'close') {
    state.open = open?.outer ?? null;
    return;
  }
  if (open && head && (kind === 'symbol' || kind === 'special' || kind === 'keyword')) {
    state.open = takesBody(text) ? { ...open, indent: open.indent + 1 } : { ...open, aligns: true };
  } else if (open?.aligns) {
    state.open = { ...open, indent: column, aligns: false };
  }
  if (kind === 'open') state.open = { outer: state.open, indent: column + 1, aligns: false };
}

const tokenTable = Object.fromEntries(COLOURED.map((kind) => [`clj-${kind}`, Tag.define()]));

const language = StreamLanguage.define<State>({
  name: 'clojure',
  startState: () => ({ inString: false, atHead: false, open: null }),
  copyState: (state) => ({ ...state }),
  token(stream, state) {
    const head = state.atHead;
    const { kind, to } = nextToken(stream.string, stream.pos, state);
    stream.pos = to;
    follow(state, kind, stream.current(), stream.column(), head);
    return `clj-${kind}` in tokenTable ? `clj-${kind}` : null;
  },
  indent: (state) => (state.inString ? null : (state.open?.indent ?? 0)),
  tokenTable,
  languageData: {
    commentTokens: { line: ';;' },
    // A quote starts a form in Clojure and has no partner.
    closeBrackets: { brackets: ['(', '[', '{', '"'] },
  },
});

const colours = HighlightStyle.define(
  COLOURED.map((kind) => ({ tag: tokenTable[`clj-${kind}`], class: `token-${kind}` })),
);

export const clojure: Extension = [language, syntaxHighlighting(colours)];
