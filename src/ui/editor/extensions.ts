import { history, historyKeymap, standardKeymap, toggleComment } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { bracketTyping } from './brackets';
import { clojure, newline } from './language';
import { markField } from './marks';
import { picking } from './picking';

export interface EditorEvents {
  onChange(code: string): void;
  onRun(): void;
  /** A click on the character at `offset`. */
  onPick?(offset: number): void;
}

export function editorExtensions(label: string, events: EditorEvents): Extension {
  const run = (): boolean => {
    events.onRun();
    return true;
  };
  return [
    clojure,
    markField,
    picking((offset) => events.onPick?.(offset)),
    history(),
    lineNumbers(),
    bracketMatching(),
    bracketTyping,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label }),
    // Tab is left to the browser. The default keymap is left out because it takes Ctrl-Alt-\ and
    // the like, which type characters on layouts with an AltGr key.
    keymap.of([
      { key: 'Mod-Enter', run },
      { key: 'Mod-/', run: toggleComment },
      { key: 'Enter', run: newline, shift: newline },
      ...standardKeymap,
      ...historyKeymap,
    ]),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) events.onChange(state.doc.toString());
    }),
  ];
}
