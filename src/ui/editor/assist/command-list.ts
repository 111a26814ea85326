import type { Command } from '@codemirror/view';
import { COMMANDS, STRUCTURAL_COMMANDS, type EditorCommand } from './commands';
import { element } from './element';
import { structuralEditing } from './preference';

const KEY_NAMES: Record<string, string> = {
  ...(/Mac|iP/.test(navigator.platform) ? { Mod: 'Cmd', Alt: 'Option' } : { Mod: 'Ctrl' }),
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

function keyLabel(key: string): string {
  return key
    .split('-')
    .map((part) => KEY_NAMES[part] ?? part[0].toUpperCase() + part.slice(1))
    .join('+');
}

/** Lists the commands with their keys. Each is a button too, for those who have no keyboard. */
export const openCommandList: Command = (view) => {
  const row = ({ label, key, run }: EditorCommand): HTMLElement => {
    const onclick = (): void => {
      close();
      run(view);
    };
    return element(
      'li',
      {},
      element(
        'button',
        { onclick },
        element('span', {}, label),
        ' ',
        element('kbd', {}, keyLabel(key)),
      ),
    );
  };
  const structural = element(
    'ul',
    { hidden: !structuralEditing.get() },
    ...STRUCTURAL_COMMANDS.map(row),
  );
  const toggle = element('input', { type: 'checkbox', checked: structuralEditing.get() });
  toggle.onchange = () => {
    structuralEditing.set(toggle.checked);
    structural.hidden = !toggle.checked;
  };
  const dialog = element(
    'dialog',
    { className: 'command-list', ariaLabel: 'Keys and commands', onclose: () => dialog.remove() },
    element(
      'header',
      {},
      element('h2', {}, 'Keys and commands'),
      element('button', { className: 'button', onclick: close }, 'Close'),
    ),
    element('ul', {}, ...COMMANDS.map(row)),
    element('label', {}, toggle, 'Structural editing: slurp, barf and select by form'),
    structural,
    element(
      'p',
      {},
      'Tab leaves the editor. In a list of names, ↓ chooses and Enter accepts. Esc hides a result. F1 opens this list.',
    ),
  );
  function close(): void {
    dialog.close();
    view.focus();
  }
  document.body.append(dialog);
  dialog.showModal();
  return true;
};
