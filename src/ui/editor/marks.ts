import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { SourceRange } from '../../trace/source-range';

/** A form to point out. The class `mark-KIND` in editor.css draws it. */
export interface Mark {
  readonly kind: 'running' | 'asker' | 'waiting' | 'error';
  readonly range: SourceRange;
}

export const setMarks = StateEffect.define<readonly Mark[]>();

/** Marks describe the text that was run, so an edit clears them. */
export const markField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, docChanged, newDoc }) {
    const marks = effects.findLast((effect) => effect.is(setMarks))?.value as Mark[] | undefined;
    if (!marks) return docChanged ? Decoration.none : decorations;
    const ranges = marks.flatMap(({ kind, range }) => {
      // A fault at the very end of the text still gets one character.
      const end = kind === 'waiting' ? headEnd(newDoc, range) : range.to;
      const to = Math.min(Math.max(end, range.from + 1), newDoc.length);
      const from = Math.min(range.from, to - 1);
      return from < 0 ? [] : Decoration.mark({ class: `mark-${kind}` }).range(from, to);
    });
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

/** Waiting forms lie one inside another, so only the opening word of each is marked. */
function headEnd(doc: Text, { from, to }: SourceRange): number {
  return (
    from + /^[#@(]*[^\s()[\]{}]*/.exec(doc.sliceString(from, Math.min(to, from + 80)))![0].length
  );
}

/** Scrolls the editor to `mark`, but never the page, which would move the tracer's buttons. */
export function reveal(view: EditorView, { range }: Mark): void {
  const line = view.lineBlockAt(Math.min(range.from, view.state.doc.length));
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (line.top < scrollTop || line.bottom + line.height > scrollTop + clientHeight) {
    view.scrollDOM.scrollTop = line.top - clientHeight / 3;
  }
}
