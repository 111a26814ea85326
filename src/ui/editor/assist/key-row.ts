import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { typeBracket } from '../brackets';
import { openCommandList } from './command-list';
import { element } from './element';
import { evaluate } from './inline-result';

/** The characters that a phone's keyboard hides a page or two away. */
const CHARACTERS = [...'()[]{}":'];

function type(view: EditorView, char: string): void {
  const { state } = view;
  const paired = typeBracket(state, char);
  if (paired) view.dispatch(paired);
  else
    view.dispatch(state.replaceSelection(char), { userEvent: 'input.type', scrollIntoView: true });
}

/** On a touch screen it is a row of keys under the code. Elsewhere only its last button shows. */
const row = ViewPlugin.define((view) => {
  const key = (text: string, ariaLabel: string, press: (view: EditorView) => void): HTMLElement => {
    const onclick = (): void => {
      view.focus();
      press(view);
    };
    // A keyboard has a key for each of these, so Tab goes straight on to Run.
    return element('button', { ariaLabel, onclick, tabIndex: -1 }, text);
  };
  const dom = element(
    'div',
    // The focus stays in the code, and so the on-screen keyboard stays up.
    { className: 'key-row', onmousedown: (event) => event.preventDefault() },
    ...CHARACTERS.map((char) => key(char, `Type ${char}`, () => type(view, char))),
    key('=>', 'Evaluate form', evaluate('form')),
    key('Keys', 'Keys and commands', openCommandList),
  );
  view.dom.after(dom);

  const viewport = window.visualViewport;
  const keepAboveKeyboard = (): void => {
    const covered = viewport ? innerHeight - viewport.height - viewport.offsetTop : 0;
    dom.style.setProperty('--keyboard', `${Math.max(0, covered)}px`);
  };
  const listening = new AbortController();
  for (const event of ['resize', 'scroll'])
    viewport?.addEventListener(event, keepAboveKeyboard, { signal: listening.signal });
  keepAboveKeyboard();
  return {
    destroy() {
      listening.abort();
      dom.remove();
    },
  };
});

const ROW_HEIGHT = 48;

export const keyRow: Extension = [
  row,
  EditorView.contentAttributes.of({ 'aria-description': 'F1 lists the keys and commands.' }),
  EditorView.scrollMargins.of(() =>
    matchMedia('(pointer: coarse)').matches ? { bottom: ROW_HEIGHT } : null,
  ),
];
