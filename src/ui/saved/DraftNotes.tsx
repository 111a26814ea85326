import type { ReactElement } from 'react';
import { fingerprint } from '../../share/work/record';
import { allDrafts, draftAt, sameText } from '../../share/work/versions';
import { useActions, useExample } from '../example/use-workbench';
import { pathOf } from '../page/page';
import { usePage } from '../page/use-page';
import { DraftList } from './DraftList';
import { useShelf } from './use-shelf';

/** What a learner should know about an example's other texts, and the ways to them. */
export function DraftNotes({ id }: { readonly id: string }): ReactElement {
  const page = usePage();
  const path = pathOf(page);
  const state = useShelf();
  const { program, original, visit } = useExample(id);
  const actions = useActions();
  const own = draftAt(state, path, id);
  const differs = !sameText(own ?? original, program);
  const versions = allDrafts(state).filter(
    (one) => one.page === path && one.example === id && one.slot && !sameText(one, program),
  );

  /** The control that was pressed is about to go, so the keyboard's place moves to the editor. */
  function inEditor(action: () => void): void {
    document.getElementById(id)?.querySelector<HTMLElement>('[role=textbox]')?.focus();
    action();
  }

  const showOwn = (label: string): ReactElement => (
    <button className="button" onClick={() => inEditor(() => actions.load(id, own ?? original))}>
      {label}
    </button>
  );

  return (
    <>
      {visit && own && differs && (
        <p className="draft-note" role="status">
          <span>
            {sameText(program, visit.shared)
              ? 'This code came from a link. Your own draft is untouched.'
              : 'Your changes to the linked code are kept apart from your own draft.'}
          </span>
          {showOwn('Return to my draft')}
        </p>
      )}
      {!visit && differs && (
        <p className="draft-note" role="status">
          <span>Another tab has changed this code too. Both versions are kept.</span>
          {showOwn('Show that version')}
        </p>
      )}
      {page.kind === 'lesson' && !visit && own && own.base !== fingerprint(original.code) && (
        <p className="draft-note">
          The lesson has changed this example since you edited it. Reset shows the new code, and
          keeps yours.
        </p>
      )}
      {versions.length > 0 && (
        <details className="versions">
          <summary>Other versions ({versions.length})</summary>
          <DraftList
            drafts={versions}
            action={(draft) => (
              <button className="button" onClick={() => inEditor(() => actions.replace(id, draft))}>
                Restore
              </button>
            )}
          />
        </details>
      )}
    </>
  );
}
