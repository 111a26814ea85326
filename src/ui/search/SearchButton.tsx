import { useEffect, useState, type ReactElement } from 'react';
import { useHydrated } from '../page/use-hydrated';
import { SearchDialog } from './SearchDialog';

const TAKES_TEXT = 'input:not([type="range"], [type="checkbox"]), textarea, [contenteditable]';

function asksForSearch(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || document.querySelector('dialog:modal')) return false;
  if (event.ctrlKey || event.metaKey) return event.key === 'k' && !event.altKey && !event.shiftKey;
  return event.key === '/' && !(event.target as Element).closest?.(TAKES_TEXT);
}

export function SearchButton({ root }: { readonly root: string }): ReactElement {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!asksForSearch(event)) return;
      event.preventDefault();
      setOpen(true);
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <>
      <button
        className="button search-button"
        aria-label="Search"
        aria-keyshortcuts="/ Control+K Meta+K"
        disabled={!useHydrated()}
        onClick={() => setOpen(true)}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <circle cx="7" cy="7" r="4.75" />
          <path d="m10.5 10.5 4 4" />
        </svg>
        <span>Search</span>
      </button>
      {open && <SearchDialog root={root} onClose={() => setOpen(false)} />}
    </>
  );
}
