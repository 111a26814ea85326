import { StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import type { ReadFault } from './read-fault';
import { typingField } from './typing';

const PAUSE_MS = 700;

const setFault = StateEffect.define<ReadFault>();

/** The message is drawn by CSS, so that nothing but code stands in the way of Backspace. */
const faultField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, docChanged, newDoc }) {
    const fault = effects.find((effect) => effect.is(setFault))?.value;
    if (!fault) return docChanged ? Decoration.none : decorations;
    const line = newDoc.lineAt(fault.from);
    const to = Math.max(fault.from + 1, Math.min(fault.to, line.to));
    return Decoration.set([
      Decoration.line({ attributes: { 'data-fault': fault.message.split('\n')[0] } }).range(
        line.from,
      ),
      Decoration.mark({ class: 'read-fault' }).range(fault.from, to),
    ]);
  },
  provide: (field) => EditorView.decorations.from(field),
});

async function check(view: EditorView): Promise<void> {
  const reader = await import('./read-fault').catch(() => null);
  const { state } = view;
  if (!reader || state.field(faultField).size > 0) return;
  const code = state.doc.toString();
  const fault = reader.readFault(code);
  if (!fault) return;
  const { head } = state.selection.main;
  const beingTyped =
    view.hasFocus && state.field(typingField) && fault.from <= head && head <= fault.to;
  // No further typing mends a stray closing bracket.
  if (beingTyped && !')]}'.includes(code[fault.from])) return;
  const spoken = `Line ${state.doc.lineAt(fault.from).number}: ${fault.message}`;
  view.dispatch({ effects: [setFault.of(fault), EditorView.announce.of(spoken)] });
}

const checker = ViewPlugin.define((view) => {
  const later = (): number => window.setTimeout(() => void check(view), PAUSE_MS);
  // The text may have been changed while this file was on its way.
  let timer = later();
  return {
    update({ docChanged, selectionSet, focusChanged }: ViewUpdate) {
      if (!docChanged && !selectionSet && !focusChanged) return;
      clearTimeout(timer);
      timer = later();
    },
    destroy: () => clearTimeout(timer),
  };
});

export const liveErrors: Extension = [faultField, checker];
