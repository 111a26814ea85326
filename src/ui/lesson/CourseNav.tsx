import type { ReactElement } from 'react';
import { lessonPath, rootOf, type LessonName, type TrackOf } from '../page/page';
import { usePage } from '../page/use-page';
import { LessonMark, TrackMark } from '../saved/ProgressMark';

interface CourseNavProps {
  readonly tracks: readonly TrackOf<LessonName>[];
  readonly current: string;
}

/** The tracks, of which the current one is open. */
export function CourseNav({ tracks, current }: CourseNavProps): ReactElement {
  const root = rootOf(usePage());
  const home = tracks.findIndex(({ lessons }) => lessons.some(({ id }) => id === current));
  return (
    <nav className="course-nav" aria-label="Lessons">
      {tracks.map(({ title, lessons }, index) => (
        <details key={title} open={index === home}>
          <summary>
            <TrackMark lessons={lessons} />
            {title}
          </summary>
          <ul>
            {lessons.map(({ id, label }) => (
              <li key={id}>
                <a href={root + lessonPath(id)} aria-current={id === current ? 'page' : undefined}>
                  <LessonMark id={id} />
                  {label}
                </a>
              </li>
            ))}
          </ul>
        </details>
      ))}
    </nav>
  );
}
