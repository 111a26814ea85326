import type { ReactElement } from 'react';
import type { Lesson } from '../../lessons/lesson';
import { lessonPath, rootOf, type LessonName, type TrackOf } from '../page/page';
import { usePage } from '../page/use-page';
import { Blocks } from './Blocks';
import { Contents } from './Contents';
import { InlineText } from './InlineText';

interface LessonProps {
  readonly lesson: Lesson;
  readonly tracks: readonly TrackOf<LessonName>[];
}

export function LessonArticle({ lesson, tracks }: LessonProps): ReactElement {
  const track = tracks.find(({ lessons }) => lessons.some(({ id }) => id === lesson.id));
  return (
    <article className="lesson">
      <p className="lesson-track">
        <b>{track?.title ?? 'Guide'}</b> · {lesson.minutes} min
      </p>
      <h1>{lesson.title}</h1>
      <p className="answer">
        <InlineText content={lesson.answer} />
      </p>
      <Contents sections={lesson.sections} />
      <Blocks lesson={lesson} blocks={lesson.intro} />
      {lesson.sections.map(({ id, title, blocks }) => (
        <section key={id} id={id}>
          <h2>
            <InlineText content={title} />
          </h2>
          <Blocks lesson={lesson} blocks={blocks} />
        </section>
      ))}
      <Onward lesson={lesson} tracks={tracks} />
    </article>
  );
}

function Onward({ lesson, tracks }: LessonProps): ReactElement {
  const root = rootOf(usePage());
  const all = tracks.flatMap(({ lessons }) => lessons);
  const at = all.findIndex(({ id }) => id === lesson.id);
  // The introduction leads to the first lesson. The other guides are not part of the reading order.
  const neighbours = at >= 0 || lesson.id === 'start' ? [all[at - 1], all[at + 1]] : [];
  const related = all.filter((one) => lesson.related.includes(one.id) && !neighbours.includes(one));

  const link = (caption: string, to: LessonName | undefined): ReactElement | undefined =>
    to && (
      <a key={to.id} href={root + lessonPath(to.id)}>
        <span className="caption">{caption}</span> {to.label}
      </a>
    );

  return (
    <nav className="onward" aria-label="More lessons">
      {link('Previous', neighbours[0])}
      {link('Next lesson', neighbours[1])}
      {related.map((to) => link('Related', to))}
    </nav>
  );
}
