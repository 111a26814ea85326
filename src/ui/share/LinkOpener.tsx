import { useContext, useEffect, useState, type ReactElement } from 'react';
import { LINK_PREFIX } from '../../share/link-prefix';
import { showExample } from '../example/show-example';
import { WorkbenchContext } from '../example/use-workbench';
import type { Workbench } from '../example/workbench';
import { pathOf, PLAY_PATH, rootOf, type Page } from '../page/page';
import { usePage } from '../page/use-page';
import { PROGRAM_ID } from '../playground/starter';
import { loadCodec } from './sharing';
import { beginVisit, dropEndedLinks, endVisits } from './visits';

interface Problem {
  readonly message: string;
  /** An address at which the code can still be opened. */
  readonly rescue?: string;
}

/** Opens the link in the address bar, and any that replaces it. Says so when it cannot. */
export function LinkOpener(): ReactElement | null {
  const page = usePage();
  const store = useContext(WorkbenchContext)!;
  const [problem, setProblem] = useState<Problem | null>(null);

  useEffect(() => {
    const open = (): void => {
      openLink(location.hash, page, store.getState()).then(setProblem, ({ message }: Error) =>
        setProblem({ message }),
      );
    };
    open();
    addEventListener('hashchange', open);
    return () => removeEventListener('hashchange', open);
  }, [page, store]);

  useEffect(() => dropEndedLinks(store), [store]);

  useEffect(() => {
    if (problem) scrollTo({ top: 0 });
  }, [problem]);

  if (!problem) return null;
  return (
    <p className="notice trouble" role="alert">
      {problem.message} {problem.rescue && <a href={problem.rescue}>Open its code on its own</a>}
    </p>
  );
}

async function openLink(fragment: string, page: Page, bench: Workbench): Promise<Problem | null> {
  // An anchor within the page is no reason to put shared code away.
  if (fragment === '') endVisits(bench, pathOf(page));
  if (!fragment.startsWith(LINK_PREFIX)) return null;
  const shared = await (await loadCodec()).decodeLink(fragment);
  if (fragment !== location.hash) return null;
  const { from } = shared;

  if (page.kind === 'play') {
    beginVisit(bench, PLAY_PATH, PROGRAM_ID, shared);
    const message = 'This code comes from a lesson. Any set-up that it had there is not loaded.';
    return from ? { message } : null;
  }
  const isHere = page.kind === 'lesson' && from?.lesson === page.lesson.id;
  if (!isHere || !bench.examples.has(from.example)) {
    const rescue = rootOf(page) + PLAY_PATH + fragment;
    return { message: 'This link is for an example that is not on this page.', rescue };
  }
  beginVisit(bench, pathOf(page), from.example, shared);
  showExample(from.example, 'start');
  return null;
}
