import type { ReactElement } from 'react';
import { create } from 'zustand';
import { useHydrated } from '../page/use-hydrated';

/** Whether the dialog is open. It outlasts a notice that opened it and then had no more to say. */
export const useWorkDialog = create(() => false);

export function WorkButton({ label }: { readonly label: string }): ReactElement {
  return (
    <button
      className="button"
      disabled={!useHydrated()}
      onClick={() => useWorkDialog.setState(true)}
    >
      {label}
    </button>
  );
}
