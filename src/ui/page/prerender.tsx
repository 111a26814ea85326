import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import type { Course } from '../../lessons/course';
import { plainText, type Lesson } from '../../lessons/lesson';
import { EvaluatorClient } from '../../worker/client';
import { App } from './App';
import { DATA_ID, ROOT_ID, rootOf, type LessonName, type Page } from './page';

export function pagesOf({ tracks, guides }: Course): Page[] {
  const name = ({ id, label }: Lesson): LessonName => ({ id, label });
  const outline = {
    tracks: tracks.map(({ title, lessons }) => ({ title, lessons: lessons.map(name) })),
    guides: guides.map(name),
  };
  const described = tracks.map(({ title, about, lessons }) => ({
    title,
    about,
    lessons: lessons.map(({ id, title: label }) => ({ id, label })),
  }));
  const lessons = [...guides, ...tracks.flatMap((track) => track.lessons)];
  return [
    { kind: 'home', ...outline, tracks: described },
    { kind: 'play', ...outline },
    ...lessons.map((lesson): Page => ({ kind: 'lesson', ...outline, lesson })),
  ];
}

/** Fills in `shell`, which is index.html as Vite built it, with addresses that start with `./`. */
export function renderPage(page: Page, shell: string): string {
  const { title, description } = describe(page);
  const head = renderToStaticMarkup(
    <>
      <title>{title}</title>
      <meta name="description" content={description} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={description} />
    </>,
  );
  const app = renderToString(<App page={page} evaluator={new EvaluatorClient()} />);
  // A data block is never executed. With every < escaped, no text can close it.
  const data = JSON.stringify(page).replaceAll('<', '\\u003c');
  const body = `<div id="${ROOT_ID}">${app}</div>
    <script type="application/json" id="${DATA_ID}">${data}</script>`;

  return shell
    .replace(/(?<=(?:src|href)=")\.\//g, rootOf(page))
    .replace(/<!--(head|body)-->/g, (_, slot) => (slot === 'head' ? head : body));
}

function describe(page: Page): { title: string; description: string } {
  switch (page.kind) {
    case 'home':
      return {
        title: 'Realized: see when your Clojure really runs',
        description:
          'Lessons on lazy seqs, delays and futures, with code to edit and step through.',
      };
    case 'play':
      return {
        title: 'Playground · Realized',
        description: 'Write Clojure in the browser, step through it, and share any step as a link.',
      };
    case 'lesson':
      return {
        title: `${page.lesson.title} · Realized`,
        description: plainText(page.lesson.answer),
      };
  }
}
