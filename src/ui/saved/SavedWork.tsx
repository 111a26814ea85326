import { useContext, useEffect, useLayoutEffect, type ReactElement } from 'react';
import { allDrafts } from '../../share/work/versions';
import { WorkbenchContext } from '../example/use-workbench';
import { pathOf } from '../page/page';
import { usePage } from '../page/use-page';
import { keepDrafts } from './keep-drafts';
import { keepProgress } from './keep-progress';
import { Later } from './Later';
import { shelf, useShelf } from './use-shelf';

/** Ties the page's examples to the shelf, and says when work is not being saved or has lost its place. */
export function SavedWork(): ReactElement | null {
  const page = usePage();
  const bench = useContext(WorkbenchContext)!;
  const state = useShelf();
  const path = pathOf(page);

  // Before the editors mount, so that they open with the drafts and cannot undo past them.
  useLayoutEffect(() => {
    shelf.sync();
    const ends = [
      page.kind === 'lesson' ? keepProgress(bench, shelf, path, page.lesson) : null,
      keepDrafts(bench, shelf, path),
    ];
    // A page that comes back from the browser's history has heard no storage events meanwhile.
    const events = ['storage', 'pageshow'];
    for (const event of events) addEventListener(event, shelf.sync);
    return () => {
      for (const event of events) removeEventListener(event, shelf.sync);
      for (const end of ends) end?.();
    };
  }, [bench, page, path]);

  const atRisk = [...state.unsaved].some((name) => state.records.get(name)?.kind === 'draft');
  useEffect(() => {
    if (!atRisk) return;
    const askFirst = (event: Event): void => {
      shelf.sync();
      if (shelf.state.unsaved.size > 0) event.preventDefault();
    };
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [atRisk]);

  const { blocked, unsaved, newer, foundDamage } = state;
  const { examples } = bench.getInitialState();
  const orphans = allDrafts(state).some((one) => one.page === path && !examples.has(one.example));
  const trouble = blocked || unsaved.size > 0 || newer.size > 0 || foundDamage;
  return trouble || orphans ? <Later part="Notices" orphans={orphans} /> : null;
}
