/** Everything beyond colour, indentation and brackets. `assist-on-focus.ts` fetches it. */
import { Prec, type Extension } from '@codemirror/state';
import { keymap, tooltips, type KeyBinding } from '@codemirror/view';
import './assist.css';
import { openCommandList } from './command-list';
import { COMMANDS, STRUCTURAL_COMMANDS } from './commands';
import { completion } from './completion';
import { docs } from './docs';
import { inlineResult } from './inline-result';
import { keyRow } from './key-row';
import { liveErrors } from './live-errors';
import { structuralEditing } from './preference';
import { narrowerField } from './structure';
import { hostFacet, type Host } from './surroundings';
import { typingField } from './typing';

const optIn = STRUCTURAL_COMMANDS.map(({ key, run }): KeyBinding => ({
  key,
  run: (view) => structuralEditing.get() && run(view),
}));

export function assist(host: Host): Extension {
  return [
    hostFacet.of(host),
    typingField,
    narrowerField,
    // An example clips what overflows it.
    tooltips({ parent: document.body }),
    completion,
    docs,
    inlineResult,
    liveErrors,
    keyRow,
    Prec.high(keymap.of([...COMMANDS, ...optIn, { key: 'F1', run: openCommandList }])),
  ];
}
