import type { ReactElement } from 'react';
import { lessonPath, type LessonName, type TrackOf } from '../page/page';
import { LessonMark, TrackMark } from '../saved/ProgressMark';

/** Every lesson, by track and in reading order. */
export function TrackList({ tracks }: { tracks: readonly TrackOf<LessonName>[] }): ReactElement {
  return (
    <section id="lessons">
      <h2>Lessons</h2>
      <ol className="tracks">
        {tracks.map(({ title, about, lessons }) => (
          <li key={title}>
            <h3>
              {title}
              <TrackMark lessons={lessons} />
            </h3>
            {about && <p>{about}</p>}
            <ul className="lesson-list">
              {lessons.map(({ id, label }) => (
                <li key={id}>
                  <a href={lessonPath(id)}>
                    <LessonMark id={id} />
                    {label}
                  </a>
                </li>
              ))}
            </ul>
          </li>
        ))}
      </ol>
    </section>
  );
}
