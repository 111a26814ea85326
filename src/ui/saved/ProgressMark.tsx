import type { ReactElement } from 'react';
import { progressOf } from '../../share/work/progress';
import { lessonPath, type LessonName } from '../page/page';
import { useShelf } from './use-shelf';

/** A tick for a lesson that is done, and a count for one that is begun. */
export function LessonMark({ id }: { readonly id: string }): ReactElement | null {
  const { done, finished, total } = progressOf(useShelf(), lessonPath(id));
  if (done) return <Mark text="✓" label="Done" done />;
  if (finished === 0) return null;
  return <Mark text={`${finished}/${total}`} label={`${finished} of ${total} tasks done`} />;
}

export function TrackMark({
  lessons,
}: {
  readonly lessons: readonly LessonName[];
}): ReactElement | null {
  const state = useShelf();
  const done = lessons.filter(({ id }) => progressOf(state, lessonPath(id)).done).length;
  if (done === 0) return null;
  const { length } = lessons;
  return (
    <Mark
      text={`✓ ${done}/${length}`}
      label={`${done} of ${length} lessons done`}
      done={done === length}
    />
  );
}

function Mark(props: { text: string; label: string; done?: boolean }): ReactElement {
  const { text, label, done = false } = props;
  return (
    <span className="progress-mark" role="img" aria-label={label} title={label} data-done={done}>
      {text}
    </span>
  );
}
