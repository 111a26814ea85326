import { useState, type ReactElement } from 'react';
import { TracerPane } from '../example/TracerPane';
import { WorkbenchContext } from '../example/use-workbench';
import { createWorkbench, type Evaluator } from '../example/workbench';
import { DEMO } from '../home/demo';
import { Home } from '../home/Home';
import { CourseNav } from '../lesson/CourseNav';
import { LessonArticle } from '../lesson/LessonArticle';
import { Playground } from '../playground/Playground';
import { STARTER } from '../playground/starter';
import { LinkOpener } from '../share/LinkOpener';
import { MAIN_ID, PLAY_PATH, rootOf, type Page } from './page';
import { PageContext } from './use-page';

interface AppProps {
  readonly page: Page;
  readonly evaluator: Evaluator;
}

export function App({ page, evaluator }: AppProps): ReactElement {
  const [workbench] = useState(() => {
    if (page.kind === 'lesson') return createWorkbench(page.lesson.examples, evaluator);
    return createWorkbench([page.kind === 'play' ? STARTER : DEMO], evaluator);
  });

  return (
    <PageContext value={page}>
      <WorkbenchContext value={workbench}>
        <Header page={page} />
        <div className={`columns ${page.kind}-page`}>
          {page.kind === 'lesson' && <CourseNav tracks={page.tracks} current={page.lesson.id} />}
          <main id={MAIN_ID}>
            <LinkOpener />
            {page.kind === 'lesson' && <LessonArticle lesson={page.lesson} tracks={page.tracks} />}
            {page.kind === 'home' && <Home tracks={page.tracks} />}
            {page.kind === 'play' && <Playground />}
          </main>
          <TracerPane />
        </div>
      </WorkbenchContext>
    </PageContext>
  );
}

function Header({ page }: { readonly page: Page }): ReactElement {
  const root = rootOf(page);
  return (
    <header className="site-header">
      <a className="skip button" href={`#${MAIN_ID}`}>
        Skip to the content
      </a>
      <a className="brand" href={root}>
        <img src={`${root}icon.svg`} alt="" width="24" height="24" />
        Realized
      </a>
      <nav aria-label="Site">
        <a href={`${root}#lessons`} aria-current={page.kind === 'lesson' || undefined}>
          Lessons
        </a>
        <a href={root + PLAY_PATH} aria-current={page.kind === 'play' ? 'page' : undefined}>
          Playground
        </a>
      </nav>
    </header>
  );
}
