/** The one table behind both the keys and the list that shows them. */
import { startCompletion } from '@codemirror/autocomplete';
import { redo, toggleComment, undo } from '@codemirror/commands';
import type { Command, KeyBinding } from '@codemirror/view';
import { showDocs } from './docs';
import { format } from './format';
import { evaluate } from './inline-result';
import { barf, expandSelection, shrinkSelection, slurp } from './structure';
import { hostFacet } from './surroundings';

export interface EditorCommand extends KeyBinding {
  readonly label: string;
  readonly key: string;
  readonly run: Command;
}

const runProgram: Command = ({ state }) => {
  state.facet(hostFacet).run();
  return true;
};

/** No key here has both Ctrl and Alt, or Alt and a character: other layouts type brackets so. */
export const COMMANDS: readonly EditorCommand[] = [
  { label: 'Run', key: 'Mod-Enter', run: runProgram },
  { label: 'Evaluate the form at the cursor', key: 'Mod-Shift-Enter', run: evaluate('form') },
  { label: 'Evaluate the top-level form', key: 'Alt-Shift-Enter', run: evaluate('top-level') },
  { label: 'Complete a name', key: 'Ctrl-Space', run: startCompletion },
  { label: 'Show docs', key: 'Mod-i', run: showDocs },
  { label: 'Format', key: 'Mod-Shift-f', run: format },
  { label: 'Comment or uncomment', key: 'Mod-/', run: toggleComment },
  { label: 'Undo', key: 'Mod-z', run: undo },
  { label: 'Redo', key: 'Mod-Shift-z', run: redo },
];

export const STRUCTURAL_COMMANDS: readonly EditorCommand[] = [
  { label: 'Slurp: take in the following form', key: 'Alt-Shift-ArrowRight', run: slurp },
  { label: 'Barf: push out the last form', key: 'Alt-Shift-ArrowLeft', run: barf },
  { label: 'Expand the selection', key: 'Alt-Shift-ArrowUp', run: expandSelection },
  { label: 'Shrink the selection', key: 'Alt-Shift-ArrowDown', run: shrinkSelection },
];
