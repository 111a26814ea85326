import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/**
 * Reports a plain click on a character, or Alt-Enter before it. The click still places the cursor, and a drag, a double
 * click or a click beside the text reports nothing.
 */
export function picking(onPick: (offset: number) => void): Extension {
  const atCursor = ({ state }: EditorView): boolean => {
    onPick(state.selection.main.head);
    return true;
  };
  const clicks = EditorView.domEventHandlers({
    click({ clientX: x, clientY: y, detail, shiftKey }, view) {
      if (detail > 1 || shiftKey || !view.state.selection.main.empty) return;
      const between = view.posAtCoords({ x, y });
      if (between === null) return;
      const offset = [between, between - 1].find((candidate) => {
        const box = candidate < 0 ? null : view.coordsForChar(candidate);
        return box !== null && box.left <= x && x <= box.right;
      });
      if (offset !== undefined) onPick(offset);
    },
  });
  return [clicks, keymap.of([{ key: 'Alt-Enter', run: atCursor }])];
}
