/**
 * Brackets and double quotes come in pairs as they are typed. This goes by the text that arrives,
 * not by keys, so it works on any layout. CodeMirror's own would pair `\(` and brackets in strings.
 */
import {
  Prec,
  type EditorState,
  type Extension,
  type StateCommand,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { contextAt, placedTokens } from './tokens';

const PARTNERS = new Map(['()', '[]', '{}', '""'].map(([open, close]) => [open, close]));
const CLOSERS = [...PARTNERS.values()];

/** How many more times `close` is opened than closed. */
function unclosed(code: string, close: string): number {
  const tokens = placedTokens(code);
  const opened = tokens.filter(({ text }) => PARTNERS.get(text) === close);
  return opened.length - tokens.filter(({ text }) => text === close).length;
}

/** What typing `char` does, where that is more than inserting it. */
export function typeBracket(state: EditorState, char: string): TransactionSpec | null {
  const close = PARTNERS.get(char);
  if (!close && !CLOSERS.includes(char)) return null;
  const { from, to, empty } = state.selection.main;
  const code = state.doc.toString();
  const context = contextAt(code, from);
  const typed = { userEvent: 'input.type', scrollIntoView: true };
  if (empty && code[to] === char) {
    const passes =
      char === '"'
        ? context === 'string'
        : !close && context === 'code' && unclosed(code, char) <= 0;
    if (passes) return { ...typed, selection: { anchor: to + 1 } };
  }
  if (!close || context !== 'code') return null;
  if (empty && (/[^\s,;)\]}]/.test(code.charAt(to)) || unclosed(code, close) < 0)) return null;
  const changes = [
    { from, insert: char },
    { from: to, insert: close },
  ];
  return { ...typed, changes, selection: { anchor: from + 1, head: to + 1 } };
}

/** Backspace inside an empty pair takes both. Anywhere else it is the ordinary key. */
const deletePair: StateCommand = ({ state, dispatch }) => {
  const { from, empty } = state.selection.main;
  const code = state.doc.toString();
  const close = PARTNERS.get(code[from - 1]);
  if (!empty || !close || close !== code[from] || contextAt(code, from - 1) !== 'code')
    return false;
  dispatch(
    state.update({ changes: { from: from - 1, to: from + 1 }, userEvent: 'delete.backward' }),
  );
  return true;
};

export const bracketTyping: Extension = [
  EditorView.inputHandler.of((view, from, to, text) => {
    const { main } = view.state.selection;
    // Android's keyboards are nearly always composing a word; elsewhere it means a dead key.
    const composing = /Android/.test(navigator.userAgent)
      ? view.composing
      : view.compositionStarted;
    const typed =
      !composing && from === main.from && to === main.to && typeBracket(view.state, text);
    if (typed) view.dispatch(typed);
    return Boolean(typed);
  }),
  Prec.high(keymap.of([{ key: 'Backspace', run: deletePair }])),
];
