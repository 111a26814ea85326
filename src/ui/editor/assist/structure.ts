/** Editing by forms rather than by characters. */
import { isolateHistory } from '@codemirror/commands';
import {
  StateEffect,
  StateField,
  type EditorSelection,
  type EditorState,
  type StateCommand,
} from '@codemirror/state';
import { parseForms, pathAt, type Form } from './forms';

/** The collections around the cursor, innermost first, each with the form that follows it. */
function enclosing(state: EditorState): { form: Form; next?: Form }[] {
  const { head } = state.selection.main;
  const forms = parseForms(state.doc.toString());
  const path = pathAt(forms, head);
  return path
    .map((form, depth) => ({
      form,
      next: (path[depth - 1]?.items ?? forms).find(({ from }) => from >= form.to),
    }))
    .filter(({ form }) => form.closed && form.start < head && head < form.to)
    .reverse();
}

const OWN_UNDO_STEP = { annotations: isolateHistory.of('full') };

/** Moves the nearest closing bracket that has a form after it past that form. */
export const slurp: StateCommand = ({ state, dispatch }) => {
  const found = enclosing(state).find(({ next }) => next && next.kind !== 'close');
  if (!found?.next) return true;
  const { form, next } = found;
  const gap = state.sliceDoc(form.to, next.from);
  const empty = form.items.length === 0;
  const changes = [
    {
      from: form.to - 1,
      to: empty && gap === ' ' ? next.from : form.to,
      insert: empty || gap ? '' : ' ',
    },
    { from: next.to, insert: state.sliceDoc(form.to - 1, form.to) },
  ];
  dispatch(state.update({ changes, ...OWN_UNDO_STEP }));
  return true;
};

/** Moves the closing bracket to before the last form. The cursor stays inside. */
export const barf: StateCommand = ({ state, dispatch }) => {
  const form = enclosing(state).find(({ form }) => form.items.length > 0)?.form;
  if (!form) return true;
  const end = form.items.at(-2)?.to ?? form.start + 1;
  const close = state.sliceDoc(form.to - 1, form.to);
  const changes = [
    { from: end, insert: end === form.items.at(-1)!.from ? `${close} ` : close },
    {
      from: form.to - 1,
      to: form.to,
      insert: /[^\s,)\]}]/.test(state.sliceDoc(form.to, form.to + 1)) ? ' ' : '',
    },
  ];
  const selection = { anchor: Math.min(state.selection.main.head, end) };
  dispatch(state.update({ changes, selection, ...OWN_UNDO_STEP }));
  return true;
};

const setNarrower = StateEffect.define<readonly EditorSelection[]>();

/** The selections that expanding has grown out of. */
export const narrowerField = StateField.define<readonly EditorSelection[]>({
  create: () => [],
  update: (value, { effects, selection, docChanged }) =>
    effects.find((effect) => effect.is(setNarrower))?.value ??
    (selection || docChanged ? [] : value),
});

export const expandSelection: StateCommand = ({ state, dispatch }) => {
  const { from, to } = state.selection.main;
  const forms = parseForms(state.doc.toString());
  const wider = pathAt(forms, from === to ? from : from + 1).findLast(
    (form) => form.from <= from && to <= form.to && form.to - form.from > to - from,
  );
  if (!wider) return true;
  const effects = setNarrower.of([...state.field(narrowerField), state.selection]);
  dispatch(state.update({ selection: { anchor: wider.from, head: wider.to }, effects }));
  return true;
};

export const shrinkSelection: StateCommand = ({ state, dispatch }) => {
  const narrower = state.field(narrowerField);
  dispatch(
    state.update({ selection: narrower.at(-1), effects: setNarrower.of(narrower.slice(0, -1)) }),
  );
  return true;
};
