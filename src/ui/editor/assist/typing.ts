import { StateField } from '@codemirror/state';

/** The most that one key adds: a pair of brackets. */
const KEYSTROKE = 2;

/** True from a keystroke until the cursor leaves its line, or text arrives in another way. */
export const typingField = StateField.define<boolean>({
  create: () => false,
  update(typing, transaction) {
    const { docChanged, startState, newDoc, newSelection, changes } = transaction;
    if (!docChanged)
      return (
        typing &&
        newDoc.lineAt(newSelection.main.head).from ===
          newDoc.lineAt(startState.selection.main.head).from
      );
    if (transaction.isUserEvent('input.complete')) return true;
    let added = '';
    changes.iterChanges((_a, _b, _c, _d, text) => (added += text.toString().trim()));
    const byKey = transaction.isUserEvent('input') || transaction.isUserEvent('delete');
    return byKey && added.length <= KEYSTROKE;
  },
});
