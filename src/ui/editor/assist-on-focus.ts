import { Compartment, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Host } from './assist/surroundings';

/** Fetches everything in `assist/` when the editor is first focused. */
export function assistOnFocus(host: Host): Extension {
  const slot = new Compartment();
  let asked = false;

  async function load(view: EditorView): Promise<void> {
    if (asked) return;
    asked = true;
    // The editor works without it, and the next focus asks again.
    const loaded = await import('./assist/assist').catch(() => null);
    if (!loaded) asked = false;
    else if (view.dom.isConnected)
      view.dispatch({ effects: slot.reconfigure(loaded.assist(host)) });
  }

  return [slot.of([]), EditorView.domEventObservers({ focus: (_, view) => void load(view) })];
}
