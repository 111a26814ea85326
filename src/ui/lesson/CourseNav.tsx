import type { ReactElement } from 'react';
import { lessonPath, rootOf, type LessonName, type TrackOf } from '../page/page';
import { usePage } from '../page/use-page';

interface CourseNavProps {
  readonly tracks: readonly TrackOf<LessonName>[];
  readonly current: string;
}

export function CourseNav({ tracks, current }: CourseNavProps): ReactElement {
  const root = rootOf(usePage());
  return (
    <nav className="course-nav" aria-label="Lessons">
      {tracks.map(({ title, lessons }) => (
        <div key={title}>
          <p className="caption">{title}</p>
          <ul>
            {lessons.map(({ id, label }) => (
              <li key={id}>
                <a href={root + lessonPath(id)} aria-current={id === current ? 'page' : undefined}>
                  {label}
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
