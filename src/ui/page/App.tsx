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
import { SavedWork } from '../saved/SavedWork';
import { WorkFooter } from '../saved/WorkFooter';
import { LinkOpener } from '../share/LinkOpener';
import { Footer, Header } from './Header';
import { MAIN_ID, type Page } from './page';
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
            <SavedWork />
            <LinkOpener />
            {page.kind === 'lesson' && <LessonArticle lesson={page.lesson} tracks={page.tracks} />}
            {page.kind === 'home' && <Home outline={page} />}
            {page.kind === 'play' && <Playground />}
            <WorkFooter />
            <Footer page={page} />
          </main>
          <TracerPane />
        </div>
      </WorkbenchContext>
    </PageContext>
  );
}
