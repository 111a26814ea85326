import { StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import {
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  showTooltip,
  type Command,
  type Tooltip,
} from '@codemirror/view';
import { element } from './element';
import { headOf, isName, parseForms, pathAt, type Form } from './forms';
import { visibleNames, type Entry } from './names';

export function docCard({ name, kind, calls, doc }: Entry): HTMLElement {
  return element(
    'div',
    { className: 'doc-card' },
    element('p', {}, element('strong', {}, name), ' ', element('small', {}, kind)),
    ...calls.map((call) => element('code', {}, call)),
    ...(doc ? [element('p', {}, doc)] : []),
  );
}

function tooltipAt({ start, to }: Pick<Form, 'start' | 'to'>, dom: HTMLElement): Tooltip {
  dom.role = 'tooltip';
  return { pos: start, end: to, above: true, create: () => ({ dom }) };
}

const pathOf = (state: EditorState, offset: number): Form[] =>
  pathAt(parseForms(state.doc.toString()), offset);

const onHover = hoverTooltip(
  async ({ state }, offset) => {
    const form = pathOf(state, offset).at(-1);
    const entry = form && isName(form) && (await visibleNames(state, offset)).get(form.text);
    return entry && (entry.doc || entry.calls.length > 0) ? tooltipAt(form, docCard(entry)) : null;
  },
  { hideOnChange: true, hoverTime: 500 },
);

const setDocs = StateEffect.define<Tooltip | null>();

const docsField = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, selection }) {
    const set = effects.find((effect) => effect.is(setDocs));
    return set ? set.value : docChanged || selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

/** Shows the docs of the name at the cursor, or else of the call that the cursor is in. */
export const showDocs: Command = (view) => {
  const { state } = view;
  const { head } = state.selection.main;
  void visibleNames(state, head).then((names) => {
    if (view.state.doc !== state.doc) return;
    const form = pathOf(state, head)
      .map((around) => (headOf(around) ? around.items[0] : around))
      .findLast(isName);
    const entry = form && names.get(form.text);
    const missing = form
      ? `There are no docs for ${form.text}.`
      : 'Put the cursor on a name to see its docs.';
    const dom = entry ? docCard(entry) : element('div', { className: 'doc-card' }, missing);
    const spoken = entry ? [entry.name, entry.kind, ...entry.calls, entry.doc].join('. ') : missing;
    const tooltip = tooltipAt({ start: head, to: head }, dom);
    view.dispatch({
      effects: [closeHoverTooltips, setDocs.of(tooltip), EditorView.announce.of(spoken)],
    });
  });
  return true;
};

const hideDocs: Command = (view) => {
  if (!view.state.field(docsField) && !hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: [closeHoverTooltips, setDocs.of(null)] });
  return true;
};

export const docs: Extension = [
  onHover,
  docsField,
  keymap.of([{ key: 'Escape', run: hideDocs }]),
  EditorView.focusChangeEffect.of((_, focused) => (focused ? null : setDocs.of(null))),
];
