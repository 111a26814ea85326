import { useRef, useState, type ReactElement } from 'react';
import { exportWork, importWork, WorkFileError, type Imported } from '../../share/work/work-file';
import { download } from './download';
import { shelf } from './use-shelf';

/** Several times what any browser's storage holds. */
const MAX_FILE_MB = 50;

/** Export and import of all saved work, as one file. */
export function Transfer(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState({ text: '', failed: false });

  async function take(file: File): Promise<void> {
    try {
      if (file.size > MAX_FILE_MB * 2 ** 20) {
        throw new WorkFileError(
          `This file is over ${MAX_FILE_MB} MB, so it is not an export from Realized.`,
        );
      }
      const added = importWork(shelf, new Uint8Array(await file.arrayBuffer()));
      setResult({ text: describe(added), failed: false });
    } catch (error) {
      const cause = error instanceof WorkFileError ? error.message : 'The file could not be read.';
      setResult({ text: `${cause} Nothing was changed.`, failed: true });
    }
  }

  return (
    <>
      <div className="draft-buttons">
        <button
          className="button primary"
          onClick={() => download('realized-work.json', exportWork(shelf.state))}
        >
          Export to a file
        </button>
        <button className="button" onClick={() => picker.current?.click()}>
          Import a file
        </button>
        <input
          type="file"
          accept=".json,application/json"
          hidden
          ref={picker}
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void take(file).finally(() => (target.value = ''));
          }}
        />
      </div>
      <p role="status">{!result.failed && result.text}</p>
      {result.failed && (
        <p className="notice trouble" role="alert">
          {result.text}
        </p>
      )}
    </>
  );
}

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? '' : 's'}`;
}

function describe({ drafts, versions, progress, unread }: Imported): string {
  const parts = [
    drafts > 0 && count(drafts, 'draft'),
    versions > 0 && count(versions, 'other version'),
    progress > 0 && `${count(progress, 'mark')} of progress`,
  ].filter((part) => part !== false);
  const aside = unread > 0 ? ` Set aside ${count(unread, 'item')} that could not be read.` : '';
  if (parts.length === 0) return aside.trim() || 'Everything in this file is here already.';
  return `Added ${new Intl.ListFormat('en').format(parts)}. Nothing of yours was replaced.${aside}`;
}
