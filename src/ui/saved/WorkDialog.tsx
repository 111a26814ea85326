import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import type { Draft } from '../../share/work/record';
import type { ShelfState } from '../../share/work/shelf';
import { allDrafts } from '../../share/work/versions';
import { useWorkbench } from '../example/use-workbench';
import { lessonPath, pathOf, PLAY_PATH, rootOf } from '../page/page';
import { usePage } from '../page/use-page';
import { linkTo } from '../share/sharing';
import { download } from './download';
import { DeleteButton, DraftList, Excerpt } from './DraftList';
import { troubleWith } from './Notices';
import { count, Transfer } from './Transfer';
import { useShelf } from './use-shelf';

/** Everything that the site has stored, whichever page it belongs to. */
export function WorkDialog({ onClose }: { onClose(): void }): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const title = useId();
  const page = usePage();
  const state = useShelf();
  const [problem, setProblem] = useState<string | null>(null);
  const drafts = allDrafts(state);
  const trouble = problem ?? troubleWith(state);
  useEffect(() => dialog.current?.showModal(), []);

  function openInPlayground({ code, mode, schedule }: Draft): void {
    linkTo({ code, mode, schedule }, page).then(
      (link) => {
        dialog.current?.close();
        location.assign(link);
      },
      ({ message }: Error) => setProblem(message),
    );
  }

  return (
    <dialog className="share work" aria-labelledby={title} ref={dialog} onClose={onClose}>
      <form method="dialog">
        <h2 id={title}>Your work</h2>
        <button className="button">Close</button>
      </form>
      <p>
        {summary(state)} It is all kept in this browser only. A file takes it to another, and
        importing one adds to what is there.
      </p>
      {trouble && <p className="notice trouble">{trouble}</p>}
      <Transfer />
      <h3>Drafts</h3>
      {drafts.length === 0 && <p>None yet. Any example that you edit is saved as you type.</p>}
      <DraftList
        drafts={drafts}
        title={(draft) => <Place draft={draft} onLeave={() => dialog.current?.close()} />}
        action={(draft) => (
          <button className="button" onClick={() => openInPlayground(draft)}>
            Open in the playground
          </button>
        )}
      />
      {state.damaged.size > 0 && <SetAside texts={state.damaged} />}
    </dialog>
  );
}

function summary({ records }: ShelfState): string {
  const all = [...records.values()];
  const done = all.filter((record) => record.kind === 'lesson' && record.done).length;
  const [answers, solved] = ['answer', 'solved'].map(
    (kind) => all.filter((record) => record.kind === kind).length,
  );
  return `${count(done, 'lesson')} done, ${count(answers, 'prediction')} answered, ${count(solved, 'exercise')} solved.`;
}

/** Only a page that this site has is linked to: a record's `page` may come from any file. */
function Place({ draft, onLeave }: { draft: Draft; onLeave(): void }): ReactElement {
  const page = usePage();
  const onThisPage = useWorkbench(({ examples }) => examples.has(draft.example));
  const lessons = [...page.guides, ...page.tracks.flatMap((track) => track.lessons)];
  const label = new Map([
    ['', 'Home page'],
    [PLAY_PATH, 'Playground'],
    ...lessons.map(({ id, label }) => [lessonPath(id), label] as const),
  ]).get(draft.page);
  const gone = !label || (draft.page === pathOf(page) && !onThisPage);
  const name = `${label ?? draft.page} · ${draft.example}`;
  return (
    <h4>
      {gone ? (
        `${name} (no longer in the course)`
      ) : (
        <a href={`${rootOf(page)}${draft.page}#${draft.example}`} onClick={onLeave}>
          {name}
        </a>
      )}
    </h4>
  );
}

function SetAside({ texts }: { readonly texts: ShelfState['damaged'] }): ReactElement {
  return (
    <>
      <h3>Set aside</h3>
      <p>This could not be read as saved work. Any code of yours in it can still be copied out.</p>
      <ul className="draft-list" tabIndex={-1}>
        {[...texts].map(([name, text]) => (
          <li key={name}>
            <Excerpt text={text} />
            <div className="draft-buttons">
              <button className="button" onClick={() => download('set-aside.txt', text)}>
                Download
              </button>
              <DeleteButton name={name} />
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}
