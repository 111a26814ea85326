import { useEffect, useId, useRef, useState, type ReactElement } from 'react';

export type Sharing =
  { readonly link: string; readonly step: number | null } | { readonly problem: string };

interface ShareDialogProps {
  readonly sharing: Sharing;
  onClose(): void;
}

export function ShareDialog({ sharing, onClose }: ShareDialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const title = useId();
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog className="share" aria-labelledby={title} ref={dialog} onClose={onClose}>
      <h2 id={title}>Share this code</h2>
      {'link' in sharing ? <LinkField {...sharing} /> : <p role="alert">{sharing.problem}</p>}
      <form method="dialog">
        <button className="button">Close</button>
      </form>
    </dialog>
  );
}

function LinkField({ link, step }: Extract<Sharing, { link: string }>): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState('');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setStatus('Copied.');
    } catch {
      field.current?.select();
      setStatus('The browser did not allow copying. The link is selected for you to copy.');
    }
  }

  return (
    <>
      <p>
        It opens your code{step !== null && ` at step ${step + 1}`}. Everything is inside the link,
        and nothing is uploaded.
      </p>
      <div className="share-field">
        <input
          aria-label="Link"
          readOnly
          value={link}
          ref={field}
          onFocus={(event) => event.target.select()}
        />
        <button className="button primary" onClick={copy}>
          Copy
        </button>
      </div>
      <p className="share-status" role="status">
        {status}
      </p>
    </>
  );
}
