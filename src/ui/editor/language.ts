import {
  getIndentation,
  HighlightStyle,
  IndentContext,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import type { Extension, StateCommand } from '@codemirror/state';
import { Tag } from '@lezer/highlight';
import { follow, indentOf, startLayout, type Layout } from './indentation';
import { COLOURED, contextAt, nextToken } from './tokens';

const tokenTable = Object.fromEntries(COLOURED.map((kind) => [`clj-${kind}`, Tag.define()]));

const language = StreamLanguage.define<Layout>({
  name: 'clojure',
  startState: startLayout,
  copyState: (state) => ({ ...state }),
  token(stream, state) {
    const continued = state.inString;
    const first = stream.string.slice(0, stream.pos).trim() === '';
    const { kind, to } = nextToken(stream.string, stream.pos, state);
    stream.pos = to;
    if (!continued) follow(state, { kind, text: stream.current() }, stream.column(), first);
    return `clj-${kind}` in tokenTable ? `clj-${kind}` : null;
  },
  indent: (state) => (state.inString ? null : indentOf(state)),
  tokenTable,
  languageData: { commentTokens: { line: ';;' } },
});

const colours = HighlightStyle.define(
  COLOURED.map((kind) => ({ tag: tokenTable[`clj-${kind}`], class: `token-${kind}` })),
);

export const clojure: Extension = [language, syntaxHighlighting(colours)];

/** Starts an indented line. Unlike CodeMirror's own, it leaves the white space of a string alone. */
export const newline: StateCommand = ({ state, dispatch }) => {
  let { from, to } = state.selection.main;
  let insert = '\n';
  const code = state.doc.toString();
  const context = contextAt(code, from);
  if (context === 'code' || context === 'comment') {
    const columns = getIndentation(new IndentContext(state, { simulateBreak: from }), from);
    insert += ' '.repeat(columns ?? 0);
    while (code[from - 1] === ' ' && code[from - 2] !== '\\') from--;
    while (code[to] === ' ') to++;
  }
  const selection = { anchor: from + insert.length };
  dispatch(
    state.update({
      changes: { from, to, insert },
      selection,
      scrollIntoView: true,
      userEvent: 'input',
    }),
  );
  return true;
};
