import { useEffect, useState, type ReactElement } from 'react';
import { keepOffline } from './register';

/** The page never reloads by itself: it works as it is for as long as it stays open. */
export function NewVersion({ root }: { readonly root: string }): ReactElement {
  const [ready, setReady] = useState(false);
  useEffect(() => keepOffline(root, () => setReady(true)), [root]);
  return (
    <div aria-live="polite" className="new-version">
      {ready && (
        <p>
          <span>A new version of the site is ready.</span>
          <button className="button primary" onClick={() => location.reload()}>
            Reload
          </button>
          <button className="button" onClick={() => setReady(false)}>
            Later
          </button>
        </p>
      )}
    </div>
  );
}
