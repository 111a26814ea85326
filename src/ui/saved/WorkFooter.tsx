import type { ReactElement } from 'react';
import type { Lesson } from '../../lessons/lesson';
import { progressOf } from '../../share/work/progress';
import { lessonPath } from '../page/page';
import { useHydrated } from '../page/use-hydrated';
import { usePage } from '../page/use-page';
import { markLesson, tasksOf } from './keep-progress';
import { Later } from './Later';
import { shelf, useShelf } from './use-shelf';
import { useWorkDialog, WorkButton } from './WorkButton';

/** Ends every page: the lesson's progress, and the way to all saved work. */
export function WorkFooter(): ReactElement {
  const page = usePage();
  const open = useWorkDialog();
  const inCourse = page.kind === 'lesson' && !page.guides.some(({ id }) => id === page.lesson.id);
  return (
    <div className="work-footer">
      {inCourse ? (
        <LessonDone lesson={page.lesson} />
      ) : (
        <span>Your work stays in this browser.</span>
      )}
      <WorkButton label="Your work" />
      {open && <Later part="WorkDialog" onClose={() => useWorkDialog.setState(false)} />}
    </div>
  );
}

function LessonDone({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const path = lessonPath(lesson.id);
  const { done, finished, total } = progressOf(useShelf(), path, tasksOf(lesson));
  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={done}
          disabled={!useHydrated()}
          onChange={() => markLesson(shelf, path, lesson, !done)}
        />
        Lesson done
      </label>
      <span>{total > 0 && `Predictions and exercises: ${finished} of ${total}`}</span>
    </>
  );
}
