import { EditorState, type Extension, type StateCommand } from '@codemirror/state';
import { clojure } from './language';

/** `|` marks the cursor, and two of them a selection. */
export function stateOf(marked: string, extension: Extension = []): EditorState {
  const doc = marked.replaceAll('|', '');
  const anchor = marked.indexOf('|');
  const head = Math.max(anchor, marked.lastIndexOf('|') - 1);
  return EditorState.create({ doc, selection: { anchor, head }, extensions: [clojure, extension] });
}

export function markedText(state: EditorState): string {
  const { from, to } = state.selection.main;
  const selected = from < to ? `${state.sliceDoc(from, to)}|` : '';
  return `${state.sliceDoc(0, from)}|${selected}${state.sliceDoc(to)}`;
}

export function after(marked: string, commands: StateCommand[], extension?: Extension): string {
  let state = stateOf(marked, extension);
  for (const command of commands) command({ state, dispatch: (done) => (state = done.state) });
  return markedText(state);
}
